// Compiled in a project of its own, since `Checks` holds for a whole one.
import { create, defineRules, factory, fromSchema, group, lazy, oneOf, plugin, type RuleNode, raw, text } from 'ts-digester';
import { decorated } from 'ts-digester/decorators';
import { z } from 'zod';
import { Catalina, Connector, Engine, Host, is, Server, Service } from '../model.test-d.js';

declare module 'ts-digester' {
  interface Checks {
    links: true;
  }
}

const host = create(Host).props();
const engine = create(Engine);
declare const unknownNode: RuleNode<Host>;

export const right = [
  engine.children({ Host: host.into('hosts'), 'Host/Alias': text().setNext('addAlias') }),
  engine.children({ Hosts: group().children({ Host: host.into('hosts').children({ A: text().setNext('addAlias') }) }) }),
  engine.children({ Host: host.unlinked().props(), Note: text().unlinked(), '*/Any': raw().unlinked(), Empty: group() }),
  engine.children({ Host: oneOf({ a: host.into('hosts'), b: host.unlinked() }), Other: unknownNode }),
  create(Server).children({ Service: create(Service).setTop('joinServer') }),
  defineRules({ Server: create(Server), 'Server/Service': create(Service).setRoot('addService') }),
  defineRules({ Server: create(Server).setNext('setServer') }, { root: new Catalina() }),
  defineRules({ config: group(), '*/Host': host }),
] as const;
is<Host>()(defineRules({ 'config/Host': host }).parse(''));
is<Host>()(defineRules({ config: group().children({ Host: host.unlinked() }) }).parse(''));
is<AsyncGenerator<Host, void>>()(defineRules({ e: engine, 'e/Host': host.unlinked() }).stream('', 'e/Host'));

// @ts-expect-error The rule for 'Engine/Host' hands its value to nothing: add .setNext() or .into(), or .unlinked() if that is meant
defineRules({ Engine: engine, 'Engine/Host': host });
// @ts-expect-error The rule for 'Host' hands its value to nothing
engine.children({ Host: host });
// @ts-expect-error The rule for 'Host' hands its value to nothing
engine.children({ Hosts: group().children({ All: group().children({ Host: host }) }) });
// @ts-expect-error The rule for '*/Host' hands its value to nothing
defineRules({ Engine: engine, '*/Host': host });
// @ts-expect-error The rule for 'Service' hands its value to nothing
create(Server).children({ Service: create(Service).children({ C: create(Connector).setRoot('add') }) });
// @ts-expect-error hands its value to nothing
engine.children({ a: text() });
// @ts-expect-error hands its value to nothing
engine.children({ a: raw() });
// @ts-expect-error hands its value to nothing
engine.children({ a: factory(() => new Host()) });
// @ts-expect-error hands its value to nothing
engine.children({ a: oneOf({ a: Host }) });
// @ts-expect-error hands its value to nothing
engine.children({ a: lazy((): RuleNode<Host> => host) });
// @ts-expect-error hands its value to nothing
engine.children({ a: plugin(Host) });
// @ts-expect-error hands its value to nothing
engine.children({ a: decorated(Host) });
// @ts-expect-error hands its value to nothing
engine.children({ a: fromSchema(z.object({})) });

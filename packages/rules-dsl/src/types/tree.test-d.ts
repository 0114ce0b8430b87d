import { create, defineRules, fromSchema, group, lazy, oneOf, type RuleNode, text } from 'ts-digester';
import { Digester } from 'ts-digester/core';
import { z } from 'zod';
import { Catalina, Connector, Engine, Host, is, Server, Service } from './model.test-d.js';

export const server = create(Server).props().setNext('setServer');
export const host = create(Host)
  .props()
  .children({ Alias: text().setNext('addAlias') });
export const rules = defineRules({
  Server: server.children({ Service: create(Service).setNext('addService').setTop('joinServer') }),
  'Server/Service/Engine': create(Engine)
    .props()
    .into('engine')
    .children({ Hosts: group().children({ Host: host.into('hosts') }) }),
  'Server/Service/Connectors/Connector': oneOf({ a: Connector }).props().setNext('addConnector'),
  '*/Limit': text(z.int()).into('limits', { key: 'name' }),
});
new Digester().addRuleSet(rules);

is<Catalina>()(rules.parse('', { root: new Catalina() }));
is<Promise<Catalina>>()(rules.load('', { root: new Catalina(), unknown: 'warn' }));
is<Catalina>()(defineRules({ Server: server }, { root: new Catalina() }).loadSync(''));
is<Host>()(defineRules({ 'config/Host': host }).parse(''));
is<Host | Engine>()(defineRules({ Host: host, Engine: create(Engine) }).parse(''));
const result = defineRules({ Host: host }).safeParse('');
if (result.success) is<Host>()(result.data);
rules.watch('', { root: () => new Catalina(), onChange: (next) => is<Catalina>()(next), onError() {} });

// @ts-expect-error Server, "has no method 'addServise' that takes a", Service
defineRules({ Server: server, 'Server/Service': create(Service).setNext('addServise') });
// @ts-expect-error Server, "has no method 'addServise' that takes a", Service
server.children({ Service: create(Service).setNext('addServise') });
// @ts-expect-error Service, "has no method 'addConnector' that takes a", Host
create(Service).children({ C: oneOf({ a: Connector, b: Host }).setNext('addConnector') });
// @ts-expect-error Engine, "has no property 'hostz' for a", Host
create(Engine).children({ Hosts: group().children({ Host: host.into('hostz') }) });
// @ts-expect-error Engine, "has a property 'hosts', but it cannot hold a", Connector
create(Service).children({ Engine: create(Engine).into('engine'), 'Engine/Connector': create(Connector).into('hosts') });
// @ts-expect-error has an optional list 'spare'
create(Engine).children({ Host: host.into('spare') });
// @ts-expect-error has a property 'id', but it is read-only
create(Host).children({ Id: text().into('id') });
// @ts-expect-error neither a Map nor a Record
create(Host).children({ Alias: text().into('name', { key: 'k' }) });
// @ts-expect-error Service, "has no method 'joinServer' that takes a", Host
create(Host).children({ Service: create(Service).setTop('joinServer') });
// @ts-expect-error Server, "has no method 'addHost' that takes a", Host
defineRules({ Server: create(Server), 'Server/a/Host': host.setRoot('addHost') });
// @ts-expect-error "No object of this tree", "fits 'addNote' of this wildcard"
defineRules({ Host: host, '*/Note': text().setNext('addNote') });
// @ts-expect-error Host, "has no method 'addAlias' that takes a", number
defineRules({ Host: create(Host), 'Host/?': text(z.int()).setNext('addAlias') });
// @ts-expect-error is not a key
defineRules({ Host: host, 'Host/*': text() });
// @ts-expect-error Host, "has no method 'setServer' that takes a", Server
rules.parse('', { root: new Host() });
// @ts-expect-error Host, "has no method 'setServer' that takes a", Server
defineRules({ Server: server }, { root: new Host() });
// @ts-expect-error pass a root
rules.parse('');
// @ts-expect-error root
defineRules({ Host: host }).parse('', { root: new Catalina() });

class Folder {
  folders: Folder[] = [];
}
export const folder = create(Folder).children({ folder: lazy((): RuleNode<Folder> => folder).into('folders') });
is<Folder>()(defineRules({ folder }).parse(''));

export const config = fromSchema('a', z.object({ n: z.string().transform(Number), db: z.array(z.object({ url: z.string() })) }));
is<{ n: number; db: { url: string }[] }>()(config.parse(''));
is<AsyncGenerator<{ url: string }, void>>()(config.stream('', 'a/db'));
is<AsyncGenerator<Host, void>>()(rules.stream('', 'Server/Service/Engine/Hosts/Host'));
is<AsyncGenerator<Host, void>>()(rules.stream('', '*/Host'));
// @ts-expect-error makes a value at 'Server/Hots'
rules.stream('', 'Server/Hots');
create(Service).children({ C: fromSchema(z.object({ port: z.int(), secure: z.boolean() })).setNext('addConnector') });
// @ts-expect-error has no method 'addConnector'
create(Service).children({ C: fromSchema(z.object({ port: z.string() })).setNext('addConnector') });

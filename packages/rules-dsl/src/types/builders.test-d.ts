import { create, defineRules, factory, group, param, plugin, pluginRules, raw, ref, text, type XmlElement } from 'ts-digester';
import { Rule } from 'ts-digester/core';
import { decorated } from 'ts-digester/decorators';
import { z } from 'zod';
import { Connector, Engine, Host, is, Service } from './model.test-d.js';

class Pool {
  size?: number;
  #timeout = 0;
  get used(): number | undefined {
    return this.#timeout;
  }
}
class Guarded {
  setPort(_port: number): void {}
}
class Job {
  host?: Host;
}
class Point {
  constructor(
    readonly x: number,
    readonly label?: string,
  ) {}
}

export const right = [
  create(Pool).props({ size: z.int().optional() }),
  create(Pool).props({}, { exclude: ['size'] }),
  create(Guarded).props({ port: z.int() }),
  create(Host).props({ aliases: z.string().transform((text) => [text]) }, { aliases: { 'host-name': 'name' }, ignore: ['x'] }),
  create(Connector).nested({ port: z.int() }).pairs({}, { element: 'set' }).body('secure', z.boolean()),
  create(Host)
    .rest('extra')
    .rest('limits', z.object({ n: z.int() }))
    .rule(new Rule()),
  create(Job).props({ host: ref(Host) }),
  create(Engine).validate(z.object({ hosts: z.array(z.object({ name: z.enum(['a']) })) })),
  create(Host).call('route', param.attribute('path'), param.child('weight', z.int())),
  create(Host).children({ r: group().call('route', param.text(), param.value(1)) }),
  create(Point, param.attribute('x', z.number()), param.attribute('label', z.string().optional())),
  create(Engine).children({ h: plugin(Host, { default: Host }).into('hosts') }),
  create(z.object({ tags: z.array(z.string()), n: z.int().optional() }))
    .props()
    .children({ tag: text().into('tags') }),
  z.string().meta({ xml: { name: 'x', as: 'attribute' } }),
];
is<Point>()(defineRules({ p: factory((x: number) => new Point(x), param.attribute('x', z.int())) }).parse(''));
is<XmlElement>()(defineRules({ a: raw() }).parse(''));
is<Pool>()(defineRules({ a: decorated(Pool) }).parse(''));
pluginRules(create(Host).props());
// Without `Checks`, a node needs no link.
create(Engine).children({ Host: create(Host) });

// @ts-expect-error has no initial value for 'size'
create(Pool).props();
// @ts-expect-error has no initial value for 'size'
create(Pool).nested();
// @ts-expect-error has no initial value for 'size'
create(Pool).pairs();
// @ts-expect-error has no initial value for 'port'
create(Guarded).props();
// @ts-expect-error has no property 'prot'
create(Connector).props({ prot: z.int() });
// @ts-expect-error Connector, "has a property 'port', but it cannot hold a", string
create(Connector).props({ port: z.string() });
// @ts-expect-error has a property 'id', but it is read-only
create(Host).props({ id: z.string() });
// @ts-expect-error "nme"
create(Host).props({}, { aliases: { n: 'nme' } });
// @ts-expect-error has a property 'port', but it cannot hold a", string
create(Connector).body('port');
// @ts-expect-error has a property 'limits', but it cannot hold a", string
create(Host).rest('limits');
// @ts-expect-error has a property 'host', but it cannot hold a", Engine
create(Job).props({ host: ref(Engine) });
// @ts-expect-error does not fit this schema at 'defaultHost'
create(Engine).validate(z.object({ defaultHost: z.number() }));
// @ts-expect-error does not fit this schema at 'hosts'
create(Engine).validate(z.object({ hosts: z.array(z.object({ nme: z.string() })) }));
// @ts-expect-error has no method 'route' that takes the arguments", [string, string]
create(Host).call('route', param.attribute('path'), param.attribute('weight'));
// @ts-expect-error has no method 'route' that takes the arguments", [string, number | undefined]
create(Host).call('route', param.path(), param.attribute('weight', z.int().optional()));
// @ts-expect-error Host, "has a method 'route', but it gets too few arguments: it needs those", [_path: string, _weight: number]
create(Host).call('route', param.attribute('path'));
// @ts-expect-error has a method 'addAlias', but it gets too few arguments: it needs those", [_alias: string]
create(Host).call('addAlias');
// @ts-expect-error has a method 'route', but it gets too few arguments
create(Host).children({ r: group().call('route', param.text()) });
// @ts-expect-error has no method 'rout'
create(Host).children({ r: group().call('rout', param.text(), param.value(1)) });
// @ts-expect-error has no method 'joinSever'
create(Service).setTop('joinSever');
// @ts-expect-error arguments
create(Point);
// @ts-expect-error Param<number, "start">
create(Point, param.attribute('x'));
// @ts-expect-error Param<number, "start">
factory((x: number) => new Point(x), param.text(z.int()));
// @ts-expect-error has no method 'addAlias' that takes a", XmlElement
create(Host).children({ a: raw().setNext('addAlias') });
// @ts-expect-error typeof Engine
plugin(Host, { default: Engine });
// @ts-expect-error is attached by the plugin() that mounts it
pluginRules(create(Host).into('hosts'));
// @ts-expect-error has no property 'tagz'
create(z.object({ tags: z.array(z.string()) })).children({ tag: text().into('tagz') });
// @ts-expect-error "child"
z.string().meta({ xml: { as: 'child' } });

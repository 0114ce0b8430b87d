import { places } from '../../../../test/support.js';
import 'reflect-metadata';
import { Exclude, Expose, Transform, Type } from 'class-transformer';
import { beforeEach, expect, test } from 'vitest';
import { z } from 'zod';
import { create, defineRules, toPlain } from '../index.js';
import { decorated } from './index.js';

// Applied as the compiler would, which test/package.test.ts has it do.
function decorate(type, members) {
  for (const [name, decorators] of Object.entries(members))
    for (const decorator of decorators) decorator(type.prototype, name);
}

let made = [];
beforeEach(() => {
  made = [];
});

class Store {
  constructor() {
    made.push(new.target.name);
  }
}
class Disk extends Store {
  path = '';
}
class Memory extends Store {
  size = 0;
}
class Pool {
  size = 1;
  hidden = 'x';
  constructor() {
    made.push('Pool');
  }
}
Exclude()(Pool);
decorate(Pool, { size: [Expose(), Type(() => Number)] });
class Config {
  #revision = 7;
  maxSize = 10;
  on = true;
  legacy = false;
  timeout = 0;
  tags = [];
  ports = [];
  internal = 'kept';
  password = '';
  url = '';
  pool = undefined;
  stores = [];
  parent = undefined;
  constructor() {
    made.push('Config');
  }
  get revision() {
    return this.#revision;
  }
}
const toClassOnly = { toClassOnly: true };
decorate(Config, {
  maxSize: [Expose({ name: 'max-size' })],
  on: [Expose(), Type(() => Boolean)],
  legacy: [Transform(({ value }) => value === 'Y', toClassOnly)],
  timeout: [
    Type(() => Number),
    Transform(({ value }) => value * 1000, toClassOnly),
    Transform(({ value }) => value / 1000, { toPlainOnly: true }),
  ],
  tags: [Transform(({ value }) => (Array.isArray(value) ? value.toSorted() : value.split(',')), toClassOnly)],
  ports: [Expose({ name: 'port' }), Type(() => Number)],
  internal: [Exclude()],
  url: [Transform(({ value, obj }) => `${obj.scheme}://${value}`, toClassOnly)],
  pool: [Type(() => Pool)],
  spare: [Type(() => Pool)],
  since: [Type(() => Date)],
  stores: [
    Expose({ name: 'store' }),
    Type(() => Store, {
      discriminator: {
        property: 'kind',
        subTypes: [
          { name: 'disk', value: Disk },
          { name: 'memory', value: Memory },
        ],
      },
    }),
  ],
  revision: [Expose()],
});

const rules = defineRules({ config: decorated(Config) });
const load = (attributes, inner = '') => rules.parse(`<config ${attributes}>${inner}</config>`);
const failures = (xml) => places(rules.safeParse(xml).diagnostics);

test('@Expose renames and wipes no default, and "false" is false', () => {
  expect(load('max-size="5" on="false"')).toMatchObject({ maxSize: 5, on: false });
  expect(load('', '<max-size>6</max-size>')).toMatchObject({ maxSize: 6, on: true });
  expect(failures('<config maxSize="1" on="ture" internal="x" revision="1"/>')).toEqual([
    'unknown-attribute 1:9',
    'invalid-value 1:21',
    'unknown-attribute 1:31',
    'unknown-attribute 1:44',
  ]);
});

test('@Transform sees the text, or what @Type made of it, and the other attributes', () => {
  expect(load('legacy="Y" timeout="2" tags="a,b" url="h" scheme="pg"')).toMatchObject({
    legacy: true,
    timeout: 2000,
    tags: ['a', 'b'],
    url: 'pg://h',
  });
  expect(load('', '<tags>b</tags><tags>a</tags><port>1</port>')).toMatchObject({ tags: ['a', 'b'], ports: [1] });
});

test('@Type makes child objects, each constructor running once', () => {
  const config = load(
    'since="2030-01-31"',
    '<pool size="2"/><spare/><store kind="disk" path="p"/><store kind="disk"/>',
  );
  expect(config).toMatchObject({
    since: new Date('2030-01-31'),
    pool: { size: 2 },
    spare: expect.any(Pool),
    stores: [{ path: 'p' }, expect.any(Disk)],
  });
  expect(made).toEqual(['Config', 'Pool', 'Pool', 'Disk', 'Disk']);
  expect(load('', '<store kind="memory" size="3"/>').stores[0]).toEqual(Object.assign(new Memory(), { size: 3 }));
  expect(failures('<config><store kind="tape"/><pool hidden="y"/></config>')).toEqual([
    'unknown-class 1:16',
    'unknown-attribute 1:35',
  ]);
});

test('toPlain honours the decorators, masks secrets, and leaves parent links and the instance alone', () => {
  const config = load('timeout="1" password="hunter2"', '<pool/><store kind="disk" path="p"/>');
  config.stores[0].owner = config;
  expect(toPlain(config)).toEqual({
    'max-size': 10,
    on: true,
    legacy: false,
    timeout: 1,
    tags: [],
    port: [],
    password: '•••',
    url: '',
    pool: { size: 1 },
    store: [{ kind: 'disk', path: 'p' }],
    revision: 7,
  });
  expect(config.stores[0]).not.toHaveProperty('kind');
});

test('only a node that opts in goes by decorators, and its own schemas win', () => {
  expect(defineRules({ config: create(Config).props() }).parse('<config maxSize="1" timeout="2"/>')).toMatchObject({
    maxSize: 1,
    timeout: 2,
  });
  expect(
    places(
      defineRules({ config: decorated(Config).props({ maxSize: z.int().max(1) }) }).safeParse('<config max-size="2"/>')
        .diagnostics,
    ),
  ).toEqual(['validation 1:9']);
});

test('a @Transform of whole objects is refused, not skipped', () => {
  class Sorted {
    pools = [];
  }
  decorate(Sorted, { pools: [Type(() => Pool), Transform(({ value }) => value.toReversed())] });
  expect(() => defineRules({ a: decorated(Sorted) }).parse('<a><pools/></a>')).toThrow(
    'give <pools> a rule of its own',
  );
});

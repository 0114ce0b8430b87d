import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { Digester, Rule } from '../../core.js';
import { decorated } from '../../decorators/index.js';
import {
  create,
  defineRules,
  factory,
  fromSchema,
  group,
  lazy,
  oneOf,
  param,
  plugin,
  pluginRules,
  raw,
  ref,
  text,
} from '../../index.js';

class Book {
  people = [];
  notes = {};
  author = undefined;
  add() {}
}
class Person {
  name = '';
  notes = [];
  join() {}
}
class Note {
  about = undefined;
  join() {}
}
const person = create(Person).props();
const shape = z.object({ name: z.string().optional() });
const TWO = '<b><p/><p/></b>';

const said = ({ code, severity, path, column }) => `${severity} ${code} ${path}:${column}`;
const warnings = (tree, xml = TWO, options = {}) =>
  defineRules({ b: create(Book), ...tree })
    .safeParse(xml, options)
    .diagnostics.map(said);
const LOST = ['warning missing-link b/p:4'];

test.each(
  Object.entries({
    class: person,
    schema: create(shape),
    fromSchema: fromSchema(shape),
    factory: factory(() => new Person()),
    oneOf: oneOf({ a: Person }, { default: 'a' }),
    text: text(),
    raw: raw(),
    lazy: lazy(() => person.into('people')),
    plugin: plugin(Person, { default: Person }),
    decorated: decorated(Person),
  }),
)('%s without a link gives one warning, unless that is meant', (_, node) => {
  expect(warnings({ 'b/p': node })).toEqual(LOST);
  expect(warnings({ 'b/p': node.unlinked() })).toEqual([]);
  expect(warnings({ 'b/p': node.into('people') })).toEqual([]);
});

test('each load warns, and says what to write', () => {
  const rules = defineRules({ b: create(Book), 'b/p': person });
  for (const { success, diagnostics } of [rules.safeParse(TWO), rules.safeParse(TWO)])
    expect([success, diagnostics[0].help]).toEqual([true, expect.stringMatching(/setNext.*into.*unlinked/)]);
});

test('a rule warns once, whatever the names, places and cases of its elements', () => {
  expect(warnings({ 'b/?': person }, '<b><p/><q/></b>')).toEqual(LOST);
  expect(warnings({ '*/p': person, 'b/g': group() }, '<b><p/><g><p/></g></b>')).toEqual(LOST);
  const either = oneOf({ a: Person, b: Note }, { attribute: 'is' });
  expect(warnings({ 'b/p': either }, '<b><p is="a"/><p is="b"/></b>')).toEqual(LOST);
  expect(warnings({ 'b/p': person, 'b/q': person }, '<b><p/><q/></b>')).toHaveLength(2);
});

test('the one case without a link is found', () => {
  const either = oneOf({ a: person.into('people'), b: Note }, { attribute: 'is' });
  expect(warnings({ 'b/p': either }, '<b><p is="a"/><p is="b"/></b>')).toEqual(['warning missing-link b/p:15']);
});

test.each(
  Object.entries({
    '.setTop': { 'b/p': person.setTop('join') },
    '.setRoot': { 'b/p': person.setRoot('add') },
    '.rule': { 'b/p': person.rule(new Rule()) },
    '.validate': { 'b/p': person.validate(z.object({})) },
    'its own ancestor': { 'b/p': create(Person, param.ancestor(Book)) },
    'a call with an ancestor in a group': { 'b/p': person, 'b/p/in': group().call('join', param.ancestor(Book)) },
    "a child's .setTop": { 'b/p': person, 'b/p/notes/n': create(Note).setTop('join') },
    'a .setTop at any depth': { 'b/p': person, '*/n': create(Note).setTop('join') },
    "a child's ancestor": { 'b/p': person, 'b/p/n': create(Note, param.ancestor(Person)) },
    "a child's .rule": { 'b/p': person, 'b/p/n': group().rule(new Rule()) },
    'a ref to its class': {
      'b/p': person,
      'b/n': create(Note)
        .props({ about: ref(Person) })
        .setNext('add'),
    },
    'a ref to its schema': { 'b/p': create(shape), 'b/n': fromSchema(z.object({ about: ref(shape) })).setNext('add') },
    'a ref in a lazy node': {
      'b/p': person,
      '*/n': lazy(() => create(Note).props({ about: ref(Person) })).setNext('add'),
    },
  }),
)('%s can receive it, also where the file does not use that', (_, tree) => {
  expect(warnings(tree)).toEqual([]);
});

test.each(
  Object.entries({
    'a ref to another class': {
      'b/n': create(Note)
        .props({ about: ref(Note) })
        .setNext('add'),
    },
    "a child's ancestor of another class": { 'b/p/n': create(Note, param.ancestor(Book)) },
    "a grandchild's .setTop": { 'b/p/n': create(Note).into('notes'), 'b/p/n/n': create(Note).setTop('join') },
    "a sibling's .rule": { 'b/n': group().rule(new Rule()) },
  }),
)('%s cannot', (_, tree) => {
  expect(warnings({ 'b/p': person, ...tree })).toEqual(LOST);
});

test('a text that is its parent’s key is received', () => {
  const tree = { 'b/p': person.into('notes', { key: 'id' }), 'b/p/id': text() };
  expect(warnings(tree, '<b><p><id>a</id></p></b>')).toEqual([]);
});

test('a plugin’s own rules can receive it, or refer to another', () => {
  class Linked extends Person {
    static addRules = (digester, path) => digester.addSetNext(path, 'add');
  }
  class Checked extends Person {
    static rules = pluginRules(create(Checked).validate(z.object({})));
  }
  class Referring extends Note {
    static rules = pluginRules(create(Referring).props({ about: ref(Person) }));
  }
  for (const type of [Linked, Checked]) expect(warnings({ 'b/p': plugin(Person, { default: type }) })).toEqual([]);
  const tree = { 'b/p': person, 'b/n': plugin(Note, { default: Referring }).setNext('add') };
  expect(warnings(tree, '<b><p name="a"/><n about="a"/></b>')).toEqual([]);
});

test('the top element is the result, unless there is a root', () => {
  expect(defineRules({ 'b/p': person }).safeParse('<b><p/></b>').diagnostics).toEqual([]);
  const rules = defineRules({ 'b/p': person, 'b/q': person.into('people') });
  expect(rules.safeParse(TWO, { root: new Book() }).diagnostics.map(said)).toEqual(LOST);
});

test('a stream receives its items, and warns once of what is lost within them', async () => {
  const rules = defineRules({ b: create(Book), 'b/n': create(Note), 'b/p': person, 'b/p/n': text() });
  const [childTexts, items] = [[], []];
  const input = Readable.from(['<b><n/><p><n/></p><p><n/></p></b>']);
  for await (const item of rules.stream(input, 'b/p', { onDiagnostic: (each) => childTexts.push(said(each)) }))
    items.push(item);
  expect([items.length, childTexts]).toEqual([2, ['warning missing-link b/p/n:11']]);
});

test('in a digester, a rule of the core may be the link', () => {
  const heardWith = (more) => {
    const childTexts = [];
    const digester = new Digester();
    digester.setErrorHandler({ warning: (each) => childTexts.push(said(each)) });
    digester.addRuleSet(defineRules({ b: create(Book), 'b/p': person }));
    more(digester);
    digester.parse(TWO);
    return childTexts;
  };
  expect(heardWith(() => {})).toEqual(LOST);
  expect(heardWith((digester) => digester.addSetNext('b/p', 'add'))).toEqual([]);
});

test('a group has no value to leave unlinked', () => {
  expect(() => group().unlinked()).toThrow('group() makes no value');
});

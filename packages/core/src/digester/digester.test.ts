import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith, places, thrownBy } from '../../../../test/support.js';
import { Digester, Rule, sourceOf, VariableSubstitutor } from '../index.js';

class Bean {
  name = '';
  port = 0;
  children = [];
  add(child) {
    this.children.push(child);
  }
}

const rule = (callbacks) => Object.assign(new Rule(), callbacks);

function beans() {
  const digester = new Digester();
  for (const pattern of ['a', 'a/b']) {
    digester.addObjectCreate(pattern, Bean);
    digester.addSetProperties(pattern);
  }
  digester.addSetNext('a/b', 'add');
  return digester;
}

test('begin and body fire in the order added, end in reverse, and finish once', () => {
  const calls = [];
  const digester = new Digester();
  for (const id of [1, 2]) {
    const logging = rule({
      begin: (_, name, attributes, d) => calls.push(`begin${id} ${name} ${attributes.get('x')} ${d.getMatch()}`),
      body: (_, __, text) => calls.push(`body${id} ${text}`),
      end: () => calls.push(`end${id}`),
      finish: () => calls.push(`finish${id}`),
    });
    digester.addRule('a/b', logging);
    digester.addRule('a/unused', logging);
  }
  digester.parse('<a><b x="1"> own<c>inner</c> text</b></a>');
  expect(calls).toEqual([
    'begin1 b 1 a/b',
    'begin2 b 1 a/b',
    'body1  own text',
    'body2  own text',
    'end2',
    'end1',
    'finish1',
    'finish2',
  ]);
});

test('what a rule throws costs only its element, and is kept as the cause', () => {
  const cause = new Error('no');
  const digester = beans();
  digester.addRule(
    'a/b',
    rule({
      begin: (_, __, attributes) => {
        if (attributes.has('name')) throw cause;
      },
    }),
  );
  const diagnostics = thrownBy(() => digester.parse('<a>\n<b name="x"/>\n<b port="p"/></a>'));
  expect(places(diagnostics)).toEqual(['rule-failed 2:1', 'invalid-value 3:4']);
  expect(diagnostics[0].cause).toBe(cause);
  expect(diagnostics[0].path).toBe('a/b');
});

test('a digester works again after a failure, and keeps its root until reset', () => {
  const digester = beans();
  expect(places(thrownBy(() => digester.parse('<a><b>')))).toEqual(['malformed-xml 1:7']);
  const root = digester.parse('<a name="x"/>');
  expect([root.name, digester.getCount(), digester.getRoot()]).toEqual(['x', 0, root]);
  digester.reset();
  expect(digester.getRoot()).toBeUndefined();
});

test('an object that is pushed first is the root', () => {
  const [digester, root] = [beans(), new Bean()];
  digester.addSetNext('a', 'add');
  digester.push(root);
  expect(digester.parse('<a/>')).toBe(root);
  expect(root.children).toHaveLength(1);
});

test('named stacks and the parameter stack are apart from the object stack, and clear empties all', () => {
  const digester = new Digester();
  digester.push('names', 'x');
  digester.push('names', 'y');
  digester.pushParams([1]);
  expect([digester.peek('names', 1), digester.pop('names'), digester.peekParams(), digester.getCount()]).toEqual([
    'x',
    'y',
    [1],
    0,
  ]);
  digester.clear();
  expect([digester.isEmpty('names'), digester.popParams(), digester.pop()]).toEqual([true, undefined, undefined]);
  expect(() => digester.pop('names')).toThrow('the stack "names" holds 0 objects');
});

test('a stack action may replace what is pushed', () => {
  const popped = [];
  const digester = beans();
  digester.setStackAction({
    onPush: (_, __, value) => Object.assign(new Bean(), value, { port: 7 }),
    onPop: (_, __, value) => popped.push(value.name),
  });
  expect(digester.parse('<a name="x"><b name="y"/></a>').port).toBe(7);
  expect(popped).toEqual(['y', 'x']);
});

test('a rule with a namespace matches only that namespace', () => {
  const seen = [];
  const digester = new Digester();
  digester.setNamespaceAware(true);
  const begin = (namespace, name, attributes, d) =>
    seen.push([
      namespace,
      name,
      attributes.get('k', 'urn:x'),
      d.findNamespaceURI('p'),
      Object.fromEntries(d.getCurrentNamespaces()),
    ]);
  digester.addRuleSet({ getNamespaceURI: () => 'urn:x', addRuleInstances: (d) => d.addRule('a/b', rule({ begin })) });
  digester.parse('<a xmlns="urn:d" xmlns:p="urn:x"><b/><p:b p:k="v"/></a>');
  expect(seen).toEqual([['urn:x', 'b', 'v', 'urn:x', { '': 'urn:d', p: 'urn:x' }]]);
  expect(digester.getRuleNamespaceURI()).toBeUndefined();
  expect(thrownBy(() => digester.parse('<q:a/>'))[0].message).toBe('the prefix "q" is not declared');
});

test('a substitutor sees attributes and text, also from a PropertySource', () => {
  const digester = beans();
  digester.addBeanPropertySetter('a/name');
  digester.setSubstitutor(new VariableSubstitutor({ getProperty: (name) => ({ p: '81', n: 'x' })[name] }));
  expect(digester.parse('<a port="${p}"><name>${n}!</name></a>')).toMatchObject({ port: 81, name: 'x!' });
  digester.setSubstitutor({ substitute: (value) => value.toUpperCase() });
  expect(digester.parse('<a name="x"/>').name).toBe('X');
});

test('a custom content handler takes over until its element ends', () => {
  const events = [];
  const handler = {
    startElement: (name) => events.push(`<${name}>`),
    characters: (text) => events.push(text),
    endElement: (name) => events.push(`</${name}>`),
  };
  const digester = beans();
  digester.addRule('a/raw', rule({ begin: (_, __, ___, d) => d.setCustomContentHandler(handler) }));
  expect(digester.parse('<a><raw>x<b/></raw><b/></a>').children).toHaveLength(1);
  expect(events).toEqual(['x', '<b>', '</b>']);
});

test('rulesValidation reports what no rule reads, but for fake attributes', () => {
  const digester = beans();
  digester.setRulesValidation(true);
  digester.setFakeAttributes(new Map([[Bean, ['source']]]));
  const xml = '<a prot="1" source="x"><c><d/></c></a>';
  digester.parse(xml);
  expect(digester.getDiagnostics()).toMatchObject([
    { code: 'unknown-attribute', severity: 'warning', help: 'did you mean "port"?' },
    { code: 'unknown-element', column: 24 },
  ]);
  digester.setRulesValidation('error');
  expect(thrownBy(() => digester.parse(xml))).toHaveLength(2);
});

test('an error handler hears of each diagnostic, and ends the parse by throwing', () => {
  const heard = [];
  const digester = beans();
  digester.setErrorHandler({
    error: ({ code }) => heard.push(code),
    fatalError: ({ code }) => heard.push(`fatal ${code}`),
  });
  thrownBy(() => digester.parse('<a port="x"/><'));
  expect(heard).toEqual(['invalid-value', 'fatal malformed-xml']);
  digester.setErrorHandler({
    error: () => {
      throw new RangeError('enough');
    },
  });
  expect(() => digester.parse('<a port="x"/>')).toThrow(RangeError);
});

test('the locator, the logger and sourceOf give positions, and the logger no values', () => {
  const [lines, at] = [[], []];
  const digester = beans();
  digester.addRule('a/c', rule({ begin: (_, __, ___, d) => at.push(d.getDocumentLocator()) }));
  digester.setLogger((line) => lines.push(line));
  const root = digester.parse('<a  name="hunter2">\n <c/><d/></a>', { file: 'f.xml' });
  expect(at).toEqual([{ file: 'f.xml', line: 2, column: 2 }]);
  expect(sourceOf(root, 'name')).toEqual({ file: 'f.xml', line: 1, column: 5 });
  expect(lines).toEqual(expect.arrayContaining(['f.xml:1:1 a: begin ObjectCreateRule', 'f.xml:2:6 a/d: no rule']));
  expect(lines.join()).not.toContain('hunter2');
});

test('configure is called once, before the first parse', () => {
  let calls = 0;
  const digester = new (class extends Digester {
    configure() {
      calls++;
      this.addObjectCreate('a', Bean);
    }
  })();
  expect([digester.parse('<a/>'), digester.parse('<a/>'), calls]).toEqual([new Bean(), new Bean(), 1]);
});

test('files, URLs and streams are input', async () => {
  const file = join(folderWith({ 'a.xml': '<a name="é"/>' }), 'a.xml');
  const digester = beans();
  expect(digester.loadSync(file).name).toBe('é');
  for (const input of [
    () => file,
    () => pathToFileURL(file),
    () => createReadStream(file),
    () => new Blob(['<a name="é"/>']).stream(),
  ]) {
    expect((await digester.load(input())).name).toBe('é');
  }
});

test('another reader can feed it, or stand in for sax', () => {
  const digester = beans();
  digester.setDocumentLocator({ file: 'fed', line: 3, column: 4 });
  digester.startDocument();
  digester.startElement('a', { port: '5' });
  digester.endElement('a');
  const root = digester.endDocument();
  expect([root.port, sourceOf(root)]).toEqual([5, { file: 'fed', line: 3, column: 4 }]);

  const reader = {
    read(document) {
      document.offset = 2;
      throw new Error('no good');
    },
  };
  expect(thrownBy(() => new Digester({ reader }).parse('<a/>'))).toMatchObject([
    { code: 'malformed-xml', message: 'no good', column: 3 },
  ]);
});

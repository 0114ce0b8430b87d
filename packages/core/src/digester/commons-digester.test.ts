// Corners in which rules that are ported from Commons Digester rely on its behaviour.
import { expect, test } from 'vitest';
import { thrownBy } from '../../../../test/support.js';
import {
  CompoundSubstitutor,
  Digester,
  formatDiagnostics,
  NodeCreateRule,
  PluginCreateRule,
  PluginRules,
  Rule,
  RulesBase,
  VariableSubstitutor,
  WithDefaultsRulesWrapper,
} from '../index.js';

const onBegin = (begin) => Object.assign(new Rule(), { begin });

test('SetPropertyRule skips an element without attributes, but not one with half of them', () => {
  const digester = new Digester();
  digester.addObjectCreate(
    'r',
    class {
      a = '';
    },
  );
  digester.addSetProperty('r/set', 'name', 'value');
  expect(digester.parse('<r><set/><set name="a" value="1"/></r>')).toEqual({ a: '1' });
  expect(thrownBy(() => digester.parse('<r><set name="a"/></r>'))).toMatchObject([{ code: 'missing-value' }]);
});

function withPlugin(addRules) {
  class Widget {
    a = '';
  }
  const digester = new Digester();
  digester.setRules(new PluginRules());
  digester.addRule('/r/w', new PluginCreateRule(Widget, Widget, { addRules }));
  return digester;
}

test('under PluginRules a pattern may start with a slash, also within a plugin', () => {
  const digester = withPlugin((d, path) => d.addSetProperties(`/${path}`));
  expect(digester.parse('<r><w a="1"/></r>')).toEqual({ a: '1' });
  expect(() => digester.addRule('//r', new Rule())).toThrow('can never match');
});

test('a wrapper lists its defaults among the other rules, in the order added', () => {
  const rules = [0, 1, 2, 3, 4].map((id) => Object.assign(new Rule(), { id }));
  const wrapper = new WithDefaultsRulesWrapper(new RulesBase());
  for (const defaults of [
    [0, 2, 3],
    [1, 4],
  ]) {
    wrapper.clear();
    for (const rule of rules) {
      if (defaults.includes(rule.id)) wrapper.addDefault(rule);
      else wrapper.add('a', rule);
    }
    expect(wrapper.rules()).toEqual(rules);
  }
});

test('NodeCreateRule refuses another kind', () => {
  for (const kind of ['text', 1, null]) expect(() => new NodeCreateRule(kind)).toThrow('"element" or "fragment"');
});

test('an empty default namespace is one that is declared', () => {
  const seen = [];
  const digester = new Digester();
  digester.setNamespaceAware(true);
  digester.addRule(
    '*/a',
    onBegin(() => seen.push([[...digester.getCurrentNamespaces()], digester.findNamespaceURI('')])),
  );
  digester.parse('<a><a xmlns=""/></a>');
  expect(seen).toEqual([
    [[], undefined],
    [[['', '']], ''],
  ]);
});

test('rules for a namespace give one warning in each parse that cannot see namespaces', () => {
  const add = (digester, path) => {
    digester.setRuleNamespaceURI('urn:a');
    digester.addSetProperties(path);
  };
  const plain = new Digester();
  add(plain, 'r/w');
  for (const digester of [plain, withPlugin(add)]) {
    const warnings = [false, false, true].map((aware) => {
      digester.setNamespaceAware(aware);
      digester.parse('<r><w/><w/></r>');
      return digester.getDiagnostics().map(({ severity, help }) => `${severity} ${help}`);
    });
    const warning = expect.stringMatching(/^warning call setNamespaceAware/);
    expect(warnings).toEqual([[warning], [warning], []]);
  }
});

function chained(first, second) {
  const digester = new Digester();
  digester.setSubstitutor(new CompoundSubstitutor(first, second));
  digester.addObjectCreate(
    'r',
    class {
      a = '';
      n = 0;
    },
  );
  digester.addSetProperties('r');
  return digester;
}

test('CompoundSubstitutor runs both in turn, and warns only of what both leave', () => {
  const lenient = (variables) => new VariableSubstitutor(variables, { unresolved: 'warn' });
  const digester = chained(lenient({ x: '${y}' }), lenient({ y: '1', z: '2' }));
  const root = digester.parse('<r a="${x}${z}${none}"/>');
  expect(root.a).toBe('12${none}');
  expect(digester.getDiagnostics()).toMatchObject([{ message: expect.stringContaining('${none}') }]);
  expect(() => new CompoundSubstitutor(lenient({}), null)).toThrow('two substitutors');
});

test("CompoundSubstitutor keeps the first's secrets, and what it withholds", () => {
  const digester = chained(new VariableSubstitutor({ password: 'hunter2${y}' }), new VariableSubstitutor({ y: '!' }));
  const diagnostics = thrownBy(() => digester.parse('<r n="${password}" a="${y}"/>'));
  expect(diagnostics.map(({ code }) => code)).toEqual(['invalid-value', 'unresolved-variable']);
  expect(formatDiagnostics(diagnostics)).not.toContain('hunter2');
});

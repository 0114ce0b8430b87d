import { beforeEach, describe, expect, test } from 'vitest';
import { places, thrownBy } from '../../../../test/support.js';
import { CallMethodRule, Digester, ObjectParamRule, SetNestedPropertiesRule, SetPropertiesRule } from '../index.js';

class Bean {
  name = '';
  port = 0;
  on = false;
  calls = [];
  call(...args) {
    this.calls.push(args);
  }
}
class Other extends Bean {}
class Maker {
  createObject(attributes) {
    if (!attributes.has('name')) throw new Error('nameless');
    return `made ${attributes.get('name')}`;
  }
}

let digester: Digester;
beforeEach(() => {
  digester = new Digester({ classes: { Bean, Other, Maker } });
  digester.addObjectCreate('a', 'Bean', 'className');
});
const failures = (xml) => places(thrownBy(() => digester.parse(xml)));

describe('ObjectCreate', () => {
  test('an attribute overrides the class', () => {
    expect(digester.parse('<a/>').constructor).toBe(Bean);
    expect(digester.parse('<a className="Other"/>').constructor).toBe(Other);
  });
  test.each(['Othre', 'constructor', 'Function'])('%s is not registered', (name) => {
    expect(failures(`<a className="${name}"/>`)).toEqual(['unknown-class 1:4']);
  });
});

describe('FactoryCreate', () => {
  test.each([[[new Maker()]], [[Maker]], [['Maker']], [[null, 'by']]])('takes the factory %o', (args) => {
    digester.addFactoryCreate('a/b', ...args);
    digester.addSetNext('a/b', 'call');
    expect(digester.parse('<a><b name="x" by="Maker"/></a>').calls).toEqual([['made x']]);
    expect(failures('<a><b by="Maker"/></a>')).toEqual(['rule-failed 1:4']);
  });
  test('can ignore exceptions, and then pops nothing', () => {
    digester.addFactoryCreate('a/b', Maker, null, true);
    digester.addCallMethod('a/c', 'call');
    expect(digester.parse('<a><b/><c/></a>').calls).toEqual([[]]);
  });
});

describe('SetProperties', () => {
  test('converts by the initial value, with aliases and excludes', () => {
    digester.addSetProperties('a', ['p', 'on'], ['port']);
    expect(digester.parse('<a name="007" p=" 80 " on="yes" other="x"/>')).toMatchObject({
      name: '007',
      port: 80,
      on: false,
    });
    expect(failures('<a p="80x"/>')).toEqual(['invalid-value 1:4']);
  });
  test('never sets a method or what objects inherit', () => {
    const rule = new SetPropertiesRule();
    rule.setIgnoreMissingProperty(false);
    digester.addRule('a', rule);
    expect(
      thrownBy(() => digester.parse('<a call="x" __proto__="x" constructor="x" calls="x"/>')).map(({ code }) => code),
    ).toEqual(Array(4).fill('unknown-attribute'));
  });
});

test('SetProperty sets the property that an attribute names', () => {
  digester.addSetProperty('a/set', 'key', 'to');
  expect(digester.parse('<a><set key="port" to="1"/></a>').port).toBe(1);
  expect(failures('<a><set key="prot" to="1"/><set key="on"/></a>')).toEqual([
    'unknown-attribute 1:9',
    'missing-value 1:28',
  ]);
});

test('BeanPropertySetter sets a property from the text', () => {
  digester.addBeanPropertySetter('a/port');
  digester.addBeanPropertySetter('a/title', 'name');
  expect(digester.parse('<a><port> 1 </port><title> x </title></a>')).toMatchObject({ port: 1, name: 'x' });
});

test('SetNestedProperties takes aliases, and unknown children only if allowed', () => {
  const rule = new SetNestedPropertiesRule(['title', 'skip'], ['name']);
  digester.addRule('a', rule);
  expect(digester.parse('<a><title> x </title><on>1</on><skip/></a>')).toMatchObject({ name: 'x', on: true });
  expect(failures('<a><other/></a>')).toEqual(['unknown-element 1:4']);
  rule.setAllowUnknownChildElements(true);
  rule.setTrimData(false);
  expect(digester.parse('<a><other/><title> x </title></a>').name).toBe(' x ');
});

test('SetNext, SetTop and SetRoot hand objects to the parent, the child and the root', () => {
  for (const pattern of ['a/b', 'a/b/c']) digester.addObjectCreate(pattern, Other);
  digester.addSetNext('a/b', 'call');
  digester.addSetTop('a/b/c', 'call');
  digester.addSetRoot('a/b/c', 'call');
  const [[c], [b]] = digester.parse('<a><b><c/></b></a>').calls;
  expect(c.calls[0][0]).toBe(b);
  digester.addSetNext('a/b', 'cal');
  expect(thrownBy(() => digester.parse('<a><b/></a>'))[0].message).toContain(
    'Bean has no method "cal"; did you mean "call"?',
  );
});

describe('CallMethod', () => {
  test('calls with nothing, or with the converted text', () => {
    digester.addCallMethod('a/none', 'call');
    digester.addCallMethod('a/text', 'call', 0);
    digester.addCallMethod('a/int', 'call', 0, ['java.lang.Integer']);
    expect(digester.parse('<a><none>x</none><text> x </text><int>1</int></a>').calls).toEqual([[], ['x'], [1]]);
  });
  test('takes parameters from attributes, text, the stack, the path and fixed values', () => {
    digester.addCallMethod('a/b', 'call', 6, [Boolean]);
    digester.addCallParam('a/b', 0, 'on');
    digester.addCallParam('a/b/c', 1);
    digester.addCallParam('a/b', 2, true);
    digester.addCallParamPath('a/b/c', 3);
    digester.addObjectParam('a/b', 4, 42);
    digester.addRule('a/b', new ObjectParamRule(5, 'absent', 1));
    const root = digester.parse('<a><b on="no"><c> x </c></b></a>');
    expect(root.calls).toEqual([[false, 'x', root, 'a/b/c', 42, null]]);
    expect(failures('<a><b on="ture"/></a>')).toEqual(['invalid-value 1:7']);
  });
  test('is not made when its only parameter is missing, as in Java', () => {
    digester.addCallMethod('a', 'call', 1);
    digester.addCallParam('a', 0, 'x');
    expect(digester.parse('<a/>').calls).toEqual([]);
  });
  test.each([1, -1])('reaches the target at offset %i', (offset) => {
    digester.addObjectCreate('a/b', Other);
    digester.addRule('a/b', new CallMethodRule(offset, 'call'));
    expect(digester.parse('<a><b/></a>').calls).toEqual([[]]);
  });
});

test.each(['element', 'fragment'])('NodeCreate keeps mixed content in order, as a frozen %s', (kind) => {
  digester.addNodeCreate('a/b', kind);
  digester.addSetNext('a/b', 'call');
  const [[node]] = digester.parse('<a><b k="v">x<i>y</i>&amp;<![CDATA[<z]]></b></a>').calls;
  const children = ['x', { name: 'i', namespace: '', attributes: {}, children: ['y'] }, '&<z'];
  expect(node).toEqual(
    kind === 'element' ? { name: 'b', namespace: '', attributes: { k: 'v' }, children } : { children },
  );
  expect([node, node.children].every(Object.isFrozen)).toBe(true);
});

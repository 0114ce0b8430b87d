import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, places, thrownBy } from '../../../../test/support.js';
import { Digester, FromXmlRuleSet } from '../index.js';

class Bean {
  name = '';
  port = 0;
  calls = [];
  call(...args) {
    this.calls.push(args);
  }
}

function digesterFor(files) {
  const wrapped = Object.entries(files).map(([name, rules]) => [name, `<digester-rules>\n${rules}</digester-rules>`]);
  const digester = new Digester({ classes: { Bean } });
  digester.addRuleSet(new FromXmlRuleSet(join(folderWith(Object.fromEntries(wrapped)), 'main.xml')));
  return digester;
}

test('patterns nest, and includes take the pattern around them', () => {
  const digester = digesterFor({
    'main.xml': `<pattern value="a"><include path="more/bean.xml"/>
        <pattern value="b"><include path="more/bean.xml"/><set-next-rule methodname="call"/></pattern>
        <call-method-rule pattern="c" methodname="call" paramcount="2" paramtypes="int,java.lang.String"/>
        <call-param-rule pattern="c" paramnumber="0" attrname="n"/>
        <object-param-rule pattern="c" paramnumber="1" type="java.lang.String" value="fixed"/>
      </pattern>`,
    'more/bean.xml':
      '<object-create-rule classname="Bean"/><set-properties-rule><alias attr-name="p" prop-name="port"/></set-properties-rule>',
  });
  expect(digester.parse('<a p="1"><b name="x"/><c n="2"/></a>')).toMatchObject({
    port: 1,
    calls: [[{ name: 'x' }], [2, 'fixed']],
  });
});

test('every mistake in a rule file comes with its line', () => {
  const rules =
    '<object-create-rule pattern="a" classname="Bena"/>\n<set-nxt-rule/>\n<set-next-rule pattern="a"/>\n<set-top-rule pattern="a//b" methodname="m"/>';
  expect(places(thrownBy(() => digesterFor({ 'main.xml': rules })))).toEqual([
    'unknown-class 2:33',
    'unknown-element 3:1',
    'missing-value 4:1',
    'invalid-rule 5:1',
  ]);
});

test('a cycle of includes is an error in the file that closes it', () => {
  const [{ file, message }] = thrownBy(() =>
    digesterFor({ 'main.xml': '<include path="b.xml"/>', 'b.xml': '<include path="main.xml"/>' }),
  );
  expect([basename(file), message]).toEqual(['b.xml', 'the includes form a cycle: main.xml → b.xml → main.xml']);
});

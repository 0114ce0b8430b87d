import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { toXsd } from '../packages/rules-dsl/src/xsd/xsd.js';
import { COMPILERS, commandOf, node, places, projectWith, tsconfig } from './support.js';
import { generate, schema, topWith, XSI } from './xsd-rules.js';

const said = ({ diagnostics }) => diagnostics.map(({ message, help }) => `${message}; ${help}`);
const loaded = (xsd, xml, options) => generate(xsd, options).rules.parse(xml);

describe('values', () => {
  test('have the kind of their type', () => {
    const types = {
      s: 'string',
      t: 'token',
      b: 'boolean',
      i: 'integer',
      l: 'long',
      d: 'double',
      w: 'date',
      n: 'NMTOKENS',
    };
    const xsd = topWith(
      `<all>${Object.entries(types)
        .map(([name, type]) => `<element name="${name}" type="xs:${type}"/>`)
        .join('')}</all>`,
    );
    const xml =
      '<r><s> a </s><t> a  b </t><b>1</b><i>+07</i><l>9223372036854775807</l><d>-INF</d><w>2030-01-31</w><n>a b</n></r>';
    expect(loaded(xsd, xml)).toEqual({
      s: ' a ',
      t: 'a b',
      b: true,
      i: 7,
      l: 2n ** 63n - 1n,
      d: -Infinity,
      w: '2030-01-31',
      n: ['a', 'b'],
    });
  });

  test('take a default for a missing attribute and for an empty element', () => {
    const xsd = topWith(
      '<sequence><element name="e" type="xs:int" default="3" minOccurs="0"/></sequence><attribute name="a" type="xs:boolean" default="1"/>',
    );
    expect([loaded(xsd, '<r/>'), loaded(xsd, '<r a="0"><e/></r>')]).toEqual([{ a: true }, { e: 3, a: false }]);
  });

  test('of a union say what they can be', () => {
    const xsd = topWith(
      '<attribute name="a"><simpleType><union memberTypes="xs:boolean xs:byte"/></simpleType></attribute>',
    );
    expect(generate(xsd).rules.safeParse('<r a="x"/>').diagnostics[0].message).toBe(
      '"a" of <r>: must be true or false, or a whole number from -128 up to 127',
    );
  });

  test('keep clear of the names that the schema has', () => {
    const xsd = topWith(
      `<sequence><element name="items" type="xs:int"/><choice maxOccurs="unbounded"><element name="a" type="t"/><element name="b" type="t"/></choice></sequence>
      <attribute name="items"/><attribute name="constructor"/>`,
      '<complexType name="t"><simpleContent><extension base="xs:int"><attribute name="kind"/><attribute name="value"/></extension></simpleContent></complexType>',
    );
    expect(loaded(xsd, '<r items="x"><items>1</items><a kind="k" value="v">2</a></r>')).toEqual({
      itemsAttribute: 'x',
      items: 1,
      aItems: [{ tag: 'a', kind: 'k', value: 'v', text: 2 }],
    });
  });

  test('of IDREFS and of a keyref must name something', () => {
    const { rules } = generate(
      schema(`<element name="r"><complexType><sequence><element name="e" maxOccurs="9"><complexType>
        <attribute name="id" type="xs:ID"/><attribute name="to" type="xs:IDREFS"/><attribute name="n"/><attribute name="m"/>
        </complexType></element></sequence></complexType>
        <unique name="n"><selector xpath="e"/><field xpath="@n"/></unique>
        <keyref name="m" refer="n"><selector xpath="e"/><field xpath="@m"/></keyref></element>`),
    );
    expect(rules.parse('<r><e to="b b" m="1"/><e id="b" n="1"/></r>').e[0].to).toEqual(['b', 'b']);
    expect(places(rules.safeParse('<r><e to="b c" m="2"/><e id="b" n="1"/></r>').diagnostics)).toEqual([
      'unknown-reference 1:7',
      'unknown-reference 1:16',
    ]);
  });
});

describe('files', () => {
  const other = schema('<element name="n" type="xs:int"/>', 'targetNamespace="urn:o"');
  const main = (location) =>
    topWith('<sequence><element ref="o:n"/></sequence><attribute ref="xml:lang"/>', '', 'xmlns:o="urn:o"').replace(
      '\n',
      `\n<xs:import namespace="urn:o" ${location}/>`,
    );
  const URL = 'schemaLocation="https://example.org/v1/o.xsd"';
  const catalog = (entries) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;

  test.each([
    ['beside the schema', { 'main.xsd': main(URL), 'o.xsd': other }, {}],
    ['as another schema', { 'main.xsd': main(URL), 'x.xsd': other }, { more: ['x.xsd'] }],
    [
      'by its namespace',
      { 'main.xsd': main(''), 'x.xsd': other, c: catalog('<uri name="urn:o" uri="x.xsd"/>') },
      { catalog: 'c' },
    ],
    [
      'through a next catalog',
      {
        'main.xsd': main(URL),
        'lib/v1/o.xsd': other,
        c: catalog('<nextCatalog catalog="lib/c"/><nextCatalog catalog="c"/>'),
        'lib/c': catalog('<rewriteSystem systemIdStartString="https://example.org/" rewritePrefix="./"/>'),
      },
      { catalog: 'c' },
    ],
  ])('an import is found %s', (_how, files, options) => {
    expect(loaded(files, '<r xml:lang="en"><n xmlns="urn:o">1</n></r>', options)).toEqual({ n: 1, lang: 'en' });
  });

  test('one that is not there is an error that says where to put it', () => {
    const { diagnostics, rules } = generate(main(URL));
    expect([rules, places(diagnostics)]).toEqual([undefined, ['invalid-schema 2:30']]);
    expect(diagnostics[0].help).toMatch(/^put it at .*o\.xsd, or say where it is with --catalog$/);
  });

  test('an include takes the namespace of the schema, and a redefine builds on the original', () => {
    const files = {
      'main.xsd': schema(
        `<redefine schemaLocation="base.xsd"><complexType name="t"><complexContent><extension base="t">
          <attribute name="more" type="xs:int"/></extension></complexContent></complexType></redefine>`,
        'targetNamespace="urn:a" xmlns="urn:a"',
      ),
      'base.xsd': schema(
        '<include schemaLocation="base.xsd"/><element name="r" type="t"/><complexType name="t"><attribute name="own" type="xs:int"/></complexType>',
      ),
    };
    expect(loaded(files, '<r xmlns="urn:a" own="1" more="2"/>')).toEqual({ own: 1, more: 2 });
  });

  test('the top element is the one that no other holds, or else has to be named', () => {
    const xsd = topWith('<sequence><element ref="a"/></sequence>', '<element name="a" type="xs:int"/>');
    expect(loaded(xsd, '<r><a>1</a></r>', { tops: [] })).toEqual({ a: 1 });
    expect(loaded(xsd, '<a>1</a>', { tops: ['r', 'a'] })).toBe(1);
    expect(said(generate(topWith('', '<element name="b"/>'), { tops: [] }))).toEqual([
      'several elements could be the top one; say which with --top: "r" or "b"',
    ]);
    expect(said(generate(schema('<element name="beans"/>'), { tops: ['bean'] }))).toEqual([
      'the schema has no global element "bean"; did you mean "beans"?',
    ]);
  });
});

test('all mistakes of a schema are reported, each at its place', () => {
  const result = generate(
    topWith(
      `
<sequence><element name="a" type="xs:strng"/>
<element name="b" minOcurs="0" maxOccurs="many"/>
<elemnt name="c"/>
<element ref="p:d"/>
<group ref="g"/></sequence>`,
      '\n<group name="g"><sequence><group ref="g"/></sequence></group>',
    ),
  );
  expect(result.rules).toBeUndefined();
  expect(result.diagnostics.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '3 XML Schema has no type "strng"',
    '4 <xs:element> has no attribute "minOcurs"',
    '4 "maxOccurs" must be a whole number, not "many"',
    '5 XML Schema has no element <xs:elemnt>',
    '6 the prefix "p" is not declared',
    '6 there is no element "d"',
    '8 "g" is made of itself',
  ]);
});

test('what cannot be expressed is a warning at its line, and a comment at its schema', () => {
  const { diagnostics, text } = generate(
    topWith(
      '<attribute name="a" type="t"/>\n<assert test="@a ne \'x\'"/>',
      '\n<simpleType name="t"><restriction base="xs:string"><pattern value="\\p{IsOgham}"/></restriction></simpleType>',
    ),
  );
  expect(places(diagnostics)).toEqual(['not-expressed 3:1', 'not-expressed 4:70']);
  expect(text).toContain(
    '// Note: the pattern \\p{IsOgham} is not checked: \\p{IsOgham} is not known\nexport const t =',
  );
  expect(text).toContain(
    "// Note: <xs:assert> is of XSD 1.1, and the rules do not follow it: @a ne 'x'\nexport const r =",
  );
});

test('the rules for many elements that hold each other give an XSD with one type for each', () => {
  const names = Array.from({ length: 80 }, (_, i) => `e${i}`);
  const content = `<choice minOccurs="0" maxOccurs="unbounded">${names.map((name) => `<element ref="${name}"/>`).join('')}</choice>`;
  const elements = names.map((name) => `<element name="${name}"><complexType>${content}</complexType></element>`);
  const { rules } = generate(topWith(content, elements.join('')));
  expect(toXsd(rules.tree).match(/<xs:complexType /g)).toHaveLength(81);
});

describe('the command', () => {
  const NASTY = "*/ ' \\ `${process.exit(9)}` \u2028 &lt;/script>";
  const xsd = topWith(
    `<annotation><documentation>${NASTY}</documentation></annotation>
    <sequence><element name="node" type="node"/></sequence>
    <attribute name="a" default="${NASTY}"/><assert test="&#10;@ts-nocheck ${NASTY}"/>`,
    `<complexType name="node" mixed="true"><choice minOccurs="0" maxOccurs="unbounded">
        <element name="node" type="node" nillable="true"/><element name="size" type="size"/><any namespace="##other" processContents="lax"/>
      </choice><attribute name="since"><simpleType><restriction base="xs:date"><minInclusive value="2020-01-01"/></restriction></simpleType></attribute>
    </complexType>
    <complexType name="class"><complexContent><extension base="node"><attribute name="n" type="xs:long"/></extension></complexContent></complexType>
    <simpleType name="size"><union memberTypes="xs:double"><simpleType><restriction base="xs:string"><pattern value="/+|\\["/></restriction></simpleType></union></simpleType>`,
  );
  const init = (project, line) => node(project, [commandOf('digester'), 'init', ...line.split(' ')]);

  test('writes the same module each time, which compiles, narrows, and keeps text as text', () => {
    const project = projectWith({
      'a.xsd': xsd,
      'use.ts': `import rules, { type AnyNode } from './rules.js';
        const { node, a } = rules.parse('<r ${XSI}><node xsi:type="class" n="1"><size>//</size></node></r>');
        const sizes = ({ content }: AnyNode): (number | string)[] => content.flatMap((each) => (each.kind === 'size' ? [each.value] : []));
        console.log(JSON.stringify([a, sizes(node), node.type === 'class' && typeof node.n]));`,
      'tsconfig.json': tsconfig({ noUnusedLocals: true, exactOptionalPropertyTypes: true }),
    });
    expect(init(project, '--xsd a.xsd --out rules.ts')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('not-expressed'),
    });
    const text = readFileSync(join(project, 'rules.ts'), 'utf8');
    init(project, '--xsd a.xsd --out rules.ts --force');
    expect(readFileSync(join(project, 'rules.ts'), 'utf8')).toBe(text);
    expect(text).not.toMatch(/@ts-|<\/script/);
    for (const compiler of Object.values(COMPILERS)) expect(node(project, [compiler]).stdout).toBe('');
    expect(JSON.parse(node(project, ['use.js']).stdout)).toEqual([NASTY.replace('&lt;', '<'), ['//'], 'bigint']);
  });

  test.each([
    ['--xsd a.xsd --strict', 1, 'not-expressed'],
    ['--xsd a.xml', 1, '<r> is not the top element of an XML Schema'],
    ['--xsd b.xsd', 1, 'unreadable'],
    ['--xsd a.xsd a.xml', 2, 'init takes samples or --xsd, and not both'],
    ['a.xml --top r', 2, '--top and --catalog go with --xsd'],
  ])('%s writes nothing', (line, status, stderr) => {
    const project = projectWith({ 'a.xsd': xsd, 'a.xml': '<r/>' });
    expect(init(project, `${line} --out rules.ts`)).toMatchObject({ status, stderr: expect.stringContaining(stderr) });
    expect(existsSync(join(project, 'rules.ts'))).toBe(false);
  });
});

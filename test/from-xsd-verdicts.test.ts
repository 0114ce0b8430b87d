// Rules from an XML Schema judge as libxml2 does, and what they write passes it.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from '../packages/rules-dsl/src/write/index.js';
import { SEEDED } from './support.js';
import { generate, schema, topWith, validatorFor, XSI } from './xsd-rules.js';

/** `valid` and `invalid` are what the XSD says, and libxml2 is asked too. */
function expectVerdicts(xsd, valid, invalid) {
  const { rules, diagnostics } = generate(xsd);
  const passes = validatorFor(xsd);
  expect(diagnostics).toEqual([]);
  for (const xml of valid) {
    const result = rules.safeParse(xml);
    expect([xml, passes(xml), result.diagnostics]).toEqual([xml, true, []]);
    const written = stringify(rules, result.data);
    expect([written, passes(written)]).toEqual([written, true]);
  }
  for (const xml of invalid) expect([xml, passes(xml), rules.safeParse(xml).success]).toEqual([xml, false, false]);
}

describe('simple types', () => {
  const restricted = (base, facets) =>
    `<restriction base="xs:${base}">${facets.map(([name, value]) => `<${name} value="${value}"/>`).join('')}</restriction>`;
  const plain = (base) => restricted(base, []);
  const pattern = (value) => restricted('string', [['pattern', value]]);

  test.each([
    [plain('boolean'), ['true', '0', ' 1 '], ['yes', 'TRUE', '']],
    [plain('byte'), ['-128', '+5', '007'], ['128', '1.0', '']],
    [plain('unsignedLong'), ['18446744073709551615'], ['18446744073709551616', '-1']],
    [plain('negativeInteger'), ['-1'], ['0']],
    [plain('decimal'), ['0.00000001', '.5', '1000000000000000000000'], ['1e3', '1,5']],
    [plain('double'), ['1e300', '-INF', 'NaN', '-0'], ['inf', '1 2']],
    [
      plain('date'),
      ['2000-02-29', '2024-02-29Z', '2030-01-31+14:00'],
      ['1900-02-29', '2023-02-29', '2030-04-31', '0000-01-01'],
    ],
    [plain('dateTime'), ['2030-01-31T24:00:00', '2030-01-31T12:00:00.5-05:00'], ['2030-01-31', '2030-01-31T12:00']],
    [plain('gMonthDay'), ['--02-29'], ['--02-30']],
    [plain('duration'), ['P1Y2M', '-PT0.5S'], ['P', 'P1DT', '1D']],
    [plain('language'), ['pt-BR'], ['pt_BR', '']],
    [plain('NCName'), ['é_1.a'], ['a:b', '1a']],
    [plain('NMTOKENS'), ['a b'], ['a,b']],
    [plain('base64Binary'), ['', 'YQ==', 'YWJj ZA=='], ['YQ=', 'YR==']],
    [restricted('hexBinary', [['maxLength', 2]]), ['0aFF'], ['0a0b0c', 'a']],
    [restricted('base64Binary', [['length', 2]]), ['YWI='], ['YQ==', 'YWJj']],
    [restricted('string', [['minLength', 2]]), [' a'], ['a']],
    [restricted('token', [['length', 3]]), ['  a   b '], ['ab']],
    [
      restricted('int', [
        ['minExclusive', 0],
        ['totalDigits', 2],
      ]),
      ['1', '99'],
      ['0', '100'],
    ],
    [
      restricted('int', [
        ['enumeration', 1],
        ['enumeration', 2],
      ]),
      ['01'],
      ['3'],
    ],
    [
      restricted('int', [
        ['pattern', '\\d{3}'],
        ['maxInclusive', 50],
      ]),
      ['007'],
      ['7', '051'],
    ],
    [
      restricted('decimal', [
        ['totalDigits', 3],
        ['fractionDigits', 1],
        ['maxExclusive', 500],
      ]),
      ['12.50', '100'],
      ['1.25', '100.5', '500'],
    ],
    [
      restricted('decimal', [
        ['totalDigits', 18],
        ['fractionDigits', 2],
      ]),
      ['1234567890123456.78'],
      ['12345678901234567.78', '0.123'],
    ],
    [restricted('date', [['minInclusive', '2020-01-01']]), ['2020-01-01'], ['2019-12-31']],
    [restricted('time', [['maxExclusive', '12:00:00']]), ['11:59:59'], ['12:00:00']],
    [restricted('gYear', [['maxInclusive', '2020']]), ['2020'], ['2021']],
    ['<list itemType="xs:int"/>', ['', '1  2'], ['1 a']],
    ['<union memberTypes="xs:boolean xs:date"/>', ['1', '2030-01-31'], ['2']],
    [pattern('^a$|b'), ['^a$', 'b'], ['a', 'bb']],
    [pattern('\\i\\c*'), ['a-1'], ['-a']],
    [pattern('[a-z-[aeiou]]+'), ['xyz'], ['xaz']],
    [pattern('[^\\S]|[\\w\\-/]{2}'), [' ', 'é/'], ['a', '_a']],
    [pattern('[+-]\\d\\.\\p{Lu}\\P{IsBasicLatin}'), ['-1.Aé'], ['-1.Aa', ',1.Aé']],
    [
      restricted('string', [
        ['enumeration', ' '],
        ['enumeration', ', '],
      ]),
      [' ', ', '],
      [','],
    ],
    [restricted('token', [['enumeration', 'a b']]), ['a   b'], ['ab']],
    [
      restricted('double', [
        ['enumeration', 'INF'],
        ['enumeration', 1],
      ]),
      ['INF', '1.0e0'],
      ['2'],
    ],
    ['<union memberTypes="xs:NMTOKENS xs:anyURI"/>', ['a b', 'a/b'], []],
    [pattern('On|Off'), ['On'], ['on']],
  ])('%s', (type, valid, invalid) => {
    const xsd = topWith(
      '<sequence><element name="e" type="t" minOccurs="0"/></sequence><attribute name="a" type="t"/>',
      `<simpleType name="t">${type}</simpleType>`,
    );
    const documents = (texts) => texts.flatMap((text) => [`<r a="${text}"/>`, `<r><e>${text}</e></r>`]);
    expectVerdicts(xsd, documents(valid), documents(invalid));
  });
});

describe('complex types', () => {
  const OURS = 'targetNamespace="urn:a" xmlns="urn:a" xmlns:a="urn:a" elementFormDefault="qualified"';
  const within = (attributes) => (content) => `<r ${XSI} ${attributes}>${content}</r>`;
  const shape = `<complexType name="shape" abstract="true"><attribute name="type" type="xs:string"/></complexType>
    <complexType name="dot"><complexContent><extension base="shape"/></complexContent></complexType>
    <complexType name="box"><complexContent><extension base="shape">
      <sequence><element name="side" type="xs:int"/></sequence>
    </extension></complexContent></complexType>`;

  test.each([
    [
      'all',
      topWith('<all><element name="a"/><element name="b" type="xs:int" minOccurs="0"/></all>'),
      ['<b>1</b><a/>'],
      ['<b>1</b>', '<a/><a/>'],
    ],
    [
      'a required wrapper',
      topWith(
        '<sequence><element name="w"><complexType><sequence><element name="i" type="xs:int" minOccurs="0" maxOccurs="2"/></sequence></complexType></element></sequence>',
      ),
      ['<w/>', '<w><i>1</i></w>'],
      ['', '<w><i>1</i><i>1</i><i>1</i></w>'],
    ],
    [
      'a substitution group',
      topWith(
        '<sequence><element ref="head"/></sequence>',
        '<element name="head" type="xs:int" abstract="true"/><element name="a" substitutionGroup="head"/><element name="b" substitutionGroup="a" type="xs:byte"/>',
      ),
      ['<a>300</a>', '<b>1</b>'],
      ['<head>1</head>', '<b>300</b>', '<a>1</a><b>1</b>', ''],
    ],
    [
      'a blocked substitution',
      topWith(
        '<sequence><element ref="head"/></sequence>',
        '<element name="head" block="substitution"/><element name="a" substitutionGroup="head"/>',
      ),
      ['<head/>'],
      ['<a/>'],
    ],
    [
      'mixed content',
      schema(
        '<element name="r"><complexType mixed="true"><sequence><element name="a" type="xs:int"/><element name="b" minOccurs="0"/></sequence></complexType></element>',
      ),
      ['x<a>1</a> <b>y</b>z'],
      ['x', '<b/><a>1</a>', '<a>x</a>'],
    ],
    [
      'nil with attributes',
      topWith(
        '<choice><element name="n" nillable="true" type="number"/><element name="o" nillable="true" type="box"/></choice>',
        `${shape}<complexType name="number"><simpleContent><extension base="xs:int"><attribute name="unit" use="required"/></extension></simpleContent></complexType>`,
      ),
      ['<n unit="s" xsi:nil="true"/>', '<o type="t" xsi:nil="1"/>', '<o xsi:nil="false"><side>1</side></o>'],
      ['<n xsi:nil="true"/>', '<n unit="s" xsi:nil="true">1</n>', '<o/>', '<o xsi:nil="true"><side>1</side></o>'],
    ],
    [
      'defaults and fixed values',
      topWith(
        '<sequence><element name="d" type="xs:int" default="3"/><element name="f" type="xs:int" fixed="4" minOccurs="0"/></sequence>',
      ),
      ['<d/>', '<d>1</d><f/>'],
      ['', '<d/><f>5</f>'],
    ],
    [
      'keys',
      schema(`<element name="r"><complexType><choice maxOccurs="unbounded">
          <element name="k"><complexType><attribute name="a" type="xs:int"/><attribute name="b" default="x"/></complexType></element>
          <element name="u"><complexType><attribute name="to" type="xs:int"/></complexType></element>
        </choice></complexType>
        <key name="ab"><selector xpath="k"/><field xpath="@a"/><field xpath="@b"/></key>
        <unique name="to"><selector xpath=".//u"/><field xpath="attribute::to"/></unique></element>`),
      ['<k a="1"/><k a="1" b="y"/><u/><u/>'],
      ['<k a="1"/><k a="01" b="x"/>', '<k/>', '<u to="1"/><u to="1"/>'],
    ],
    [
      'IDs',
      topWith(
        '<sequence><element name="e" maxOccurs="3"><complexType><attribute name="id" type="xs:ID"/></complexType></element></sequence>',
      ),
      ['<e id="a"/><e id="b"/><e/>'],
      ['<e id="a"/><e id=" a"/>'],
    ],
  ])('%s', (_what, xsd, valid, invalid) => expectVerdicts(xsd, valid.map(within('')), invalid.map(within(''))));

  test.each([
    [
      'xsi:type',
      topWith('<sequence><element name="s" type="shape"/></sequence>', shape, OURS),
      ['<s xsi:type="dot" type="t"/>', '<s xmlns:p="urn:a" xsi:type="p:box"><side>1</side></s>'],
      ['<s/>', '<s xsi:type="shape"/>', '<s xsi:type="o:dot"/>', '<s xsi:type="box"/>', '<s xsi:type="q:dot"/>'],
    ],
    [
      'wildcards',
      topWith(
        `<sequence><element name="e" minOccurs="0"><complexType><anyAttribute namespace="##other" processContents="lax"/></complexType></element>
          <any namespace="##other" processContents="skip" minOccurs="0" maxOccurs="2"/></sequence>`,
        '',
        OURS,
      ),
      ['<e o:a="1"/><o:x o:b="2"><y/></o:x>'],
      ['<ee/>', '<e a="1"/>', '<o:x/><e/>', '<x xmlns=""/>', '<o:x/><o:x/><o:x/>'],
    ],
    [
      'a strict wildcard',
      topWith('<sequence><any namespace="##targetNamespace"/></sequence>', '<element name="n" type="xs:int"/>', OURS),
      ['<n>1</n>', '<r><n>1</n></r>'],
      ['<n>x</n>', '<m/>'],
    ],
    [
      'names as values',
      topWith('<sequence><element name="q" type="xs:QName"/></sequence>', '', OURS),
      ['<q>o:x</q>', '<q>x</q>'],
      ['<q>p:x</q>', '<q>a b</q>'],
    ],
    [
      'lists and unions of names',
      topWith(
        `<sequence><element name="e"><complexType><attribute name="l"><simpleType><list itemType="xs:QName"/></simpleType></attribute>
          <attribute name="u"><simpleType><union memberTypes="xs:int xs:QName"/></simpleType></attribute></complexType></element></sequence>`,
        '',
        OURS,
      ),
      ['<e l="o:a b" u="o:c"/>', '<e u="1"/>'],
      ['<e l="b p:a"/>', '<e u="p:a"/>'],
    ],
    [
      'xsi:type with a restriction',
      topWith(
        '<sequence><element name="e" type="t"/></sequence>',
        '<complexType name="t"><attribute name="a"/></complexType><complexType name="u"><complexContent><restriction base="t"><attribute name="a" fixed="1"/></restriction></complexContent></complexType>',
        OURS,
      ),
      ['<e a="2"/>', '<e xsi:type="u" a="1"/>'],
      ['<e xsi:type="u" a="2"/>', '<e xsi:type="v"/>'],
    ],
    [
      'local elements in no namespace, and an attribute in one',
      topWith(
        '<sequence><element name="e" form="unqualified" type="xs:int"/><element name="e" type="xs:boolean"/></sequence><attribute name="e" form="qualified"/>',
        '',
        OURS,
      ),
      ['<e xmlns="">2</e><e>true</e>'],
      ['<e>2</e><e>true</e>'],
    ],
  ])('%s', (_what, xsd, valid, invalid) => {
    const document = within('xmlns="urn:a" xmlns:o="urn:o"');
    expectVerdicts(xsd, valid.map(document), invalid.map(document));
  });
});

test('any content model takes just the sequences that it matches, and writes them back in their order', () => {
  const counts = fc.constantFrom([1, 1], [1, 1], [1, 1], [0, 1], [0, ''], [1, ''], [2, 3], [0, 2], [2, '']);
  const { group } = fc.letrec((tie) => ({
    part: fc.oneof({ maxDepth: 2 }, fc.record({ name: fc.constantFrom(...'abcd'), count: counts }), tie('group')),
    group: fc.record({
      kind: fc.constantFrom('sequence', 'choice'),
      parts: fc.array(tie('part'), { minLength: 1, maxLength: 3 }),
      count: counts,
    }),
  }));
  const markupOf = ({ name, kind, parts, count: [min, max] }) => {
    const occurs = `minOccurs="${min}" maxOccurs="${max || 'unbounded'}"`;
    return name
      ? `<element name="${name}" type="xs:int" ${occurs}/>`
      : `<${kind} ${occurs}>${parts.map(markupOf).join('')}</${kind}>`;
  };
  const patternOf = ({ name, kind, parts, count }) =>
    `(?:${name ?? parts.map(patternOf).join(kind === 'choice' ? '|' : '')}){${count}}`;
  const sequences = [''];
  for (const each of sequences) if (each.length < 4) sequences.push(...[...'abcd'].map((name) => each + name));
  fc.assert(
    fc.property(group, (model) => {
      const { rules } = generate(topWith(markupOf(model)));
      const pattern = new RegExp(`^${patternOf(model)}$`);
      for (const names of sequences.filter((each) => [...each].every((name) => patternOf(model).includes(name)))) {
        const children = [...names].map((name, i) => `<${name}>${i}</${name}>`).join('');
        const { success, data } = rules.safeParse(`<r>${children}</r>`);
        expect([names, success]).toEqual([names, pattern.test(names)]);
        if (success) expect(stringify(rules, data).replace(/\s|<\/?r\/?>/g, '')).toBe(children);
      }
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

import fc from 'fast-check';
import { XmlDocument } from 'libxml2-wasm';
import { defineRules, formatDiagnostics, raw } from 'ts-digester';
import { expect, test } from 'vitest';
import { collect, piecesOf, SEEDED } from './support.js';

const rules = defineRules({ a: raw() });
const SAMPLES = [
  `<?xml version="1.0" encoding="UTF-8"?>\r\n<!-- c -->\n<a x="1&amp;\t2" y='é"'>t&#10;<b/><![CDATA[<]]>😀<?p q??>\r<b>&lt;</b></a>\n`,
  `<!DOCTYPE a [<!ENTITY e "<b k='&f;'/>"><!ENTITY f "v"><!ENTITY % p "<!ELEMENT a (b|c)*>">%p;<!ATTLIST b z (m|n) "m"><!NOTATION n SYSTEM "n">]><a>&e;</a>`,
];
const BITS = [
  ...'<>&;"\'=/?!-[]%# \n\r\0aé',
  '😀',
  '--',
  ']]>',
  '<!--',
  '-->',
  '<b>',
  '</b>',
  '&e;',
  '<![CDATA[',
  '<!ENTITY ',
  '${',
];

const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', ...BITS));
const mutated = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.array(edit, { maxLength: 3 }))
  .map(([sample, edits]) =>
    edits
      .reduce((characters, [at, cut, bit]) => characters.toSpliced(at % characters.length, cut, bit), [...sample])
      .join(''),
  );
const anyInput = fc.oneof(
  { weight: 6, arbitrary: mutated },
  fc.array(fc.constantFrom(...BITS)).map((bits) => bits.join('')),
  fc.uint8Array(),
);

test('any input gives a result or diagnostics that can be drawn', () => {
  const property = fc.property(anyInput, (input) => {
    const { success, diagnostics } = rules.safeParse(input, { variables: {} });
    expect(success).toBe(diagnostics.length === 0);
    expect(diagnostics.every(({ code, line, column }) => code !== 'rule-failed' && line > 0 && column > 0)).toBe(true);
    expect(formatDiagnostics(diagnostics) === '').toBe(success);
  });
  fc.assert(property, { ...SEEDED, numRuns: 5000 });
});

test('what we accept of a document without a DOCTYPE, libxml2 does, and the other way round', () => {
  const property = fc.property(
    mutated.filter((xml) => xml.startsWith(SAMPLES[0].slice(0, 38)) && !xml.includes('\0')),
    (xml) => {
      let isWellFormed = true;
      try {
        XmlDocument.fromString(xml).dispose();
      } catch {
        isWellFormed = false;
      }
      expect(rules.safeParse(xml).diagnostics.every(({ code }) => code !== 'malformed-xml')).toBe(isWellFormed);
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 2000 });
});

test('the result is the same however a stream is chunked', async () => {
  const outcome = (promise) => promise.catch(({ diagnostics }) => diagnostics.at(-1));
  const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
  const property = fc.asyncProperty(
    mutated,
    fc.constantFrom('utf8', 'utf16le', 'string'),
    sizes,
    async (xml, encoding, each) => {
      const input =
        encoding === 'string'
          ? xml
          : Buffer.from(encoding === 'utf8' ? xml : `\ufeff${xml.replace('UTF-8', 'UTF-16')}`, encoding);
      const whole = await outcome((async () => rules.parse(input))());
      expect(await outcome(rules.load(piecesOf(input, each)))).toEqual(whole);
      // `stream` cannot look ahead, so it may word a fault differently, or name the other of two.
      const streamed = await outcome(collect(rules.stream(piecesOf(input, each), 'a')).then(([item]) => item));
      expect(streamed.code ?? streamed).toEqual(whole.code ?? whole);
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 1500 });
});

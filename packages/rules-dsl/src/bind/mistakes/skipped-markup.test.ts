import { join } from 'node:path';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { collect, folderWith, piecesOf, places } from '../../../../../test/support.js';
import { record } from '../../core.js';
import { create, defineRules, formatDiagnostics, fromSchema, param } from '../../index.js';
import { Load } from '../../load/load.js';
import { OUTSIDE } from '../../load/splitter.js';

const s = z.string();
const xml = (schema, meta) => schema.meta({ xml: meta });
const SCHEMA = z
  .object({
    one: s,
    password: s,
    list: z.array(s),
    env: z.record(s, s),
    noted: xml(z.array(s), { ignore: ['note'] }),
    body: xml(z.object({ text: xml(s, { as: 'text', trim: false }).optional() }), { ignore: ['note'] }),
    pairs: xml(z.object({ k: s.optional(), text: xml(s, { as: 'text' }).optional() }), { pairs: {} }),
    plain: z.object({}),
  })
  .partial();
const rules = fromSchema('c', SCHEMA, { unknown: 'ignore' });
const loadOf = (text, options) =>
  rules.start(options, undefined, false).now((digester) => digester.input.content(text));

// `<!` marks the child that the warning is at, and `<^` the element whose text is read.
const INTERRUPTED = [
  '<^one>one <!b>two</b> three</one>',
  '<^one>one <!br/> two <br/> three</one>',
  '<^one>Hello <!b>world</b></one>',
  '<^one><!b>Hello</b> world</one>',
  '<^one> <!b><i>x</i></b> </one>',
  '<^list><!b><![CDATA[x]]></b></list>',
  '<^env name="a"><!b>x</b></env>',
  '<env name="a"><^value>1<!b/>2</value></env>',
  '<env><^name>a<!b>x</b></name></env>',
  '<^noted> <note/> one <!note>n</note> two</noted>',
  '<^body>Hello <!b>world</b></body>',
  '<pairs><^property name="k"><!b>x</b>y</property></pairs>',
  '<^body>one <!note/> two</body>',
  '<^pairs>one <!property name="other" value="1"/> two</pairs>',
];
const unmarked = (marked) => `<c>${marked.replace(/<[!^](?!\[)/g, '<')}</c>`;
const warningIn = (marked) => `unknown-element 1:${marked.search(/<!\w/) + 3}`;

test.each(INTERRUPTED)('%s is read with one warning, and is recorded', (marked) => {
  const { result, graph } = loadOf(unmarked(marked));
  expect(places(result.diagnostics)).toEqual([warningIn(marked)]);
  expect(result).toMatchObject({ success: true, diagnostics: [{ help: expect.stringContaining('anyElement()') }] });
  expect(graph.interruptedTexts.map(({ offset }) => offset)).toEqual([marked.indexOf('<^') + 3]);
});

test.each(INTERRUPTED)('%s is the same in a stream and a compiled module', async (marked) => {
  const file = join(folderWith({ 'a.xml': unmarked(marked) }), 'a.xml');
  const streamed = [];
  await collect(rules.stream(piecesOf(unmarked(marked), [3]), 'c', { onDiagnostic: (each) => streamed.push(each) }));
  const compiled = await rules.compiled(record(file, {}, String), undefined).safeLoad();
  expect([places(streamed), places(compiled.diagnostics)]).toEqual([[warningIn(marked)], [warningIn(marked)]]);
});

test.each(INTERRUPTED)('%s is the same in a layer', async (marked) => {
  const folder = folderWith({ 'a.xml': '<c/>', 'b.xml': unmarked(marked) });
  const { diagnostics } = await rules.safeLoad([join(folder, 'a.xml'), join(folder, 'b.xml')]);
  expect(places(diagnostics)).toEqual([warningIn(marked)]);
});

test.each([
  '<one>one <br/> </one>',
  '<one> <br/> <b> </b> one</one>',
  '<noted>one <note>n</note></noted>',
  '<noted><note>n</note></noted>',
  '<env name="a"><description>d</description><value>1</value></env>',
  '<env name="a" value="1"><description>d</description></env>',
  '<pairs><property name="k" value="1"><description>d</description></property></pairs>',
  '<body><description>d</description></body>',
  '<plain>one <b>two</b> three</plain>',
  '<other>one <b>two</b> three</other>',
])('%s loses nothing of a text', (content) => {
  const { result, graph } = loadOf(`<c>${content}</c>`);
  expect([result.diagnostics, graph.interruptedTexts]).toEqual([[], []]);
});

test('the text is what stands around the markup, with all its white space', () => {
  expect(rules.parse('<c><body> <note/>\t<i/> a <i/> b </body></c>').body.text).toBe(' \t a  b ');
});

test.each([
  ['warn', 'warning'],
  ['error', 'error'],
])('under %s the unknown element is the one diagnostic', (unknown, severity) => {
  const { result, graph } = loadOf('<c><noted>one <note/> <b>two</b> three</noted></c>', { unknown });
  expect(result.diagnostics).toMatchObject([{ severity, message: '<noted> has no element <b>' }]);
  expect(result.diagnostics[0].help.includes('anyElement()')).toBe(unknown === 'warn');
  expect(graph.interruptedTexts).toHaveLength(1);
});

test('an ignored child warns whatever becomes of unknown ones', () => {
  const { diagnostics } = rules.safeParse('<c><noted>one <note/> two</noted></c>', { unknown: 'error' });
  expect(diagnostics).toMatchObject([{ severity: 'warning' }]);
});

test.each([
  ['<c>Hello <b><i>world</i></b></c>', ['unknown-element 1:10']],
  ['<c>one <note/> two</c>', ['unknown-element 1:8']],
  ['<c>one <note>n</note></c>', []],
  ['<c>one <size>1</size> two</c>', []],
  ['<c><title><b>x</b></title></c>', ['unknown-element 1:11']],
])('for a class, %s gives %j', (text, expected) => {
  class Note {
    text = '';
    size = 0;
    setTitle() {}
  }
  const c = create(Note)
    .call('setTitle', param.child('title', s.optional()))
    .body('text')
    .nested({}, { ignore: ['note'] });
  expect(places(defineRules({ c }).safeParse(text, { unknown: 'ignore' }).diagnostics)).toEqual(expected);
});

test('the warning shows no part of a secret', () => {
  const { diagnostics } = rules.safeParse('<c><password>hunter1<b>hunter2</b>hunter3</password></c>');
  expect(formatDiagnostics(diagnostics)).toContain('anyElement()');
  expect(formatDiagnostics(diagnostics)).not.toContain('hunter');
});

test('around the items of a stream it is warned of, and not kept', () => {
  const load = new Load(rules.tree, { unknown: 'ignore' }, undefined, OUTSIDE);
  load.digester.input.content('<c><list>a<b/>c</list><list>a<b/>c</list></c>');
  expect([load.run.report.list().length, load.graph.interruptedTexts]).toEqual([2, []]);
});

// Edits documents that the rules read only in part. Each unread place has a unique mark, and a model says where it must end up.
import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { edit } from 'ts-digester/write';
import { test } from 'vitest';
import { Callback, steps } from './generated-edits/callback.js';
import { elements, textOf } from './generated-edits/document.js';
import { comparable, expectedOf, twinOf } from './generated-edits/model.js';
import { readMarks } from './generated-edits/read-marks.js';
import { FIELDS, rulesOf } from './generated-edits/rules.js';
import { SEEDED } from './support.js';

/** SEED and RUNS in the environment try other cases, and more of them. */
const { SEED = SEEDED.seed, RUNS = 120 } = process.env;

const cases = (fields) =>
  fc.record({
    // With `minLength`, shrinking would never drop the last step.
    edits: fc.array(steps(fields), { maxLength: 4 }).filter(({ length }) => length > 0),
    top: elements(fields),
    unread: fc.subarray(
      fields.filter((field) => field !== 'id'),
      { maxLength: 2 },
    ),
    skipping: fc.constantFrom('unknown', 'ignore'),
    isReadonly: fc.constantFrom(false, false, true),
    namespaces: fc.constantFrom('none', 'read', 'only in the file'),
    indent: fc.constantFrom('', '  ', '\t'),
    lineEnd: fc.constantFrom('\n', '\r\n'),
  });

function prepare(fields, { edits, top, unread, ...options }) {
  const settings = { ...options, reads: fields.filter((field) => !unread.includes(field)) };
  const xml = textOf(top, settings);
  const [element] = readMarks(xml, settings.reads);
  const callback = new Callback(twinOf(element), settings);
  for (const step of edits) callback.add(step);
  return { settings, xml, callback, before: comparable(twinOf(element)) };
}

function check({ settings, xml, callback, before }) {
  const rules = rulesOf(settings);
  deepStrictEqual(comparable(rules.parse(xml)), before, 'The document loads otherwise than the model reads it');
  const { placed, isSettled, mustRefuse, mayRefuse } = expectedOf(callback.twin);
  let edited: string;
  try {
    edited = edit(rules, xml, callback.compile(callback.code));
  } catch (thrown) {
    if (mayRefuse && thrown.diagnostics?.every(({ code }) => code === 'not-writable')) return;
    throw thrown;
  }
  const gave = `The edit gave\n${edited}\n`;
  ok(!mustRefuse, `${gave}but is not-writable`);
  const after = comparable(callback.twin);
  same(comparable(rules.parse(edited)), after, `${gave}which loads as another value`);
  const marksOf = (places) =>
    places
      .filter(({ path }) => isSettled(path))
      .flatMap(({ path, marks }) => marks.map((mark) => `${path} has ${mark}`))
      .sort();
  const wanted = placed.map(({ path, element }) => ({ path, marks: element?.marks ?? [] }));
  same(marksOf(readMarks(edited, settings.reads)), marksOf(wanted), `${gave}with marks in other places`);
  const isUnchanged =
    isDeepStrictEqual(after, before) && placed.every(({ path, element }) => element?.path === path && isSettled(path));
  if (isUnchanged) equal(edited, xml);
}

function same(actual, expected, what) {
  try {
    deepStrictEqual(actual, expected);
  } catch (thrown) {
    throw new Error(`${what}. ${thrown.message}`);
  }
}

test.each([
  ['lists of objects', ['id', 'user', 'former', 'team', 'steps']],
  ['objects in fields and under keys', ['id', 'user', 'owner', 'db', 'pool']],
  ['lists of single values', ['id', 'alias', 'hosts', 'owner']],
  ['single values in fields and under keys', ['id', 'port', 'env', 'option', 'owner']],
  ['all shapes', Object.keys(FIELDS)],
])('an edit leaves each mark where it belongs: %s', (_, fields) => {
  const property = fc.property(cases(fields), (data) => check(prepare(fields, data)));
  const { failed, counterexample, errorInstance, numRuns, numShrinks } = fc.check(property, {
    seed: Number(SEED),
    numRuns: Number(RUNS),
  });
  if (!failed) return;
  const { settings, xml, callback } = prepare(fields, counterexample[0]);
  const heading = `Case ${numRuns} of SEED=${SEED} fails. After ${numShrinks} shrinks:`;
  throw new Error([heading, JSON.stringify(settings), xml, callback.code, errorInstance.message].join('\n\n'));
});

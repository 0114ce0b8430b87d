import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { edit, stringify } from 'ts-digester/write';
import { expect, test } from 'vitest';
import { forGeneratedCases } from './generated/case.js';
import { Changer, hasCaught, hasTwinDates } from './generated/change.js';
import { generateValue } from './generated/value.js';

const ONE_WAY = ['transform', 'copyAfter', 'anyElement'];

/** What `write` gives, or nothing if it refuses a value that has no text, and for that reason. */
function unlessTwins(write, valueNow) {
  try {
    return write();
  } catch (thrown) {
    if (hasTwinDates(valueNow()) && /two of its items have one text/.test(thrown.diagnostics?.[0].help))
      return undefined;
    throw thrown;
  }
}

test('what is written loads as it was', () =>
  forGeneratedCases(
    ({ rules, schema, write, shown }) => {
      const { xml, variables } = write();
      const value = rules.parse(xml, { variables });
      // Only a mistake gives what a catch does, and a name may still have a transform.
      if (hasCaught(value) || schema.code.includes('.transform(')) return;
      const written = unlessTwins(
        () => stringify(rules, value, { variables }),
        () => value,
      );
      if (written === undefined) return;
      shown.push(written);
      deepStrictEqual(rules.parse(written, { variables }), value);
    },
    { without: ONE_WAY },
  ));

test('no change gives the input back', () =>
  forGeneratedCases(({ rules, write }) => {
    const { xml, variables } = write();
    expect(edit(rules, xml, () => {}, { variables })).toBe(xml);
  }));

test('an edit loads as the edited value, and keeps the comments and variables of all else', () =>
  forGeneratedCases(
    ({ random, rules, schema, value, write, shown }) => {
      const { xml, variables, landmarks } = write();
      let [changer, wanted] = [];
      const change = (graph) => {
        changer = new Changer(random, graph);
        changer.any(schema.top, value, graph, generateValue(random, schema).expected, true);
        wanted = structuredClone(graph);
        shown.push(inspect(wanted, { depth: null, breakLength: 120, compact: 9 }));
      };
      const attempt = () => {
        try {
          return edit(rules, xml, change, { variables });
        } catch (thrown) {
          // generated-edits.test.ts has the model of when these two are due.
          const isUnclear = ({ message }) => /there is no telling/.test(message);
          if (/note|unheard/.test(xml) && thrown.diagnostics?.every(isUnclear)) return undefined;
          throw thrown;
        }
      };
      const edited = unlessTwins(attempt, () => wanted);
      if (edited === undefined) return;
      shown.push(edited);
      deepStrictEqual(structuredClone(rules.parse(edited, { variables })), wanted);
      const kept = landmarks.filter((each) => changer.spares(each) && xml.includes(each.text));
      deepStrictEqual(
        kept.map(({ text }) => text).filter((text) => !edited.includes(text)),
        [],
      );
    },
    // What an entity gives is refused.
    { without: [...ONE_WAY, 'entities'] },
  ));

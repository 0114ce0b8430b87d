// The range of zod's versions is open upwards, so what `internals.ts` relies on is tried before the first schema is read.
import {
  $ZodArray,
  $ZodLazy,
  $ZodLiteral,
  $ZodObject,
  $ZodOptional,
  type $ZodType,
  clone,
  type ParsePayload,
  version,
} from 'zod/v4/core';
import {
  mayBeAbsent,
  messageOf,
  parentOf,
  run,
  runAtOnce,
  selectorsOf,
  standIn,
  targetOf,
  UNCOMPILED,
} from './internals.js';

const literal = (): $ZodType => new $ZodLiteral({ type: 'literal', values: ['a'] });
const disguised = (zod: $ZodType): $ZodType => standIn(zod, (payload, context) => run(zod, payload, context));

const ASSUMPTIONS: Readonly<Record<string, () => boolean>> = {
  'how a schema is run'() {
    const item = literal();
    const contexts: unknown[] = [];
    const element = standIn(item, (payload, context) => {
      contexts.push(context);
      return run(item, payload, context);
    });
    const context = { async: false, [UNCOMPILED]: true };
    const list = new $ZodArray({ type: 'array', element });
    const [issue] = (run(list, { value: ['b'], issues: [] }, context) as ParsePayload).issues;
    return contexts.length === 1 && contexts[0] === context && issue?.inst === item && issue.path?.[0] === 0;
  },
  'how an issue is worded': () => messageOf({ code: 'custom', input: '' }, 'text') === 'text',
  'which fields are optional': () =>
    !mayBeAbsent(literal()) && mayBeAbsent(disguised(new $ZodOptional({ type: 'optional', innerType: literal() }))),
  'which option a union selects': () =>
    selectorsOf(disguised(new $ZodObject({ type: 'object', shape: { tag: disguised(literal()) } })), 'tag').has('a'),
  'where metadata is inherited from'() {
    const original = literal();
    return parentOf(clone(original)) === original;
  },
  'what a lazy schema stands for'() {
    const lazy = new $ZodLazy({ type: 'lazy', getter: literal });
    const [issue] = (runAtOnce(lazy, 'b') as ParsePayload).issues;
    return issue !== undefined && issue.inst === targetOf(lazy);
  },
};

let areMet: boolean = false;

function holds(assumption: () => boolean): boolean {
  try {
    return assumption();
  } catch {
    return false;
  }
}

/** Throws if the installed zod would make a load give wrong results. */
export function requireKnownZod(): void {
  if (areMet) return;
  const broken = Object.entries(ASSUMPTIONS).find(([, assumption]) => !holds(assumption));
  if (broken)
    throw new Error(
      `ts-digester cannot work with zod ${version.major}.${version.minor}.${version.patch}, which differs in ${broken[0]}: update ts-digester, or install a zod from 4.1 to 4.6`,
    );
  areMet = true;
}

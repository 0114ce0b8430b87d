// All that is used of zod beyond `_zod.def` and the exports that it documents for libraries. No other file may use more.
// `assumptions.ts` tries on the installed zod each that a result depends on.
import {
  $constructor,
  type $ZodRawIssue,
  $ZodReadonly,
  type $ZodReadonlyDef,
  type $ZodType,
  config,
  type ParseContextInternal,
  type ParsePayload,
  util,
} from 'zod/v4/core';

/** What a schema gives. */
export type Result = ParsePayload | Promise<ParsePayload>;

/** The context of a run, which zod hands down to every part. */
export type RunContext = ParseContextInternal & { readonly [UNCOMPILED]?: boolean };

/** What a schema does with a value. */
export type Run = (payload: ParsePayload, context: RunContext) => Result;

/** Runs a schema. Unlike `safeParse`, it keeps which check raised an issue, and gives a promise only where one is needed. */
export const run = (zod: $ZodType, payload: ParsePayload, context: RunContext): Result =>
  zod._zod.run(payload, context);

/** Set in a context, it keeps zod from generated code, which loses the context and runs twice on bad input. */
export const UNCOMPILED: unique symbol = Symbol.for('zod.compile.fallback');

/** Runs a schema on a value, outside of any other run. */
export const runAtOnce = (zod: $ZodType, value: unknown): Result =>
  run(zod, { value, issues: [] }, { async: false, [UNCOMPILED]: true });

/** Whether zod says that an object may lack a field of this schema. */
export const mayBeAbsent = (zod: $ZodType): boolean => zod._zod.optin !== undefined;

/** The values of a field by which zod selects this option of a discriminated union. */
export const selectorsOf = (option: $ZodType, field: string): ReadonlySet<unknown> =>
  option._zod.propValues?.[field] ?? new Set();

/** The schema that this one was made from by `.meta()` or a check. */
export const parentOf = (zod: $ZodType): $ZodType | undefined => zod._zod.parent;

/** The very schema that a lazy one runs. Its getter may make a new one at each call. */
export const targetOf = (lazy: $ZodType): $ZodType => (lazy as $ZodType & { _zod: LazyInternals })._zod.innerType;
type LazyInternals = { readonly innerType: $ZodType };

/** Whether a custom schema is a `z.instanceof`. If this misses one, the schema itself refuses the text. */
export const isInstanceCheck = (zod: $ZodType): boolean => zod._zod.bag.Class !== undefined;

/** The message of an issue: by the user's error maps, else by `fallback`, else by the locale. */
export function messageOf(raw: $ZodRawIssue, fallback?: string): string {
  const localeError = fallback === undefined ? config().localeError : () => ({ message: fallback });
  return util.finalizeIssue(raw, undefined, { ...config(), localeError }).message;
}

/** Whether an error map is one that zod has made of a fixed text. */
export const isFixedText = (map: unknown): boolean =>
  ['text', { error: 'text' }].some(
    (params) => String(Reflect.get(util.normalizeParams(params), 'error')) === String(map),
  );

/** A schema type of our own. From `$ZodReadonly` it inherits being as optional as `innerType`, with the same values. */
const StandIn: $constructor<$ZodReadonly> = $constructor('DigesterStandIn', (own: $ZodReadonly, definition) => {
  $ZodReadonly.init(own, definition);
  own._zod.parse = (definition as StandInDefinition).run;
});
type StandInDefinition = $ZodReadonlyDef & { readonly run: Run };

/** A schema that looks like another to the schemas around it, and does what `run` does. */
export function standIn(like: $ZodType, run: Run): $ZodType {
  // Under a type that zod knows, its compiler would take the schema for that.
  return new StandIn({ type: 'ts-digester', innerType: like, run } as unknown as StandInDefinition);
}

// Whether a schema has any code of the user's in it. A kind of schema or check that is not listed here is taken to have some.
import type { $ZodCheckDef, $ZodType } from 'zod/v4/core';
import { definitionOf, partsOf } from './unwrap.js';

/** Beyond this many parts, or this deep, a schema is taken to be one that makes new ones for ever. */
const MOST_PARTS: number = 10_000;
const DEEPEST: number = 100;

const CODELESS_TYPES: RegExp =
  /^(?:string|number|bigint|boolean|date|symbol|undefined|null|void|nan|any|unknown|never|enum|literal|template_literal|file|object|array|tuple|set|record|map|union|intersection|optional|nonoptional|nullable|readonly|success|pipe|lazy)$/;
const CODELESS_CHECKS: RegExp =
  /^(?:greater_than|less_than|multiple_of|(?:number|bigint|string)_format|mime_type|meta|describe)$/;
/** zod gives these a `when` of its own. */
const SIZE_CHECKS: RegExp = /^(?:(?:min|max)_(?:size|length)|(?:size|length)_equals)$/;

/** What is within a schema. */
export interface Survey {
  readonly parts: readonly $ZodType[];
  /** Set if it is known to run no code of the user's. */
  readonly isCodeless: boolean;
  /** Set if it has none but for defaults and overwrites, of which zod does not say whether they are the user's functions. */
  readonly isPure: boolean;
}

export function survey(zod: $ZodType): Survey {
  const depths = new Map([[zod, 0]]);
  for (const [part, depth] of depths) {
    if (depths.size > MOST_PARTS || depth > DEEPEST)
      return { parts: [...depths.keys()], isCodeless: false, isPure: false };
    for (const inner of partsOf(part)) if (!depths.has(inner)) depths.set(inner, depth + 1);
  }
  const parts = [...depths.keys()];
  const code = parts.flatMap(codeIn);
  return {
    parts,
    isCodeless: code.length === 0,
    isPure: code.every((kind) => /^(?:default|prefault|overwrite)$/.test(kind)),
  };
}

/** The definitions of a part's checks. A format is its own first check. */
function checksIn(part: $ZodType): $ZodCheckDef[] {
  const definition = definitionOf(part);
  const checks = (definition.checks ?? []).map((check) => check._zod.def);
  return 'check' in definition ? [definition as $ZodCheckDef, ...checks] : checks;
}

/** The kinds of a part and of its checks, as far as they may run code of the user's. */
function codeIn(part: $ZodType): string[] {
  const definition = definitionOf(part);
  const kinds = checksIn(part).flatMap((check) => (isCodeless(check) ? [] : [check.check]));
  return CODELESS_TYPES.test(definition.type) && !('transform' in definition) ? kinds : [definition.type, ...kinds];
}

function isCodeless(check: $ZodCheckDef): boolean {
  // A `z.stringFormat` has a pattern unless it was given a function.
  const hasFunction = check.when !== undefined || ('fn' in check && !('pattern' in check));
  return SIZE_CHECKS.test(check.check) || (CODELESS_CHECKS.test(check.check) && !hasFunction);
}

/** Whether a part without code may still give more than a copy of its input. A URL is trimmed. */
export function alters(part: $ZodType): boolean {
  return (
    /^(?:pipe|success|readonly)$/.test(definitionOf(part).type) ||
    checksIn(part).some((check) => Reflect.get(check, 'format') === 'url')
  );
}

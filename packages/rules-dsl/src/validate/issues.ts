// Turns zod's issues into diagnostics.
import { type $ZodRawIssue, type $ZodType, config, util } from 'zod/v4/core';
import type { Session } from '../bind/session.js';
import {
  attributePlace,
  lastNameOf,
  type OpenElement,
  type Origin,
  type Place,
  type Run,
  subjectOf,
  tagOf,
} from '../core.js';
import { conversionOf } from '../schemas/conversion.js';
import { collectionOf, coreOf, fieldOf, layersOf, metaOf, optionFor, partsOf } from '../schemas/inspect.js';
import { type Location, locate, memberOf } from './locate.js';

/** What a refinement may put in an issue's `params`. */
export interface IssueParams {
  /** The diagnostic's code, in place of `validation`. */
  readonly code?: string;
  /** What to write instead. */
  readonly help?: string;
  /** A warning does not fail the load. It counts only in `.validate()`. */
  readonly severity?: 'error' | 'warning';
  /** The other place involved, by a path from the value that the refinement was given. */
  readonly related?: { readonly path: readonly PropertyKey[]; readonly message: string };
}

/** A value that a schema was run on. */
export interface Checked {
  readonly schema: $ZodType;
  readonly value: unknown;
  readonly origin: Origin;
  /** Whether an issue may be a warning. */
  readonly warns: boolean;
}

const paramsOf = (issue: $ZodRawIssue): IssueParams => (issue.code === 'custom' && issue.params) || {};
const placeOf = ({ element, attribute }: Location): Place => attributePlace(element, attribute);

function messageOf(issue: $ZodRawIssue): string {
  return util.finalizeIssue(issue, undefined, config()).message;
}

/** Reports the issues of a single value, which stands in an attribute or, without one, in an element's text. */
export function reportValueIssues(
  run: Run,
  element: OpenElement,
  attribute: string | undefined,
  issues: readonly $ZodRawIssue[],
): void {
  if (issues.length === 0 || run.blameVariables(element, attribute)) return;
  for (const issue of issues) {
    const { code = 'validation', help } = paramsOf(issue);
    const subject = subjectOf(element.name, attribute, element.variables?.get(attribute ?? '')?.names);
    if (run.isSecret(element, attribute) && typeof issue.input !== 'object') run.secrets.keep(String(issue.input));
    const redact = (text: string): string => run.secrets.redact(text, element.source);
    run.complain(element, {
      code,
      attribute,
      message: `${subject}: ${redact(messageOf(issue))}`,
      help: help && redact(help),
    });
  }
}

/** The schema for a member of a value. */
function schemaOfMember(schema: $ZodType, value: unknown, key: PropertyKey): $ZodType | undefined {
  const direct = collectionOf(schema)?.item ?? fieldOf(schema, String(key));
  if (direct) return direct;
  const core = coreOf(schema);
  const option = optionFor(core, value);
  const parts = option ? [option] : /^(?:union|intersection)$/.test(core._zod.def.type) ? partsOf(core) : [];
  return parts.map((part) => schemaOfMember(part, value, key)).find(Boolean);
}

/** The schema and the value at each step of a path, as far as the schema reaches. */
function stepsOf({ schema, value }: Checked, path: readonly PropertyKey[]): { schema: $ZodType; value: unknown }[] {
  const steps = [{ schema, value }];
  for (const key of path) {
    const last = steps.at(-1) as (typeof steps)[number];
    const inner = schemaOfMember(last.schema, last.value, key);
    if (!inner) break;
    steps.push({ schema: inner, value: memberOf(last.value, key) });
  }
  return steps;
}

function raised(schema: $ZodType, value: unknown, { inst }: $ZodRawIssue): boolean {
  const option = optionFor(schema, value);
  const layers = [...layersOf(schema), ...(option ? layersOf(option) : [])].flatMap((layer) => [
    layer,
    Reflect.get(layer._zod.def, 'out'),
  ]);
  return layers.some(
    (layer: $ZodType | undefined) => layer === inst || layer?._zod.def.checks?.some((check) => check === inst),
  );
}

/** Reports the issues of an object, each at what produced the value, unless it follows from a mistake already reported. */
export function reportIssues({ run, damage }: Session, checked: Checked, issues: readonly $ZodRawIssue[]): void {
  const verdicts = new Map<unknown, Map<$ZodType, boolean>>();
  const isTainted = ({ schema, value }: { schema: $ZodType; value: unknown }): boolean => {
    const verdict = verdicts.get(value)?.get(schema) ?? damage.isWithin(schema, value);
    verdicts.set(value, (verdicts.get(value) ?? new Map()).set(schema, verdict));
    return verdict;
  };
  const isDamaged = ({ owner, property, isDeep, value }: Location): boolean =>
    property !== undefined && (!isDeep || value === undefined) && damage.mayAffect(owner, property);

  for (const issue of issues) {
    const path = issue.path ?? [];
    const { code = 'validation', help, severity, related } = paramsOf(issue);
    const steps = stepsOf(checked, path);
    const depth = Math.max(
      0,
      steps.findLastIndex((step) => raised(step.schema, step.value, issue)),
    );
    const at = locate(checked.value, checked.origin, path);
    const other = related && locate(checked.value, checked.origin, [...path.slice(0, depth), ...related.path]);
    // A refinement that names both of its places needs only those to be right. Any other may have looked anywhere.
    const isRefinement = issue.code === 'custom' || issue.code === 'invalid_union';
    if (isDamaged(at) || (other ? isDamaged(other) : isRefinement && isTainted(steps[depth] as (typeof steps)[number])))
      continue;

    const redact = (text: string): string => run.secrets.redact(text, at.element.source);
    const said = word(issue, at, steps[path.length]?.schema, redact);
    run.report.add({
      code,
      severity: checked.warns ? severity : undefined,
      message: said.message,
      at: placeOf(at),
      path: at.element.path,
      help: help === undefined ? said.help : redact(help),
      related: other && { at: placeOf(other), message: redact(related.message) },
    });
  }
}

function word(
  issue: $ZodRawIssue,
  at: Location,
  field: $ZodType | undefined,
  redact: (text: string) => string,
): { message: string; help?: string | undefined } {
  const element = lastNameOf(at.element.path);
  const message = redact(messageOf(issue));
  if (at.kind === 'element') return { message: `${tagOf(element)}: ${message}` };
  if (at.kind !== 'property') return { message: `${subjectOf(element, at.attribute, at.variables)}: ${message}` };
  const meta = field && !at.isDeep ? metaOf(field) : {};
  const name = meta.name ?? (at.isDeep ? `${at.property}.${String(issue.path?.at(-1))}` : (at.property as string));
  if (at.value !== undefined || at.isDeep || issue.code === 'custom')
    return { message: `${subjectOf(element, name)}: ${message}` };

  // zod's own words, "expected string, received undefined", say less than ours. A message of the user's is kept.
  const own = /^Invalid (?:input|option)\b/.test(message) ? '' : `: ${message}`;
  if (meta.as === 'text') return { message: `${tagOf(element)} needs a text${own}` };
  const isElement = meta.as === 'element' || (field !== undefined && !conversionOf(field));
  return {
    message: `${tagOf(element)} needs ${isElement ? tagOf(name) : `"${name}"`}${own}`,
    help: isElement ? `add <${name}>…</${name}>` : `add ${name}="…"`,
  };
}

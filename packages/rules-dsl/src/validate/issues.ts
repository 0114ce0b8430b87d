// Turns zod's issues into diagnostics.
import {
  type Diagnostic,
  listOf,
  locate,
  Member,
  type OpenElement,
  type Origin,
  type Run,
  subjectOf,
  tagOf,
} from '../core.js';
import type { Issue } from '../schemas/issue.js';
import type { Schema } from '../schemas/schema.js';
import type { Gaps } from './gaps.js';

type Location = ReturnType<typeof locate>;

/** A value, with the schema that was run on it. */
interface Part {
  readonly schema: Schema;
  readonly value: unknown;
}

/** An object that a schema was run on. */
interface Checked extends Part {
  readonly origin: Origin;
  /** Whether an issue may be a warning. */
  readonly warns: boolean;
}

/** Reports the issues of a single value, which stands in an attribute or, without one, in an element's text. */
export function reportValueIssues(
  run: Run,
  element: OpenElement,
  attribute: string | undefined,
  issues: readonly Pick<Issue, 'mayQuote' | 'params' | 'message'>[],
): void {
  if (issues.length === 0 || run.blameVariables(element, attribute)) return;
  for (const issue of issues) {
    const { code = 'validation' } = issue.params;
    const subject = subjectOf(element.name, attribute, element.variables?.get(attribute ?? '')?.names);
    const { message, help } = shownOf(run, issue, run.isSecret(element, attribute), () =>
      run.secrecy.maskerAt(element),
    );
    run.complain(element, { code, attribute, message: `${subject}: ${message}`, help });
  }
}

/** What may be shown of an issue's texts. `isSecret` says that it is about a secret alone. */
function shownOf(
  run: Run,
  { mayQuote, params: { help }, message }: Pick<Issue, 'mayQuote' | 'params' | 'message'>,
  isSecret: boolean,
  masker: () => (text: string) => string,
): { readonly message: string; readonly help: string | undefined } {
  if (!mayQuote) return { message: message(), help };
  if (isSecret) return run.secrecy.withheld;
  const mask = masker();
  return { message: mask(message()), help: help && mask(help) };
}

/** The schema for a member of a value. */
function schemaOfMember(schema: Schema, value: unknown, key: PropertyKey): Schema | undefined {
  const direct = schema.collection?.item ?? schema.field(String(key));
  if (direct) return direct;
  const option = schema.optionFor(value);
  return (option ? [option] : schema.options).map((part) => schemaOfMember(part, value, key)).find(Boolean);
}

/** The schema and the value at each step of a path, as far as the schema reaches. */
function partsAlong(top: Checked, path: readonly PropertyKey[]): Part[] {
  const parts: Part[] = [top];
  for (const key of path) {
    const { schema, value } = parts.at(-1) as Part;
    const inner = schemaOfMember(schema, value, key);
    if (!inner) break;
    parts.push({ schema: inner, value: locate(value, top.origin, [key]).value });
  }
  return parts;
}

/** Whether a diagnostic says that a value is not there. */
export const isOfLack = ({ code, message }: Diagnostic): boolean =>
  code === 'missing-value' || (code === 'validation' && /^<[^>]*> needs /.test(message));

/** Reports the issues of an object, each at what produced the value, unless it follows from a mistake in `gaps`. */
export function reportIssues(run: Run, gaps: Gaps | undefined, checked: Checked, issues: readonly Issue[]): void {
  const verdicts = new Map<unknown, Map<Schema, boolean>>();
  const hasGapWithin = ({ schema, value }: Part): boolean => {
    const verdict = verdicts.get(value)?.get(schema) ?? gaps?.isWithin(schema, value) ?? false;
    verdicts.set(value, (verdicts.get(value) ?? new Map()).set(schema, verdict));
    return verdict;
  };
  const isGap = ({ owner, property, isDeep, value }: Location): boolean =>
    property !== undefined && (!isDeep || value === undefined) && gaps?.mayAffect(owner, property) === true;

  let mask: ((text: string) => string) | undefined;
  const masker = (): ((text: string) => string) => {
    mask ??= run.secrecy.masker(Member.secretsIn(checked.value));
    return mask;
  };

  const hidden = new Map<unknown, ReadonlySet<unknown>>();
  const isHidden = ({ owner, property }: Location): boolean => {
    const properties = hidden.get(owner) ?? Member.hiddenIn(owner as object);
    hidden.set(owner, properties);
    return properties.has(property);
  };

  for (const issue of issues) {
    const { path, source } = issue;
    const { code = 'validation', severity, related } = issue.params;
    const parts = partsAlong(checked, path);
    const depth = Math.max(
      0,
      parts.findLastIndex(({ schema, value }) => schema.owns(source) || schema.optionFor(value)?.owns(source)),
    );
    const at = locate(checked.value, checked.origin, path);
    const other = related && locate(checked.value, checked.origin, [...path.slice(0, depth), ...related.path]);
    // A refinement that names both of its places needs only those to be right. Any other may have looked anywhere.
    const isRefinement = issue.code === 'custom' || issue.code === 'invalid_union';
    if (isGap(at) || (other ? isGap(other) : isRefinement && hasGapWithin(parts[depth] as Part))) {
      const isOfReference = at.value === undefined && parts[path.length]?.schema.conversion?.reference !== undefined;
      if (run.report.errors === 0) gaps?.withhold(() => reportIssues(run, undefined, checked, [issue]), isOfReference);
      continue;
    }

    const isOwn = depth === path.length && !at.isDeep && at.property !== undefined;
    const shown = shownOf(run, issue, isOwn && issue.mayQuote && isHidden(at), masker);
    // The place of an item is its element, whose key stands in an attribute.
    const key = issue.isKey ? (parts[path.length - 1]?.schema.meta.key ?? 'name') : undefined;
    const place =
      key === undefined ? at : ({ ...at, kind: 'attribute', attribute: key, variables: undefined } as const);
    const said = word(issue, shown.message, place, parts[path.length]?.schema);
    run.complain(at.element, {
      code,
      severity: checked.warns ? severity : undefined,
      attribute: place.attribute,
      message: said.message,
      help: shown.help ?? said.help,
      related: other && {
        element: other.element,
        attribute: key ?? other.attribute,
        message: issue.mayQuote ? masker()(related.message) : related.message,
      },
    });
  }
}

function word(
  issue: Issue,
  message: string,
  at: Location,
  field: Schema | undefined,
): { message: string; help?: string | undefined } {
  const tag = tagOf(at.name);
  if (at.kind === 'element') return { message: `${tag}: ${message}` };
  if (at.kind !== 'property') return { message: `${subjectOf(at.name, at.attribute, at.variables)}: ${message}` };
  const property = at.property as string;
  if (at.isDeep) return { message: `${subjectOf(at.name, `${property}.${String(issue.path.at(-1))}`)}: ${message}` };

  // What no rule is known to fill, the schema of the issue describes.
  const { name, place } = at.element.spelling?.spell(property, at.owner as object) ?? {
    name: field?.meta.name ?? property,
    place: field?.meta.as ?? (field?.isComposite ? 'element' : 'attribute'),
  };
  const isEmpty =
    issue.code === 'too_small' && field?.isComposite && Object(at.value).length === 0 && /^Too small\b/.test(message);
  const tags = field?.tag === undefined ? [] : [...(field.collection?.item ?? field).selectors(field.tag)].map(String);
  if (tags.length > 1 && (isEmpty || (at.value === undefined && /^Invalid input\b/.test(message))))
    return { message: `${tag} needs ${listOf(tags).replace(/"([^"]*)"/g, '<$1>')}`, help: 'add one of them' };
  if (isEmpty) {
    const item = field.meta.item ?? name;
    return { message: `${field.meta.item ? tagOf(name) : tag} needs ${tagOf(item)}`, help: `add <${item}>…</${item}>` };
  }
  if (at.value !== undefined || issue.code === 'custom') return { message: `${subjectOf(at.name, name)}: ${message}` };
  // zod's own words, "expected string, received undefined", say less than ours. A message of the user's is kept.
  const own = /^Invalid (?:input|option)\b/.test(message) ? '' : `: ${message}`;
  if (place === 'text') return { message: `${tag} needs a text${own}` };
  if (place === 'element') return { message: `${tag} needs ${tagOf(name)}${own}`, help: `add <${name}>…</${name}>` };
  return { message: `${tag} needs "${name}"${own}`, help: place === 'pair' ? undefined : `add ${name}="…"` };
}

// Warns of a rule that makes values and hands them to nothing.
import { type OpenElement, type Rule, type Run, SetPropertiesRule, tagOf } from '../../core.js';
import { visitsOf } from '../../mapping/all-mappings.js';
import { type Mapping, referencesOf } from '../../mapping/mapping.js';
import type { Reference } from '../../schemas/built-in/ref.js';
import { Schema } from '../../schemas/schema.js';
import type { Frame } from '../frame.js';
import { TreeRule } from '../tree-rule.js';

/** What the frame of a plugin keeps the mapping of the plugin's own tree under. */
export const PLUGGED_MAPPING: unique symbol = Symbol('plugged');

/** What one load has found out about a node without a link, under one key. */
interface Verdict {
  /** The cases that have been looked at. */
  readonly judged: Set<Mapping>;
  isReported: boolean;
}

/** By load, since each item of a stream has a graph of its own. */
const verdicts: WeakMap<Run, Map<Mapping, Map<string, Verdict>>> = new WeakMap();

/** The values of one graph that have no link, although there is an object around them. */
export class ForgottenLinks {
  readonly #suspects: { readonly frame: Frame; readonly verdict: Verdict }[] = [];

  /** Takes such a value. The first stands for all of its rule, since the rules decide and not what one file happens to hold. */
  add(frame: Frame): void {
    const verdict = verdictFor(frame);
    if (verdict.judged.has(frame.mapping)) return;
    verdict.judged.add(frame.mapping);
    if (!mayBeReceived(frame)) this.#suspects.push({ frame, verdict });
  }

  /** Warns once for each rule. `used` are the graph's references, among them those that a later plugin has brought. */
  report(used: readonly Reference[]): void {
    for (const { frame, verdict } of this.#suspects.splice(0)) {
      if (verdict.isReported || used.some((reference) => mayName(reference, frame))) continue;
      verdict.isReported = true;
      frame.run.complain(frame.element, {
        code: 'missing-link',
        severity: 'warning',
        message: `the rule for ${tagOf(frame.element.name)} hands its value to nothing, so every such element is lost`,
        help: `give the ${frame.matched.mapping.choice?.isLazy ? 'lazy() itself' : 'rule'} .setNext(method) or .into(property), or .unlinked() if that is meant`,
      });
    }
  }
}

function verdictFor({ run, matched: { mapping }, parent, element }: Frame): Verdict {
  const byNode = verdicts.get(run) ?? new Map<Mapping, Map<string, Verdict>>();
  const byKey = byNode.get(mapping) ?? new Map<string, Verdict>();
  const key = parent?.mapping.children.get('?') === mapping ? '?' : element.name;
  const verdict = byKey.get(key) ?? { judged: new Set(), isReported: false };
  verdicts.set(run, byNode.set(mapping, byKey.set(key, verdict)));
  return verdict;
}

/** Whether any of the rules gives the user's code, a reference or the parent element a hold on the value. */
function mayBeReceived(frame: Frame): boolean {
  const { element, parent, mapping, value } = frame;
  if (mapping.names.namesOf(element).some((name) => parent?.mapping.childTexts.has(name))) return true;
  const rules = rulesAround(element);
  // There is no telling what a rule of the core does with the stack, but for the one that a plugin gets by default.
  if (rules.some((rule) => !(rule instanceof TreeRule || rule instanceof SetPropertiesRule))) return true;

  const own = [mapping, (frame.kept(PLUGGED_MAPPING) as Mapping | undefined) ?? []].flat();
  if (own.some(({ mayBeKept }) => mayBeKept)) return true;
  if (mapping.makes !== 'object') return false;
  const ofTrees = rules.filter((rule) => rule instanceof TreeRule);
  const references = allWithin(ofTrees.map((rule) => rule.mapping)).flatMap(referencesOf);
  if (references.some((reference) => mayName(reference, frame))) return true;

  const tails = ofTrees.flatMap((rule) => (rule.isTail ? rule.mapping : []));
  for (let at = frame.outer; at; at = at.outer)
    for (const [key, child] of at.mapping.children) if (key.startsWith('*/')) tails.push(child);
  const children = [...own.flatMap((each) => [...each.children.values()]), ...tails];
  const reaches = ({ reaches }: Mapping): boolean => reaches.some((type) => type === Object || value instanceof type);
  return getsObjectAround(children, new Set()) || allWithin(children).some(reaches);
}

/** The rules of the digester, and those of the plugins that an element is or stands in. */
function rulesAround(element: OpenElement): Rule[] {
  const matchers = new Set<OpenElement['matcher']>();
  for (let at: OpenElement | undefined = element; at; at = at.parent) matchers.add(at.matcher);
  return [...new Set([...matchers].flatMap((matcher) => matcher.rules()))];
}

/** Some mappings, with their cases and all that may stand within them. */
function allWithin(mappings: readonly Mapping[]): Mapping[] {
  return visitsOf(new Map(mappings.map((mapping, i) => [String(i), mapping])), true).map(({ mapping }) => mapping);
}

/** Whether a child has `.setTop`, or is a group that has the user's code look further out on behalf of the object. */
function getsObjectAround(children: readonly Mapping[], seen: Set<Mapping>): boolean {
  return children.some((child) => {
    if (seen.size === seen.add(child).size) return false;
    if (child.links.some(({ on }) => on === 'child')) return true;
    if (child.makes !== 'nothing') return getsObjectAround(child.choice?.cases() ?? [], seen);
    return child.mayBeKept || getsObjectAround([...child.children.values()], seen);
  });
}

function mayName(reference: Reference, { value, mapping }: Frame): boolean {
  const target = reference.target();
  return typeof target === 'function' ? value instanceof target : !!mapping.input?.makesSameAs(Schema.of(target));
}

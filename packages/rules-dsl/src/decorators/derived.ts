// What a `@Transform` makes after reading a secret from `obj` is secret too.
import { childrenOf } from '../bind/values/buffered-children.js';
import { attributeFor } from '../bind/values/target.js';
import { Member, type OpenElement, trimSpace } from '../core.js';
import type { Data } from './data.js';
import type { Entry } from './listing.js';

/** One text that a `@Transform` had at hand. */
interface Seen {
  readonly text: string;
  readonly isSecret: boolean;
  readonly credentials: readonly string[];
}

/** Notes that the value of a property is secret, if it may be made of one. Its element must be complete. */
export function hideDerived(data: Data, { name, property }: Entry, find: (name: string) => Entry | undefined): void {
  const { frame } = data;
  const seen = [...data.readFor(property)].flatMap((each) => seenUnder(data, each, find(each)?.property));
  if (seen.length === 0) return;
  const value: unknown = Reflect.get(frame.filled.value as object, property);
  const origin = mayBeMadeOfSecret(value, seen) && frame.origin;
  if (!origin) return;
  const values = origin.values ?? [];
  const noted = values.findLast((each) => each.property === property && !each.isKey);
  values.push({
    property,
    value,
    element: noted?.element ?? origin,
    attribute: noted ? noted.attribute : (attributeFor(frame, property) ?? name),
    variables: noted?.variables,
    secret: true,
    credentials: undefined,
    isItem: false,
    isKey: false,
  });
  origin.values = values;
  frame.run.parts.watch(origin.path);
}

function mayBeMadeOfSecret(value: unknown, seen: readonly Seen[]): boolean {
  const made = typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
  const passedOn = seen.filter(({ text }) => text === made);
  if (passedOn.length > 0) return passedOn.some(({ isSecret }) => isSecret);
  return seen.some(
    ({ text, isSecret, credentials }) => (isSecret && text !== '') || credentials.some((each) => made?.includes(each)),
  );
}

/** All texts of the attribute or the child elements of a name. `property` is the one that they are for. */
function seenUnder(data: Data, name: string, property: string | undefined): Seen[] {
  const { frame } = data;
  const { run, element, mapping, filled } = frame;
  const at = (holder: OpenElement, attribute: string | undefined, text: string | undefined): Seen => ({
    text: trimSpace(text ?? ''),
    isSecret: run.isSecret(holder, attribute),
    credentials: run.secrecy.credentialsAt(holder, attribute) ?? [],
  });
  const attributeAt = (holder: OpenElement, index: number): Seen => {
    const attribute = holder.attributes.nameAt(index);
    // That of a child has its variables replaced only once it is read.
    const text = holder === element ? data.object[name] : holder.attributes.valueAt(index);
    return at(holder, attribute, text?.toString());
  };
  const within = (child: OpenElement): Seen[] => [
    at(child, undefined, child.text),
    ...child.attributes.names().map((_, index) => attributeAt(child, index)),
    ...[...childrenOf(frame, child).values()].flat().flatMap(within),
  ];
  const index = mapping.names.indexOf(element.attributes, name);
  const seen = index >= 0 ? [attributeAt(element, index)] : (data.children.get(name) ?? []).flatMap(within);
  // A mark, or the property's own name, is known only to the object.
  const isHidden = index < 0 && property !== undefined && Member.hides(filled.value as object, property);
  return isHidden ? seen.map((each) => ({ ...each, isSecret: true })) : seen;
}

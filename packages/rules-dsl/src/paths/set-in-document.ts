// Sets, adds and removes what paths fit in a document that has no rules.
import { isName } from '../core.js';
import { Habits } from '../document/attribute-or-element.js';
import type { Element } from '../document/element.js';
import { newElement } from '../document/new-element.js';
import { offered, PathError, pathTo, quoted, stepsOf } from '../output/path.js';
import type { DocumentValues, Selected } from './document-values.js';
import { isAlmost, pathWith, type Segment, Selector, segmentsOf } from './select.js';

const isAppend = ({ picks }: Segment): boolean => picks.length === 1 && picks[0]?.kind === 'append';

/** Each method throws a `PathError` for a path that fits nothing or too much, and `NotInFile` for what an entity gives. */
export class DocumentSetter {
  readonly #values: DocumentValues;
  readonly #selector: Selector;
  readonly #habits: Habits;

  constructor(values: DocumentValues) {
    this.#values = values;
    this.#selector = new Selector(values);
    this.#habits = new Habits(values.document.top);
  }

  /** Without `mayAdd`, only `[+]` makes what is not there, and what is within such a new item. */
  set(path: string, text: string, mayAdd: boolean): void {
    const [values, selector] = [this.#values, this.#selector];
    const segments = segmentsOf(stepsOf(path));
    if (segments.length === 0 && path !== '.') throw new PathError('a path is needed, as in db.pool=20');
    // With what may be added, a path fits every element that it could go into.
    const holders = mayAdd ? selector.follow(segments.slice(0, -1)) : undefined;
    const tail =
      (rest: readonly Segment[]) =>
      (base: string): string =>
        pathWith(base, rest);
    if (holders?.[1].length === 0) selector.only(holders[0], tail(segments.slice(-1)));
    const [found, left] = selector.follow(segments);
    const [missing] = left;
    const isNewItem =
      missing &&
      isAppend(missing) &&
      found.some(({ element }) => values.named(element, missing.name, false).length > 0);
    const isInNew = found.length === 1 && !found[0]?.element.parsed;
    if (missing && !(mayAdd || isNewItem || isInNew)) throw selector.nothing(found, left, this.#canMake(missing));
    let target = selector.only(found, tail(left));
    for (const [i, segment] of left.entries()) {
      if (target.attribute !== undefined || !this.#canMake(segment)) throw selector.nothing([target], left.slice(i));
      this.#requireNoDots(target.element, left.slice(i));
      target = this.#make(target.element, segment, i === left.length - 1);
    }
    const { element } = target;
    if (!values.isSingle(target) && (values.childrenOf(element).length > 0 || (!mayAdd && element.parsed))) {
      const own = selector.pathOf(target);
      const hint = values.childrenOf(element).length > 0 ? '' : ' (--add gives it a text)';
      throw new PathError(
        `${quoted(own || '.')} is no single value${hint}. It has:${offered(values.namesIn(element), (name) => pathTo(own, name))}`,
      );
    }
    values.set(target, text);
  }

  /** All paths are followed first, so that each index means what it did before. */
  unset(paths: readonly string[]): void {
    const targets = paths.map((path) => {
      const [found, left] = this.#selector.follow(segmentsOf(stepsOf(path)));
      if (left.length > 0) throw this.#selector.nothing(found, left);
      return this.#selector.only(found);
    });
    const { document } = this.#values;
    for (const { element, attribute } of targets) {
      if (attribute !== undefined) document.removeAttribute(element, attribute);
      else if (element === document.top) throw new PathError('the top element cannot be removed');
      else {
        if (element.parent && this.#values.hasText(element.parent)) element.parent.isTight = true;
        document.remove(element);
      }
    }
  }

  /** An index does not say what to make. */
  #canMake(segment: Segment): boolean {
    return isAppend(segment) || segment.picks.every(({ kind }) => kind === 'where');
  }

  /** Beside names with dots, `a.b` may be one name or two. */
  #requireNoDots(parent: Element, [first, second]: readonly Segment[]): void {
    if (!first || !second || first.isQuoted || first.picks.length > 0) return;
    const dotted = this.#values.namesIn(parent).filter((name) => name.includes('.'));
    if (dotted.length === 0) return;
    const joined = `${first.name}.${second.name}`;
    const name = dotted.find((each) => `${each}.`.startsWith(`${joined}.`)) ?? joined;
    throw new PathError(
      `"${joined}" may be one name or two: write ${pathTo(this.#selector.pathOf({ element: parent }), name)}, or ["${first.name}"] for a new <${first.name}>`,
    );
  }

  /** A name that this element or its like have with a prefix, or in another case, is more likely a slip than new. */
  #requireNoLike(parent: Element, name: string): void {
    const values = this.#values;
    const likes = parent.parent
      ? values.childrenOf(parent.parent).filter((each) => each.name === parent.name)
      : [parent];
    const names = new Set(likes.flatMap((each) => values.namesIn(each)));
    const other = names.has(name) ? undefined : [...names].find((each) => isAlmost(name, each));
    if (other) throw new PathError(`the file has "${other}" there: write that, or ["${name}"] for a new name`);
  }

  /** A value is an attribute or an element as the file has others. An element follows those of its name, and gets the fields that were to pick it. */
  #make(parent: Element, { name, isAttribute, isQuoted, picks }: Segment, isValue: boolean): Selected {
    const values = this.#values;
    const prefix = name.slice(0, Math.max(0, name.indexOf(':')));
    if (!isName(name)) throw new PathError(`"${name}" is no name in XML`);
    if (!/^(?:|xml|xmlns)$/.test(prefix) && !parent.prefixes.has(prefix))
      throw new PathError(`the prefix of "${name}" is not declared here: add @xmlns:${prefix}=… first`);
    if (!isQuoted) this.#requireNoLike(parent, name);
    if (isAttribute && (!isValue || picks.length > 0))
      throw new PathError(`"@${name}" is an attribute, and has nothing within it`);
    const hasText = values.hasText(parent);
    const owners = [parent.name];
    const usual =
      this.#habits.ofName(parent, owners, name) ??
      (hasText ? undefined : this.#habits.ofNeighbours(parent, owners, true));
    const isForXml = /^xml(?:ns|ns:.*|:.*)$/.test(name);
    if (isAttribute || (isValue && picks.length === 0 && (usual !== 'element' || isForXml)))
      return { element: parent, attribute: name };
    if (hasText && values.childrenOf(parent).length === 0)
      throw new PathError(
        `${quoted(this.#selector.pathOf({ element: parent }))} is a single value, and has no room for <${name}>`,
      );
    parent.isTight ||= hasText;
    const children = values.childrenOf(parent);
    // Where keys and values take turns, as in a plist, a place among them would pair the wrong ones.
    const takeTurns = children.length > 1 && children.every((child, i) => (child.name === 'key') === (i % 2 === 0));
    const after = children.findLast((child) => takeTurns || child.name === name);
    const element = values.document.insert(parent, newElement(name), { after });
    for (const pick of picks) {
      if (pick.kind !== 'where') continue;
      const field = {
        name: pick.field.replace(/^@/, ''),
        isAttribute: pick.field.startsWith('@'),
        isQuoted: false,
        picks: [],
      };
      values.set(pick.field === '.' ? { element } : this.#make(element, field, true), pick.value);
    }
    return { element };
  }
}

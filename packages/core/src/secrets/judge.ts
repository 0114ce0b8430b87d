// The one judge of secrecy. The run, the walk of a graph and the scan of a text each gather facts, and ask here.
import { memoize } from '../source/memoize.js';
import { type Traits, traitsOf } from './name-traits.js';
import { isNameHalf } from './pairs.js';

/** More names of attributes, elements and variables whose values are secret. */
export type SecretMarks = readonly (string | RegExp)[];

/** Whether a value is secret: `false` by a mark, and `undefined` where nothing says. */
export type Verdict = boolean | undefined;

/** What is known of where one value stands. What takes work to find out is a method. */
export interface Facts {
  /** The name of its attribute. There is none for an element's text. */
  readonly attribute: string | undefined;
  readonly element: string;
  /** What rules say of it. A `key` names a pair, whatever it is called. */
  readonly mark: Verdict | 'key';
  /** Whether it is within an element that holds secrets, or is made of a secret such as a variable's. */
  readonly inherits: boolean;
  /** The element's other values. */
  siblings(): readonly (readonly [name: string, value: unknown])[];
  /** Whether the element has a value for a bare `key` to name, though no sibling is called so. */
  hasText(): boolean;
  /** The text of the element beside it that names it. */
  namedBy?(): string | undefined;
}

type NameTest = (name: string) => boolean;

/** Tells the names that the user has given, if there are any. */
export function matcherFor(given: SecretMarks): NameTest | undefined {
  if (given.length === 0) return undefined;
  const marks = given.map((mark) => (typeof mark === 'string' ? mark.toLowerCase() : mark));
  return memoize((name) => {
    const lower = name.toLowerCase();
    return marks.some((mark) => (typeof mark === 'string' ? mark === lower : name.search(mark) >= 0));
  });
}

const NO_NAMES: ReadonlySet<string> = new Set();

export class SecrecyJudge {
  /** Set when the user asked to see secrets. */
  readonly shown: boolean;
  /** Whether the user has named any more secrets. */
  readonly hasMarks: boolean;
  /** Names that rules mark somewhere. They count in the parts of a file where no rule has said otherwise. */
  marked: ReadonlySet<string> = NO_NAMES;
  /** The same with those of lazy rules, which take longer to find. */
  hints: () => ReadonlySet<string> = () => this.marked;
  readonly #isMarked: NameTest | undefined;

  constructor(isMarked: NameTest | undefined, shown: boolean) {
    this.hasMarks = isMarked !== undefined;
    this.#isMarked = isMarked;
    this.shown = shown;
  }

  /** The judge of text that rules may not have seen. To it, a name that they mark anywhere is secret everywhere. */
  withHints(): SecrecyJudge {
    const hints = this.hints();
    if (hints.size === 0) return this;
    const isHinted = (name: string): boolean => hints.has(name.slice(name.indexOf(':') + 1));
    return new SecrecyJudge((name) => isHinted(name) || (this.#isMarked?.(name) ?? false), this.shown);
  }

  /** A value goes by its mark, else by what it inherits, its name, and the name of its pair. */
  verdictOn(facts: Facts): Verdict {
    const { attribute, element, mark } = facts;
    if (this.shown) return false;
    if (typeof mark === 'boolean') return mark;
    if (facts.inherits) return true;
    if (mark === 'key') return undefined;
    const name = attribute ?? element;
    const { isSecret, isBareKey, isValueHalf } = traitsOf(name);
    if (this.#isMarked?.(name) || (isBareKey ? !namesPair(facts) : isSecret)) return true;
    if (attribute !== undefined && !isValueHalf) return undefined;
    if (attribute !== undefined && this.isSecretProperty(element)) return true;
    if (!isBareKey)
      for (const [other, value] of facts.siblings())
        if (other !== attribute && typeof value === 'string' && isNameHalf(other, value) && this.isSecretName(value))
          return true;
    const namedBy = facts.namedBy?.();
    return (namedBy !== undefined && this.isSecretName(namedBy)) || undefined;
  }

  /** Whether what is included within some elements, the outermost first, is secret. */
  hidesContentOf(elements: readonly string[], namedBy?: string): boolean {
    const judge = this.withHints();
    return (
      [elements.at(-1), namedBy].some((name) => name !== undefined && judge.isSecretName(name)) ||
      elements.some((name) => judge.isSecretGroup(name))
    );
  }

  /** Whether a variable, an entity or a pair of this name is secret. */
  readonly isSecretName = (name: string): boolean =>
    !this.shown && (traitsOf(name).isSecret || (this.#isMarked?.(name) ?? false));

  /** Whether a value is secret for going to a property of this name, whatever the file calls it. */
  isSecretProperty(name: string): boolean {
    return this.isSecretName(name) && !this.mayNamePair(name);
  }

  /** Whether all within an element of this name is secret. */
  isSecretGroup(name: string, traits: Traits = traitsOf(name)): boolean {
    return !this.shown && (traits.isGroup || (this.#isMarked?.(name) ?? false));
  }

  /** Whether a name is a `key` that is no secret where it names a pair. */
  mayNamePair(name: string): boolean {
    return traitsOf(name).isBareKey && !this.#isMarked?.(name);
  }
}

const namesPair = (facts: Facts): boolean =>
  facts.hasText() || facts.siblings().some(([each]) => traitsOf(each).isValueHalf);

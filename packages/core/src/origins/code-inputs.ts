// What the user's code has made a value of. All that is derived from a secret is secret too.
import { Quotes } from '../secrets/quoted-secrets.js';
import { textOf } from './value-entries.js';

/** One single value that went into a transform, a constructor or a method. */
export interface CodeInput {
  readonly key: string;
  readonly value: unknown;
  /** As `Member` has it: `false` is a mark, and `undefined` says that nothing makes it secret. */
  readonly verdict: boolean | undefined;
  /** Its text if it is secret, else the credentials within it. */
  readonly secrets: readonly string[];
}

interface Index {
  readonly byValue: Map<string, CodeInput[]>;
  readonly keys: ReadonlySet<string>;
  readonly quotes: Quotes;
  readonly holdsSecret: boolean;
}

/** While one element's values are being gathered: what each element has given on the way. */
const gathered: Map<object, readonly CodeInput[]> = new Map();

/** Transforms of references may lead back to an element that is being gathered. It then adds nothing more. */
export function gatherOnce<T extends object>(
  origin: T,
  gather: (origin: T) => readonly CodeInput[],
): readonly CodeInput[] {
  const known = gathered.get(origin);
  if (known) return known;
  const isOutermost = gathered.size === 0;
  gathered.set(origin, []);
  try {
    const inputs = gather(origin);
    gathered.set(origin, inputs);
    return inputs;
  } finally {
    if (isOutermost) gathered.clear();
  }
}

/** The values that some code was given. They are gathered only when one is asked about. */
export class CodeInputs {
  readonly #gather: () => readonly CodeInput[];
  #index: Index | undefined;

  constructor(gather: () => readonly CodeInput[]) {
    this.#gather = gather;
  }

  /** The verdict on a value that a transform has given. What it did not simply pass on may be made of anything. */
  onOutput(key: string, value: unknown, rest: string): boolean | undefined {
    const { byValue, holdsSecret } = this.#indexed();
    const equal = byValue.get(textOf(value));
    if (!equal) return holdsSecret || this.areQuotedIn(rest) || undefined;
    const same = equal.filter((each) => each.key === key);
    const verdicts = (same.length > 0 ? same : equal).map(({ verdict }) => verdict);
    return verdicts.includes(true) ? true : verdicts.includes(undefined) ? undefined : false;
  }

  /** Whether a single value is among them. */
  has(value: unknown): boolean {
    return this.#indexed().byValue.has(textOf(value));
  }

  /** Whether a text is one of the secrets, and is neither the name nor the value of any other. */
  isSecret(text: string): boolean {
    const { byValue, keys } = this.#indexed();
    return !keys.has(text) && (byValue.get(text)?.every(({ verdict }) => verdict) ?? false);
  }

  /** Whether a text holds a part of one of the secrets. */
  areQuotedIn(text: string): boolean {
    return this.#indexed().quotes.areIn(text);
  }

  #indexed(): Index {
    if (this.#index) return this.#index;
    const all = this.#gather();
    const byValue = new Map<string, CodeInput[]>();
    for (const each of all) {
      const equal = byValue.get(textOf(each.value)) ?? [];
      if (
        !equal.some(({ key, verdict }) => key === each.key && verdict === each.verdict) &&
        (equal.length < 100 || each.verdict)
      )
        equal.push(each);
      byValue.set(textOf(each.value), equal);
    }
    const holdsSecret = all.some(({ verdict, secrets }) => verdict && secrets.length > 0);
    this.#index = {
      byValue,
      keys: new Set(all.map(({ key }) => key)),
      quotes: new Quotes(all.flatMap(({ secrets }) => secrets)),
      holdsSecret,
    };
    return this.#index;
  }
}

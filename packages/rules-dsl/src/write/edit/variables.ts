// Finds the `${…}` that gave a value, so that an edit which writes the value at another place does not spell it out.
import { originOf } from '../../core.js';
import { mappingOf } from '../../mapping/names/spelling.js';
import type { Slot } from '../values/location.js';
import { entriesIn, isLeaf, isList, markOfLeaf, memberOf } from '../values/members.js';
import type { Draft } from './draft.js';
import { writtenTexts } from './lists/mixed-list.js';
import type { Mapped } from './mapped-element.js';
import { type Use, usesIn } from './variable-uses.js';

const markOfItem = (value: unknown): string => (isLeaf(value) ? markOfLeaf(value) : '');
/** What is the same for equal single values, and for equal lists of them. */
const markOf = (value: unknown): string =>
  isList(value) ? JSON.stringify([...value].map(markOfItem)) : markOfItem(value);
const nameOf = ({ property, key }: Slot): string => (typeof key === 'string' ? key : property);

/** What a slot of an object holds. An item of a list may stand anywhere in it, so that is known by its mark. */
function valueAt(owner: object | undefined, { property, key }: Slot, mark: string): unknown {
  const held = owner && memberOf(owner, property);
  if (key === undefined || isLeaf(held)) return key === undefined ? held : undefined;
  if (isList(held)) return [...held].find((each) => markOf(each) === mark);
  return held instanceof Map
    ? entriesIn(held).find(([each]) => String(each) === key)?.[1]
    : memberOf(held as object, String(key));
}

function isInCatchall({ owner, property }: Slot): boolean {
  const origin = originOf(owner);
  const input = origin && mappingOf(origin)?.input;
  return input?.catchall !== undefined && !input.fields?.has(property);
}

export class Variables {
  readonly #top: Mapped;
  readonly #draft: Draft;
  readonly #isSecretName: (name: string) => boolean;
  /** By the mark of their value: the secret uses under `undefined`, and all under their owners. */
  #uses: Map<string, Map<object | undefined, Use[]>> | undefined;

  constructor(top: Mapped, draft: Draft, isSecretName: (name: string) => boolean) {
    this.#top = top;
    this.#draft = draft;
    this.#isSecretName = isSecretName;
  }

  /**
   * The text, as the document has it, of a value that has come from there to a slot. Equal values are common, so it takes
   * more to tell that two are one. Less for a secret, which costs more if it is spelt out.
   */
  textOf(value: unknown, slot: Slot): string | undefined {
    const draft = this.#draft;
    const mark = markOf(value);
    const owner = draft.originalOf(slot.owner) ?? slot.owner;
    const uses = this.#usesOf(mark);
    const nowAt = (use: Use): unknown => valueAt(draft.successorOf(use.owner), use, mark);
    const isSame = (use: Use): boolean => use.property === slot.property && use.key === slot.key;
    const isRenamed = (use: Use): boolean =>
      (use.property === slot.property || (isInCatchall(use) && isInCatchall({ ...slot, owner }))) &&
      nowAt(use) === undefined &&
      valueAt(draft.beforeOf(owner), slot, mark) === undefined;
    const isSecretHere = (use: Use): boolean =>
      nameOf(use) === nameOf(slot) || this.#isSecretName(nameOf(slot)) || markOf(nowAt(use)) !== mark;
    const use =
      uses?.get(owner)?.find((each) => isSame(each) || isRenamed(each)) ?? uses?.get(undefined)?.find(isSecretHere);
    return use && this.#written(use);
  }

  #usesOf(mark: string): Map<object | undefined, Use[]> | undefined {
    if (!this.#uses) {
      this.#uses = new Map();
      for (const use of usesIn(this.#draft)) {
        const byOwner = this.#uses.get(markOf(use.value)) ?? new Map<object | undefined, Use[]>();
        this.#uses.set(markOf(use.value), byOwner);
        for (const key of use.isSecret ? [use.owner, undefined] : [use.owner])
          if (!byOwner.get(key)?.push(use)) byOwner.set(key, [use]);
      }
    }
    return this.#uses.get(mark);
  }

  #written({ element, attribute, value, property, gap }: Use): string | undefined {
    const mapped = this.#top.find(element);
    const { peeked } = mapped;
    if (peeked.held.source !== element.source || peeked.held.offset !== element.offset) return undefined;
    if (attribute !== undefined) return peeked.written(attribute);
    if (gap !== undefined) return writtenTexts(mapped, property)[gap];
    const [before, after] = peeked.spaceAround;
    const isExact = typeof value === 'string' && value.startsWith(before) && value.endsWith(after);
    return isExact ? before + peeked.text + after : peeked.text;
  }
}

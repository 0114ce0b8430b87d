// Follows the items of a list of single values through a callback. Such items have no identity, and `list[0] = x` leaves
// the same list as `list.pop(); list.push(x)`, but only the first keeps the element. A Proxy would fail `structuredClone`.
import { isLeaf, markOfLeaf } from '../../values/members.js';
import { matchByMark } from './match-items.js';

/** An item, with the index that it was loaded at. */
interface Item {
  readonly value: unknown;
  readonly from?: number | undefined;
}

type Method = (this: unknown[], ...args: unknown[]) => unknown;

const tracked: WeakMap<object, TrackedList> = new WeakMap();
const markOf = (value: unknown): unknown => (isLeaf(value) ? markOfLeaf(value) : value);

/** The methods that move items, as own members of a list. */
const METHODS: PropertyDescriptorMap = Object.fromEntries(
  (['push', 'pop', 'shift', 'unshift', 'splice', 'reverse', 'sort'] as const).map((name) => {
    function value(this: unknown[], ...args: unknown[]): unknown {
      return (tracked.get(this) as TrackedList).call(Array.prototype[name] as Method, args);
    }
    return [name, { value, configurable: true, writable: true }];
  }),
);

export class TrackedList {
  /** Set by `release`: for each item, the index that it was loaded at. */
  positions: (number | undefined)[] = [];
  readonly #list: unknown[];
  #items: Item[];

  constructor(list: unknown[]) {
    this.#list = list;
    this.#items = list.map((value, from) => ({ value, from }));
    tracked.set(list, this);
    if (Object.isExtensible(list)) Object.defineProperties(list, METHODS);
  }

  /** Calls a method of the list, and does the same to the items. */
  call(method: Method, args: unknown[]): unknown {
    const { sort, splice } = Array.prototype;
    if (method === sort || this.#items.length !== this.#list.length) this.#catchUp();
    const result = method.apply(this.#list, args);
    if (method === sort) this.#catchUp();
    else
      method.apply(
        this.#items,
        args.map((value, i) => (method === splice && i < 2 ? value : { value })),
      );
    return result;
  }

  release(): void {
    for (const name of Object.keys(METHODS).reverse()) Reflect.deleteProperty(this.#list, name);
    this.#catchUp();
    this.positions = this.#items.map(({ from }) => from);
  }

  /** After what no method was seen to do. If values have only moved, come or gone, each keeps its item. Else they were assigned. */
  #catchUp(): void {
    const [items, list] = [this.#items, this.#list];
    if (items.length === list.length && items.every(({ value }, i) => value === list[i])) return;
    const matches = matchByMark(
      items.map(({ value }) => markOf(value)),
      list.map(markOf),
    );
    const areMoved = matches.filter((each) => each !== undefined).length === Math.min(items.length, list.length);
    this.#items = Array.from(list, (value, i) => ({ value, from: items[areMoved ? (matches[i] ?? -1) : i]?.from }));
  }
}

// An element as the plain data that `plainToInstance` would be given: what `@Type` and `@Transform` look at.
import type { Frame } from '../bind/frame.js';
import { childrenOf } from '../bind/values/buffered-children.js';
import type { OpenElement } from '../core.js';
import type { Transformer, Typing } from './metadata.js';

type Members = Record<string, unknown>;
type Held = NonNullable<OpenElement['held']>;

/** What the class takes under a name. */
export interface Shape {
  readonly holds: 'one' | 'array' | 'set' | 'map';
  readonly isObject: boolean;
}

/** Thrown at a decorator that asks for what may be in content that is not at hand. */
export const UNSEEN: Error = new Error('this value is not known before the end of the element');

const byHeld: WeakMap<Held, Data> = new WeakMap();
const guessed: WeakMap<Held, unknown> = new WeakMap();

/** An element of which no class has said anything yet: a text, or an object in which a repeated name is a list. */
function guess(frame: Frame, element: OpenElement): unknown {
  const { attributes, held } = element;
  if (guessed.has(held as Held)) return guessed.get(held as Held);
  const entries: [string, unknown][] = [];
  for (let i = 0; i < attributes.length; i++)
    if (!attributes.isForTools(i))
      entries.push([frame.mapping.names.attributeAt(attributes, i), attributes.valueAt(i)]);
  for (const [name, all] of childrenOf(frame, element)) {
    const values = all.map((each) => guess(frame, each));
    entries.push([name, values.length > 1 ? values : values[0]]);
  }
  const value = entries.length > 0 ? Object.fromEntries(entries) : element.text;
  guessed.set(held as Held, value);
  return value;
}

/** The data of one decorated element. Each part is worked out when it is first asked for. */
export class Data {
  readonly frame: Frame;
  /** The names that a decorator has read, which are therefore not unknown. */
  readonly read: Set<string> = new Set();
  readonly #shapeOf: (name: string) => Shape | undefined;
  readonly #types: Map<string, unknown> = new Map();
  readonly #values: Map<string, unknown> = new Map();
  /** By property, the names that its `@Transform` has read. `#reading` is those of the one that is running. */
  readonly #readFor: Map<string, Set<string>> = new Map();
  #reading: Set<string> | undefined;
  #children: Map<string, OpenElement[]> | undefined;
  #object: Members | undefined;

  constructor(frame: Frame, shapeOf: (name: string) => Shape | undefined) {
    this.frame = frame;
    this.#shapeOf = shapeOf;
    frame.keep(Data, this);
    if (frame.element.held) byHeld.set(frame.element.held, this);
  }

  /** The data of the nearest decorated element, from a frame outwards. */
  static around(frame: Frame | undefined): Data | undefined {
    let at = frame;
    while (at && !at.kept(Data)) at = at.parent;
    return at?.kept(Data) as Data | undefined;
  }

  /** Whether all the content is at hand. */
  get isWhole(): boolean {
    return this.frame.element.held?.end !== undefined;
  }

  get children(): ReadonlyMap<string, readonly OpenElement[]> {
    this.#children ??= childrenOf(this.frame, this.frame.element);
    return this.#children;
  }

  /** Attributes and child elements by name, with texts unconverted. */
  get object(): Members {
    this.#object ??= this.#view();
    return this.#object;
  }

  /** What `@Type` gives for a property of this object. */
  typeOf(property: string, typing: Typing): unknown {
    if (typing.fixed) return typing.fixed.type;
    if (!this.#types.has(property))
      this.#types.set(property, typing.typeFor({ object: this.object, newObject: this.frame.target?.value, property }));
    return this.#types.get(property);
  }

  /** Runs the `@Transform` of a property. */
  transform(property: string, transformer: Transformer | undefined, value: unknown): unknown {
    this.#reading = this.#readFor.get(property) ?? new Set();
    this.#readFor.set(property, this.#reading);
    try {
      return transformer?.(value, this.object);
    } finally {
      this.#reading = undefined;
    }
  }

  /** The names that the `@Transform` of a property has read. */
  readFor(property: string): Iterable<string> {
    return this.#readFor.get(property) ?? [];
  }

  /** Has child objects worked out anew, now that their own classes have told lists from single values. */
  refresh(): void {
    this.#values.clear();
  }

  #view(): Members {
    const { element, mapping } = this.frame;
    const { attributes } = element;
    const view: Members = {};
    const define = (name: string, find: () => unknown): void => {
      const get = (): unknown => {
        this.read.add(name);
        this.#reading?.add(name);
        if (!this.#values.has(name)) this.#values.set(name, find());
        return this.#values.get(name);
      };
      const set = (value: unknown): unknown => this.#values.set(name, value);
      Object.defineProperty(view, name, { get, set, enumerable: true, configurable: true });
    };
    for (let i = 0; i < attributes.length; i++)
      if (!attributes.isForTools(i)) define(mapping.names.attributeAt(attributes, i), () => this.#attribute(i));
    for (const [name, all] of this.children) define(name, () => this.#elements(all, this.#shapeOf(name)));
    if (this.isWhole) return view;
    return new Proxy(view, {
      get: (_view, name) => {
        if (typeof name === 'string' && !(name in view) && this.#shapeOf(name)) throw UNSEEN;
        return Reflect.get(view, name);
      },
    });
  }

  #attribute(index: number): string | undefined {
    const { element, run, graph } = this.frame;
    const { attributes, held, parent } = element;
    if (run.element === element) return attributes.valueAt(index);
    // Past the start tag, its variables have been reported.
    if (held) return graph.digester.dispatcher.peek(held, parent as OpenElement).attributes.valueAt(index);
    return run.quietly(element, () => attributes.valueAt(index));
  }

  #elements(all: readonly OpenElement[], shape: Shape | undefined): unknown {
    const values = all.map((each) => {
      const bound = byHeld.get(each.held as Held);
      if (bound) return { ...bound.object };
      const value = shape && !shape.isObject ? each.text : guess(this.frame, each);
      return shape?.isObject && value === '' ? {} : value;
    });
    if (shape?.holds === 'map')
      return Object.fromEntries(all.map((each, i) => [each.attributes.get('name'), values[i]]));
    return values.length > 1 || (shape && shape.holds !== 'one') ? values : values[0];
  }
}

import type { OpenElement } from '../../core.js';
import type { Field } from '../../mapping/mapping.js';
import type { Frame } from '../frame.js';
import { Target } from './target.js';

/** The caller's own object, which is changed only by a load that succeeds. */
export class RootTarget extends Target {
  readonly #changes: (() => unknown)[] = [];
  readonly #loans: { readonly child: Frame; readonly call: () => unknown }[] = [];
  #restore: (() => void) | undefined;

  override set(field: Field, value: unknown, element: OpenElement): void {
    this.#changes.push(() => super.set(field, value, element));
  }

  override change(element: OpenElement, doing: string, action: () => unknown, given?: unknown): boolean {
    this.#changes.push(() => super.change(element, doing, action, given));
    return true;
  }

  override lend(child: Frame, doing: string, action: () => unknown): boolean {
    this.#loans.push({ child, call: () => super.change(child.element, doing, action, child.value) });
    return true;
  }

  /** Hands the root to the children that asked for it, since validation expects the links to parents. */
  beforeValidation(): void {
    const { gaps, run } = this.graph;
    if (this.#loans.length > 0 && run.report.errors === 0) this.#restore = snapshotOf(this.value as object);
    for (const { child, call } of this.#loans.splice(0)) {
      if (run.report.errors === 0) call();
      else gaps.addAll(child.value);
    }
  }

  /** Makes the changes, or takes back what the children did. */
  afterValidation(): void {
    const { report } = this.graph.run;
    if (report.errors > 0) this.#restore?.();
    for (const change of this.#changes.splice(0)) if (report.errors === 0) change();
  }
}

/** Gives what puts an object's own fields back as they are now, and the lists, Sets, Maps and Records in them. */
function snapshotOf(root: object): () => void {
  const isContainer = (value: unknown): value is object =>
    Array.isArray(value) ||
    value instanceof Set ||
    value instanceof Map ||
    Object.getPrototypeOf(value ?? 0) === Object.prototype;
  const held = Object.values(Object.getOwnPropertyDescriptors(root)).map(({ value }): unknown => value);
  const restorers = [root, ...held.filter(isContainer)].map(restorerOf);
  return () => {
    for (const restore of restorers) restore();
  };
}

function restorerOf(object: object): () => void {
  const members = Object.getOwnPropertyDescriptors(object);
  const entries = object instanceof Map || object instanceof Set ? [...object.entries()] : [];
  return () => {
    for (const key of Reflect.ownKeys(object)) if (!Object.hasOwn(members, key)) Reflect.deleteProperty(object, key);
    for (const [key, member] of Object.entries(members)) Reflect.defineProperty(object, key, member);
    if (object instanceof Map || object instanceof Set) object.clear();
    for (const [key, value] of entries) {
      if (object instanceof Map) object.set(key, value);
      else if (object instanceof Set) object.add(value);
    }
  };
}

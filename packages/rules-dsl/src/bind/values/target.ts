// The objects that steps fill. Every change to one goes through here, so that a step need not know whose object it is.
import { Bean, callMethod, type OpenElement, type Origin, originOf, RuleError, tagOf } from '../../core.js';
import { type Field, isAbsent } from '../../mapping/mapping.js';
import type { Schema } from '../../schemas/schema.js';
import type { Frame, NoteKind } from '../frame.js';
import type { Graph } from '../graph.js';
import { reportTwice } from '../mistakes/repeated-or-missing.js';
import type { Spot } from './set-value.js';

type Members = Record<string, unknown>;

/** Where a value was given. */
type Given = Pick<OpenElement, 'source' | 'offset' | 'name'>;

/** The Map or Record that a property holds. Throws if it holds none. */
export function keyedIn(object: unknown, property: string): Map<unknown, unknown> | Members {
  const held = (object as Members)[property];
  if (typeof held === 'object' && held !== null && !Array.isArray(held)) return held as Members;
  const bean = new Bean(object);
  if (!(property in (object as object))) throw bean.lacks('property', property);
  throw new RuleError(`"${property}" of ${bean.className} needs a Map or a Record as its initial value`);
}

/** Puts a value into a Map or Record. */
export function put(keyed: Map<unknown, unknown> | Members, key: unknown, value: unknown): void {
  if (keyed instanceof Map) keyed.set(key, value);
  else keyed[key as string] = value;
}

/** Sets a property through its setter, else by assignment. Gives what the setter does. */
export function assign(object: unknown, property: string, setter: string | undefined, value: unknown): unknown {
  if (setter !== undefined) return callMethod(object, setter, [value]);
  (object as Members)[property] = value;
  return undefined;
}

function write(object: unknown, { property, setter, within }: Field, value: unknown): unknown {
  return within === undefined
    ? assign(object, property as string, setter, value)
    : put(keyedIn(object, within), property, value);
}

/** An object that is being filled. */
export class Target {
  readonly graph: Graph;
  readonly value: unknown;
  /** The frame that made it, unless the caller or another kind of rule did. */
  readonly frame: Frame | undefined;
  #given: Map<string, Given> | undefined;

  constructor(graph: Graph, value: unknown, frame?: Frame) {
    this.graph = graph;
    this.value = value;
    this.frame = frame;
  }

  get origin(): Origin | undefined {
    return this.frame ? this.frame.origin : originOf(this.value);
  }

  /** Records where one of its values came from. */
  note(property: string | undefined, value: unknown, spot: Spot, kind?: NoteKind): void {
    if (this.frame) this.frame.note(property, value, spot, kind);
    else if (this.value) this.graph.run.noteIn(this.value, property, value, spot.element, spot.attribute, kind);
  }

  /** Whether it only stands in for an object that there is not. */
  get isMissing(): boolean {
    return false;
  }

  /** The schema that the object is the input of. */
  get input(): Schema | undefined {
    return this.frame?.mapping.input;
  }

  /** Sets a field to its final value. */
  set(field: Field, value: unknown, element: OpenElement): void {
    try {
      if (field.within !== undefined && this.input) (this.value as Members)[field.within] ??= {};
      if (write(this.value, field, value) instanceof Promise) this.graph.run.notAwaited(element, `${field.setter}()`);
    } catch (cause) {
      this.graph.run.failed(element, cause, `setting "${field.name}"`, this.value);
      this.graph.gaps.addField(this.value, field);
    }
  }

  /** Changes the object by the user's code, and reports what that throws. Gives false if it did. `given` is what that code is handed. */
  change(element: OpenElement, doing: string, action: () => unknown, given?: unknown): boolean {
    try {
      if (action() instanceof Promise) this.graph.run.notAwaited(element, doing);
      return true;
    } catch (cause) {
      this.graph.run.failed(element, cause, doing, this.value, given);
      return false;
    }
  }

  /** Like `change`, for a method of `child` that is given the object. */
  lend(child: Frame, doing: string, action: () => unknown): boolean {
    return this.change(child.element, doing, action, child.value);
  }

  /** Where an element gave what a key stands for. */
  givenAt(key: string): Given | undefined {
    return this.#given?.get(key);
  }

  markGiven(key: string, { source, offset, name }: OpenElement): void {
    this.#given = (this.#given ?? new Map()).set(key, { source, offset, name });
  }

  /** Notes that an element gives a single value, and reports it if another element or an attribute has done so. */
  claim(element: OpenElement, property: string, subject?: string): void {
    const { frame } = this;
    const earlier = this.givenAt(property);
    const attribute = !earlier && frame ? attributeFor(frame, property) : undefined;
    const first = earlier
      ? { element: earlier }
      : frame && attribute !== undefined && { element: frame.element, attribute };
    if (first) reportTwice(this.graph.run, element, undefined, subject ?? tagOf(element.name), first);
    else this.markGiven(property, element);
  }
}

/** The attribute of a frame's element that has set a property, if there is one. */
export function attributeFor(
  { mapping, target, element: { attributes } }: Frame,
  property: string,
): string | undefined {
  for (let i = 0; i < attributes.length; i++) {
    const name = mapping.names.attributeAt(attributes, i);
    for (const fields of mapping.fields) {
      if (fields.place !== 'attribute' || !attributes.wasRead(i) || fields.propertyOf(name) !== property) continue;
      if (!isAbsent(mapping, fields.find(name, target?.value as object), attributes.valueAt(i)))
        return attributes.nameAt(i);
    }
  }
  return undefined;
}

/** Stands for an object that could not be made. Nothing is done to it. */
export class MissingTarget extends Target {
  override get isMissing(): boolean {
    return true;
  }

  override change(): boolean {
    return true;
  }
}

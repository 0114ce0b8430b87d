import type { $ZodType } from 'zod/v4/core';
import type { Slot } from '../compile/binder.js';
import { lastNameOf, type OpenElement, type Origin, subjectOf, suggest, tagOf } from '../core.js';
import { coreOf, optionsOf, runs } from '../schemas/inspect.js';
import type { Reference } from '../schemas/ref.js';
import { placeOfProperty } from '../validate/locate.js';
import type { Holder } from './frame.js';
import type { Session } from './session.js';
import { checkAndStore, store } from './store.js';

/** A value that names another element. */
interface Use {
  readonly holder: Holder;
  readonly slot: Slot;
  readonly element: OpenElement;
  readonly attribute: string | undefined;
  readonly name: string;
}

/** The objects that one reference may mean. It is `partial` if a mistake may have kept one out. */
interface Index {
  readonly byName: Map<string, Origin>;
  partial: boolean;
}

type Members = Record<string, unknown>;

/** Binds the `ref()`s of one parse, once all objects are known. */
export class References {
  /** Those of all objects that were made. */
  readonly origins: Origin[] = [];
  readonly #session: Session;
  readonly #schemas: ($ZodType | undefined)[] = [];
  readonly #uses: Use[] = [];
  #indexes: Map<Reference, Index> | undefined;
  /** Each use in a schema's input, with its target and what that was before its own schema ran. */
  readonly #bound: (readonly [Use, Origin, object])[] = [];

  constructor(session: Session) {
    this.#session = session;
  }

  /** Takes note of an object that a reference may mean. */
  offer(origin: Origin, schema: $ZodType | undefined): void {
    this.origins.push(origin);
    this.#schemas.push(schema);
  }

  add(use: Use): void {
    const session = this.#session;
    if (session.streamed === 'outside') return;
    this.#uses.push(use);
    // The holder's schema cannot run before the reference is bound.
    if (use.holder.object && !session.isWaiting) session.later(() => {});
  }

  /** Binds the references in the inputs of schemas, so that those can run. */
  bindInputs(): void {
    for (const use of this.#uses) {
      const target = use.holder.object && this.#resolve(use);
      if (!target?.object) continue;
      store(this.#session, use.holder, use.slot, use.element, target.object);
      if (use.holder.origin)
        this.#session.run.note(use.holder.origin, use.slot.property, use.name, use.element, use.attribute, true);
      this.#bound.push([use, target, target.object]);
    }
  }

  /** Binds all references to what the schemas made. */
  bindOutputs(): void {
    for (const [{ holder, slot }, { object: output }, input] of this.#bound) {
      const made = holder.origin?.object as Members | undefined;
      if (output === input) continue;
      // Where a transform has moved the reference or frozen its holder, the input stays, and is made equal instead.
      if (made?.[slot.property as string] !== input || !Reflect.set(made, slot.property as string, output))
        Object.assign(input, output);
    }
    for (const use of this.#uses) {
      const target = use.holder.object ? undefined : this.#resolve(use);
      if (target)
        checkAndStore(this.#session, use.holder, use.slot, use.element, use.attribute, target.object, use.name);
    }
  }

  #resolve({ holder, slot, element, attribute, name }: Use): Origin | undefined {
    const { run, damage } = this.#session;
    const { byName, partial } = this.#indexOf(slot.conversion.reference as Reference);
    const target = byName.get(name);
    if (target) return target;
    damage.add(holder.value, slot.within ?? slot.property);
    if (partial || damage.hasName(name)) return undefined;
    const subject = subjectOf(element.name, attribute, element.variables?.get(attribute ?? '')?.names);
    const help = suggest(name, [...byName.keys()]) ?? 'the file has no element that it could name';
    const message = `${subject} refers to ${run.quote(element, attribute, name)}, but nothing has that name`;
    run.complain(element, {
      code: 'unknown-reference',
      attribute,
      message,
      help: run.secrets.redact(help, element.source),
    });
    return undefined;
  }

  #indexOf(reference: Reference): Index {
    this.#indexes ??= new Map();
    let index = this.#indexes.get(reference);
    if (index) return index;
    index = { byName: new Map(), partial: false };
    this.#indexes.set(reference, index);
    const target = reference.target();
    for (const [i, origin] of this.origins.entries()) {
      const schema = this.#schemas[i];
      if (typeof target === 'function' ? origin.object instanceof target : schema && makes(schema, target))
        this.#enter(index, origin, reference.by);
    }
    return index;
  }

  #enter(index: Index, origin: Origin, by: string | undefined): void {
    const { run, damage } = this.#session;
    const object = origin.object as Members;
    const properties = by === undefined ? ['name', 'id'] : [by];
    if (properties.some((property) => damage.has(object, property))) index.partial = true;
    const property = properties.find(
      (each) => /^(?:string|number|bigint)$/.test(typeof object[each]) && object[each] !== '',
    );
    if (property === undefined || damage.has(object, property)) return;
    const name = String(object[property]);
    const first = index.byName.get(name);
    if (!first) index.byName.set(name, origin);
    else {
      const element = tagOf(lastNameOf(origin.path));
      run.report.add({
        code: 'duplicate-name',
        message: `there is already a ${element} with the ${property} "${run.secrets.redact(name, origin.source)}"`,
        at: placeOfProperty(origin, property, object[property]),
        path: origin.path,
        help: 'rename one of them, so that a reference can tell them apart',
        related: { at: placeOfProperty(first, property, object[property]), message: 'the first is here' },
      });
    }
  }
}

/** Whether the objects of a node's schema are those that a reference asks for. */
function makes(schema: $ZodType, target: $ZodType): boolean {
  return (
    runs(schema, coreOf(target)) ||
    runs(target, coreOf(schema)) ||
    optionsOf(coreOf(target)).some((option) => makes(schema, option))
  );
}

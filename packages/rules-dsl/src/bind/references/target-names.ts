import { type AnyClass, locate, Member, type Origin, tagOf } from '../../core.js';
import type { Reference } from '../../schemas/built-in/ref.js';
import { convertOrRefused } from '../../schemas/conversion/conversion.js';
import { Schema } from '../../schemas/schema.js';
import type { Frame } from '../frame.js';
import type { Graph } from '../graph.js';
import { leniencyAt } from '../values/set-value.js';

/** An object that a reference may mean. */
export interface Candidate {
  readonly origin: Origin;
  /** The instance, or the input of a schema. */
  readonly object: object;
  /** Its key in a record. */
  readonly key: string | undefined;
  /** The schema that the key goes through. */
  readonly keys: Schema | undefined;
  readonly isKeySecret: boolean;
  /** Set if a schema is to replace `object`. */
  readonly frame: Frame | undefined;
  /** The length of the queue at its end tag. */
  readonly lastTask: number;
}

/** A candidate under one of its names. */
interface Entry {
  readonly candidate: Candidate;
  /** What gave the name. */
  readonly property: string;
  /** Another that has the same name, where that is a mistake only if it is used. */
  twin?: Entry;
  /** Whether the name may not be shown, once that has been asked. */
  isSecret?: boolean;
}

function isSecret(entry: Entry): boolean {
  const { candidate, property } = entry;
  entry.isSecret ??= property === 'key' ? candidate.isKeySecret : Member.hides(candidate.object, property);
  return entry.isSecret;
}

const nameFrom = (value: unknown): string | undefined =>
  /^(?:string|number|bigint)$/.test(typeof value) && value !== '' ? String(value) : undefined;

/** Whether two items of one record have one key, which the record itself reports. */
const repeatsKey = ({ candidate: a, property }: Entry, { candidate: b, property: other }: Entry): boolean =>
  a.key !== undefined &&
  (a.key === b.key || (property === 'key' && other === 'key')) &&
  a.origin.path === b.origin.path &&
  !!a.frame &&
  a.frame.outer === b.frame?.outer;

/** The objects that one `ref()` may mean. Each goes by the name that the file gives it, and by those that it comes to have. */
export class NameIndex {
  /** Set if a mistake may have kept a name out. */
  isPartial: boolean = false;
  readonly #graph: Graph;
  readonly #properties: readonly string[];
  readonly #written: Map<string, Entry> = new Map();
  readonly #derived: Map<string, Entry> = new Map();
  /** Those whose outputs have not been looked at, and how many of them have been handed out to be completed. */
  #waiting: Candidate[] = [];
  #started: number = 0;
  /** Those whose keys go through the user's code, which is run only for a name that nothing else has. */
  readonly #rekeyed: Candidate[] = [];
  /** Those that count only if a transform makes an instance of the class. */
  readonly #unproven: Map<Candidate, AnyClass> = new Map();

  constructor(graph: Graph, reference: Reference, candidates: readonly Candidate[]) {
    this.#graph = graph;
    this.#properties = reference.by === undefined ? ['name', 'id'] : [reference.by];
    const target = reference.target();
    const verdicts = new Map<Schema, boolean>();
    const fits = (input: Schema): boolean => {
      if (!verdicts.has(input))
        verdicts.set(input, typeof target !== 'function' && input.makesSameAs(Schema.of(target)));
      return verdicts.get(input) as boolean;
    };
    for (const candidate of candidates) {
      const input = candidate.frame?.mapping.input;
      const isInstance = typeof target === 'function' && candidate.origin.value instanceof target;
      if (isInstance || (input && fits(input))) this.#enter(candidate);
      else if (typeof target === 'function' && candidate.frame?.mapping.schema?.reshapes) {
        this.#unproven.set(candidate, target);
        this.#waiting.push(candidate);
      }
    }
  }

  find(name: string): Candidate | undefined {
    if (!this.#written.has(name) && !this.#derived.has(name))
      for (const candidate of this.#rekeyed.splice(0)) this.#addFinalKey(candidate);
    const entry = this.#written.get(name) ?? this.#derived.get(name);
    if (entry?.twin) this.#reportDuplicate(name, entry, entry.twin);
    return entry?.candidate;
  }

  /** Those whose schemas may give them another name. Each is handed out once. */
  *unfinished(): Generator<Candidate> {
    while (this.#started < this.#waiting.length) yield this.#waiting[this.#started++] as Candidate;
  }

  /** Adds the names of the outputs that are known. For an element that is still under way, its name's own schema is asked. */
  addOutputs(outputOf: (candidate: Candidate) => { readonly value: unknown } | 'busy' | undefined): void {
    const waiting = this.#waiting;
    this.#waiting = [];
    this.#started = 0;
    for (const candidate of waiting) {
      const output = outputOf(candidate);
      const type = this.#unproven.get(candidate);
      if (!output || output === 'busy') {
        if (!type) this.#addFields(candidate, false);
      } else if (!type || output.value instanceof type) {
        if (type) this.#addDerived(candidate, (property) => Reflect.get(candidate.object, property));
        // A transform of the whole object may have moved or dropped the name that its field came to.
        if (!this.#addDerived(candidate, (property) => Object(output.value)[property]))
          this.#addFields(candidate, false);
      }
    }
  }

  help(name: string): string {
    return this.#graph.run.suggester.suggest(name, this.#names()) ?? 'the file has no element that it could name';
  }

  *#names(): Generator<string> {
    for (const [name, entry] of this.#written) if (!isSecret(entry)) yield name;
    for (const [name, entry] of this.#derived) if (!this.#written.has(name) && !isSecret(entry)) yield name;
  }

  #enter(candidate: Candidate): void {
    const { gaps } = this.#graph;
    const { object, key, frame } = candidate;
    const hasLostName = this.#properties.some((property) => gaps.has(object, property));
    if (hasLostName) this.isPartial = true;
    const property = this.#writtenBy(object);
    if (property !== undefined && !gaps.has(object, property)) {
      const name = String(Reflect.get(object, property));
      const first = this.#written.get(name);
      if (first) this.#reportDuplicate(name, first, { candidate, property });
      else this.#written.set(name, { candidate, property });
    }
    if (key !== undefined) this.#add(key, { candidate, property: 'key' });
    if (candidate.keys?.parser.isPure) this.#addFinalKey(candidate);
    else if (candidate.keys) this.#rekeyed.push(candidate);
    // A default does not stand in for a name that a mistake kept out.
    if (!frame || hasLostName) return;
    this.#addFields(candidate, true);
    const { schema, input } = frame.mapping;
    // Its schema will report the missing name, unless a `catch` lets that pass.
    const lacksName = (each: string): boolean =>
      Reflect.get(object, each) === undefined && input?.fields?.get(each)?.isOptional === false;
    if (this.#properties.some(lacksName) && leniencyAt(frame) !== 'catch') this.isPartial = true;
    if (schema?.reshapes || this.#properties.some((each) => input?.field(each)?.parser.isPure === false))
      this.#waiting.push(candidate);
  }

  /** Adds the key as the record will have it. */
  #addFinalKey(candidate: Candidate): void {
    const { key, keys } = candidate;
    if (key === undefined || !keys?.conversion) return;
    const name = nameFrom(keys.parser.outputFor(convertOrRefused(keys.conversion, key)));
    if (name !== undefined) this.#add(name, { candidate, property: 'key' });
  }

  /** The property by which the file names an object. */
  #writtenBy(object: object): string | undefined {
    return this.#properties.find((each) => nameFrom(Reflect.get(object, each)) !== undefined);
  }

  /** Runs the schemas of the naming fields alone. */
  #addFields(candidate: Candidate, onlyPure: boolean): void {
    this.#addDerived(candidate, (property) => {
      const field = candidate.frame?.mapping.input?.field(property);
      if (!field || (onlyPure && !(field.parser.isPure && (field.hasDefault || field.reshapes)))) return undefined;
      return field.parser.outputFor(Reflect.get(candidate.object, property));
    });
  }

  /** Gives false if no property has a name. */
  #addDerived(candidate: Candidate, read: (property: string) => unknown): boolean {
    for (const property of this.#properties) {
      const name = nameFrom(read(property));
      if (name === undefined) continue;
      this.#add(name, { candidate, property });
      return true;
    }
    return false;
  }

  #add(name: string, entry: Entry): void {
    const first = this.#derived.get(name);
    if (!first) this.#derived.set(name, entry);
    else if (first.candidate !== entry.candidate && !repeatsKey(first, entry)) first.twin ??= entry;
  }

  #reportDuplicate(name: string, first: Entry, second: Entry): void {
    const { run } = this.#graph;
    const placeOf = ({ candidate, property }: Entry): ReturnType<typeof locate> =>
      locate(candidate.object, candidate.origin, [property]);
    const { origin, object } = second.candidate;
    const [at, other] = [placeOf(second), placeOf(first)];
    const tag = tagOf(locate(object, origin, []).name);
    run.complain(at.element, {
      code: 'duplicate-name',
      attribute: at.attribute,
      message: `there is already a ${tag} with the ${second.property} ${isSecret(second) || isSecret(first) ? '•••' : JSON.stringify(name)}`,
      help: 'rename one of them, so that a reference can tell them apart',
      related: { element: other.element, attribute: other.attribute, message: 'the first is here' },
    });
  }
}

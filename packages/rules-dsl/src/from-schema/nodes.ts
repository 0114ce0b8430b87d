// Derives nodes from a schema: the same ones that the builders make.
import type { Conventions } from '../compile/compiled-tree.js';
import { defaultPlace } from '../mapping/mapping.js';
import { Names } from '../mapping/names/names.js';
import { type Node, nodeOf, withStep } from '../nodes/node.js';
import { faultOfMeta } from '../schemas/meta-faults.js';
import type { Schema } from '../schemas/schema.js';
import { Lazy } from '../steps/makers/lazy.js';
import { Raw } from '../steps/makers/raw.js';
import { Text } from '../steps/makers/text.js';
import { TextOr } from '../steps/makers/text-or-object.js';
import { withLeniency } from '../steps/options/from-metadata.js';
import { WholeSchema } from '../steps/validation/whole-schema.js';
import { withConstraints } from './constraints.js';
import { type Derivation, type Path, Refusal, refuse } from './derivation.js';
import { objectNode } from './objects.js';
import { takesText, unionNode } from './unions.js';

/** A recursive schema that makes new schemas as it goes is followed this deep and this far at once, and further as a file needs. */
const EAGER_DEPTH: number = 12;
const EAGER_OBJECTS: number = 2000;
/** A file uses few of the options of a larger `choice()`, so each is worked out when a file first has it. */
const EAGER_OPTIONS: number = 8;

/** The node for the element that holds a schema's value. */
export function nodeFor(schema: Schema, { as, namespaces }: Conventions): Node {
  const names = new Names(namespaces);
  return new Nodes((name) => defaultPlace({ as, names }, name)).nodeFor(schema, []);
}

class Nodes implements Derivation {
  /** The nodes of the object schemas met so far. One that is `undefined` is under way. */
  readonly #known: Map<Schema, Node | undefined> = new Map();
  readonly placeOf: Derivation['placeOf'];

  constructor(placeOf: Derivation['placeOf']) {
    this.placeOf = placeOf;
  }

  nodeFor(schema: Schema, path: Path): Node {
    const { conversion } = schema;
    const fault = faultOfMeta(schema);
    if (fault) refuse(path, fault);
    if (schema.tag !== undefined) refuse(path, 'a "tag" is for a field of an object, or for the items of a list there');
    if (schema.isElement) return nodeOf(new Raw('element', schema));
    if (conversion?.reference) refuse(path, 'a ref() cannot be an item of a list; make it the field of an object');
    if (!conversion) return this.#composite(schema, path);
    const text = nodeOf(new Text(schema));
    const composite = schema.isComposite && this.attempt(() => this.#composite(schema, path));
    if (!composite) return text;
    return takesText(schema) ? composite : nodeOf(new TextOr(text, composite));
  }

  nodeForOption(option: Schema, count: number, path: Path): Node {
    const isLate = count > EAGER_OPTIONS && option.isLazy && !option.conversion;
    return isLate ? nodeOf(new Lazy(() => this.nodeFor(option, path), option)) : this.nodeFor(option, path);
  }

  attempt<T>(make: () => T): T | undefined {
    const known = this.#known;
    const before = new Set(known.keys());
    try {
      return make();
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      for (const schema of known.keys()) if (!before.has(schema)) known.delete(schema);
      return undefined;
    }
  }

  #composite(schema: Schema, path: Path): Node {
    const known = this.#known;
    const { core, meta } = schema;
    // A wrapper may say `pairs` of an object that is also used without.
    const key = meta.pairs === core.meta.pairs ? core : schema;
    const get = (): Node => {
      let node = known.get(key);
      if (node) return node;
      known.set(key, undefined);
      node = core.fields ? objectNode(core, meta, path, this) : unionNode(core, path, this);
      known.set(key, node);
      return node;
    };
    const isLate = known.has(key)
      ? known.get(key) === undefined
      : path.length >= EAGER_DEPTH || known.size > EAGER_OBJECTS;
    const node = withStep(isLate ? nodeOf(new Lazy(get)) : get(), new WholeSchema(schema));
    return withConstraints(withLeniency(node, meta), meta, path);
  }
}

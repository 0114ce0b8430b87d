import { type Condition, type Mode, type Program, programOf } from '../bind/program.js';
import { RuleError } from '../core.js';
import { BY_INSTANCE } from '../mapping/declarations.js';
import type { Draft, Mapping } from '../mapping/mapping.js';
import type { Names } from '../mapping/names/names.js';
import { spellingOf } from '../mapping/names/spelling.js';
import { type Actions, type Compiler, type Maker, type Node, type Step, specialise, withStep } from '../nodes/node.js';
import type { Schema } from '../schemas/schema.js';
import { RESULT } from '../steps/links/result.js';
import { NIL } from '../steps/options/nil.js';
import { SECRECY } from '../steps/options/secret.js';
import { DEFAULTS } from '../steps/properties/defaults.js';
import { PARSE } from '../steps/validation/parse.js';
import { PARSE_EARLY } from '../steps/validation/parse-early.js';

/** The steps that no builder says. Each reads the mapping, and does nothing where that has no use for it. */
const IMPLIED: readonly Step[] = [DEFAULTS, PARSE, PARSE_EARLY, NIL, SECRECY, RESULT];

/** Compiles the nodes of one tree: each once for each schema that it is mounted under, so that recursion ends. */
export class NodeCompiler {
  readonly names: Names;
  readonly isEmptyAbsent: boolean;
  readonly as: Draft['as'];
  readonly #made: WeakMap<Node, Map<Schema | undefined, CompiledNode>> = new WeakMap();

  constructor(names: Names, isEmptyAbsent: boolean = false, as?: Draft['as']) {
    this.names = names;
    this.isEmptyAbsent = isEmptyAbsent;
    this.as = as;
  }

  compile(node: Node, around: Schema | undefined): CompiledNode {
    const made = this.#made.get(node) ?? new Map<Schema | undefined, CompiledNode>();
    const compiled = made.get(around) ?? new CompiledNode(node, around, this);
    this.#made.set(node, made.set(around, compiled));
    return compiled;
  }
}

/** A node's mapping, and what its steps do. It holds nothing of any one load. */
export class CompiledNode {
  readonly maker: Maker;
  readonly mapping: Mapping;
  readonly spelling: ReturnType<typeof spellingOf>;
  readonly #node: Node;
  readonly #around: Schema | undefined;
  readonly #compiler: NodeCompiler;
  readonly #steps: readonly (readonly [Step, Actions])[];
  /** The nodes that steps have added for child elements. */
  readonly #added: Map<string, Node> = new Map();
  readonly #additions: Parameters<Compiler['addToChild']>[] = [];
  /** The node's own children, by their keys in the file. */
  readonly #own: ReadonlyMap<string, Node>;
  readonly #variants: Map<Node, CompiledNode> = new Map();
  readonly #programs: Map<Mode, { [C in Condition]?: Program }> = new Map();
  #refusal: string | undefined;
  #recent: { readonly mode: Mode; readonly program: Program } | undefined;
  #children: ReadonlyMap<string, CompiledNode> | undefined;

  constructor(node: Node, around: Schema | undefined, nodes: NodeCompiler) {
    this.maker = node.maker;
    this.#node = node;
    this.#around = around;
    this.#compiler = nodes;
    this.#own = spelt(node.children, nodes.names);
    const draft = new Blank(nodes, () => this.#compileChildren());
    const compiler: Compiler = {
      around,
      addChild: (key, child) => this.#added.set(key, child),
      addToChild: (...addition) => this.#additions.push(addition),
      hasChild: (key) => this.#own.has(key) || this.#added.has(key),
      refuse: (why) => {
        this.#refusal = why;
      },
      mappingAs: (inner) => this.as(inner).mapping,
    };
    const said = [...node.steps, ...node.links];
    const steps = [node.maker, ...said.filter((step) => !step.comesLast), ...said.filter((step) => step.comesLast)];
    this.#steps = [...steps, ...IMPLIED].map((step) => [step, step.compile(draft, compiler)]);
    this.mapping = draft;
    this.spelling = spellingOf(draft);
  }

  /** The nodes for the elements within, by key. */
  get children(): ReadonlyMap<string, CompiledNode> {
    if (this.#refusal !== undefined) throw new RuleError(this.#refusal);
    return this.#compileChildren();
  }

  #compileChildren(): ReadonlyMap<string, CompiledNode> {
    this.#children ??= new Map(
      [...this.#childNodes()].map(([key, child]) => [
        key,
        this.#compiler.compile(child, key.startsWith('*/') ? undefined : this.mapping.input),
      ]),
    );
    return this.#children;
  }

  #childNodes(): Map<string, Node> {
    const nodes = new Map([...this.#added, ...this.#own]);
    const any = nodes.get('?');
    for (const [name, step, otherwise] of this.#additions)
      nodes.set(name, withStep(nodes.get(name) ?? (any?.maker.givesProperty ? any : otherwise), step));
    return nodes;
  }

  /** What the element is once it has come to another node. */
  as(inner: Node): CompiledNode {
    let variant = this.#variants.get(inner);
    if (!variant) {
      variant = new CompiledNode(specialise(this.#node, inner), this.#around, this.#compiler);
      this.#variants.set(inner, variant);
    }
    return variant;
  }

  program(mode: Mode, condition: Condition): Program {
    if (condition === 'sound' && this.#recent?.mode === mode) return this.#recent.program;
    const programs = this.#programs.get(mode) ?? {};
    const program = programs[condition] ?? programOf(this.#steps, this.mapping, mode, condition);
    this.#programs.set(mode, Object.assign(programs, { [condition]: program }));
    if (condition === 'sound') this.#recent = { mode, program };
    return program;
  }
}

function spelt(children: ReadonlyMap<string, Node>, names: Names): ReadonlyMap<string, Node> {
  if (!names.naming) return children;
  const byName = new Map<string, Node>();
  for (const [key, child] of children) {
    const name = child.hasFieldName ? names.spell(key) : key;
    if (byName.has(name)) throw new RuleError(`with the option "naming", "${key}" is one of two rules for <${name}>`);
    byName.set(name, child);
  }
  return byName;
}

/** The mappings of some nodes. */
export function mappingsOf(nodes: ReadonlyMap<string, CompiledNode>): ReadonlyMap<string, Mapping> {
  return new Map([...nodes].map(([key, { mapping }]) => [key, mapping]));
}

/** A class, so that all mappings have one shape although `children` is a getter. */
class Blank implements Draft {
  readonly names: Names;
  readonly isEmptyAbsent: boolean;
  readonly as: Draft['as'];
  unknown: Draft['unknown'] = undefined;
  readonly ignored: Draft['ignored'] = new Set();
  isNillable: boolean = false;
  tag: Draft['tag'] = undefined;
  isOrdered: boolean = false;
  wildcard: Draft['wildcard'] = undefined;
  attributeWildcard: Draft['attributeWildcard'] = undefined;
  verify: Draft['verify'] = undefined;
  textItems: Draft['textItems'] = undefined;
  pairs: Draft['pairs'] = undefined;
  readonly childTexts: Draft['childTexts'] = new Set();
  merge: Draft['merge'] = undefined;
  classAttributes: Draft['classAttributes'] = [];
  makes: Draft['makes'] = 'nothing';
  choice: Draft['choice'] = undefined;
  schema: Draft['schema'] = undefined;
  isParsedByParent: boolean = false;
  leniency: Draft['leniency'] = undefined;
  input: Draft['input'] = undefined;
  declarations: Draft['declarations'] = BY_INSTANCE;
  readonly fields: Draft['fields'] = [];
  readonly arguments: Draft['arguments'] = new Set();
  readonly calls: Draft['calls'] = [];
  readonly links: Draft['links'] = [];
  mayBeKept: boolean = false;
  readonly reaches: Draft['reaches'] = [];
  wraps: Draft['wraps'] = undefined;
  readonly anything: Draft['anything'] = new Set();
  isSecret: Draft['isSecret'] = undefined;
  textAttribute: Draft['textAttribute'] = undefined;
  takesText: boolean = false;
  sample: Draft['sample'] = (around) => around;
  forObject: Draft['forObject'] = undefined;
  readonly #nodes: () => ReadonlyMap<string, CompiledNode>;
  #children: Draft['children'] | undefined;

  constructor({ names, isEmptyAbsent, as }: NodeCompiler, nodes: () => ReadonlyMap<string, CompiledNode>) {
    this.names = names;
    this.isEmptyAbsent = isEmptyAbsent;
    this.as = as;
    this.#nodes = nodes;
  }

  get children(): Draft['children'] {
    this.#children ??= mappingsOf(this.#nodes());
    return this.#children;
  }
}

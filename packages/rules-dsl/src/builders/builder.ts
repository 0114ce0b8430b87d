import type { $ZodObject, $ZodType } from 'zod/v4/core';
import { type Rule, suggest } from '../core.js';
import type { Said } from '../mapping/property-fields.js';
import { type LinkStep, type Maker, type Node, nodeOf, type Step, withStep } from '../nodes/node.js';
import type { Merge, PairNames } from '../schemas/meta.js';
import { requireZod, Schema } from '../schemas/schema.js';
import { Into } from '../steps/links/into.js';
import { IntoKeyed } from '../steps/links/into-keyed.js';
import { SetNext } from '../steps/links/set-next.js';
import { SetTop } from '../steps/links/set-top.js';
import { UNLINKED } from '../steps/links/unlinked.js';
import { ignore } from '../steps/options/ignore.js';
import { merge } from '../steps/options/merge.js';
import { NILLABLE } from '../steps/options/nil.js';
import { OwnRules } from '../steps/options/rule.js';
import { secret } from '../steps/options/secret.js';
import { unknown } from '../steps/options/unknown.js';
import { Body } from '../steps/properties/body.js';
import { MethodCall } from '../steps/properties/call.js';
import { Nested } from '../steps/properties/nested.js';
import { Pairs } from '../steps/properties/pairs.js';
import { Props } from '../steps/properties/props.js';
import { Rest } from '../steps/properties/rest.js';
import { Tag } from '../steps/properties/tag.js';
import { Validate } from '../steps/validation/validate.js';
import type { PropsOptions } from '../types/builders.js';
import { mount } from './mount.js';
import { argumentsOf } from './param.js';

type Schemas = Readonly<Record<string, $ZodType>>;

const BINDING_OPTIONS: readonly string[] = ['aliases', 'ignore', 'exclude', 'required', 'deprecated', 'secret'];

/** Throws for an option that does not exist, which the compiler does not catch for JavaScript users. */
export function checkOptions(options: object | undefined, known: readonly string[], of: string): void {
  const unknown = Object.keys(options ?? {}).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`${of} has no option "${unknown}": ${suggest(unknown, known)}`);
}

/** Gives a name back if it is one. */
function requireName(name: unknown, of: string): string {
  if (typeof name !== 'string' || name === '' || name === '__proto__' || name === 'constructor')
    throw new Error(`${of} needs a name, not ${String(name) || 'an empty one'}`);
  return name;
}

/** Every builder at run time. The types in `types/builders.ts` say which methods each kind of node offers. */
export class Builder {
  readonly node: Node;

  constructor(node: Node) {
    this.node = Object.freeze(node);
    Object.freeze(this);
  }

  props(schemas?: Schemas, options?: PropsOptions): Builder {
    return this.#add('props', new Props(saidOf('.props()', schemas, options)));
  }

  nested(schemas?: Schemas, options?: PropsOptions): Builder {
    return this.#add('nested', new Nested(saidOf('.nested()', schemas, options)));
  }

  pairs(schemas?: Schemas, options?: PropsOptions & PairNames): Builder {
    return this.#add('pairs', new Pairs(saidOf('.pairs()', schemas, options, ['element', 'name', 'value'])));
  }

  body(property: string, schema?: $ZodType): Builder {
    const single = schema && Schema.ofSingle(schema, `.body("${property}")`);
    return this.#add('body', new Body(requireName(property, '.body()'), single));
  }

  rest(property: string, schema?: $ZodObject): Builder {
    const object = schema && Schema.of(requireZod(schema, '.rest()'));
    if (object && object.kind !== 'object') throw new Error('.rest() takes a z.object');
    return this.#add('rest', new Rest(requireName(property, '.rest()'), object));
  }

  call(method: string, ...params: unknown[]): Builder {
    return this.#add('call', new MethodCall(requireName(method, '.call()'), argumentsOf(params, `.call("${method}")`)));
  }

  setNext(method: string): Builder {
    return this.#link(new SetNext('parent', requireName(method, '.setNext()')));
  }

  setTop(method: string): Builder {
    return this.#link(new SetTop(requireName(method, '.setTop()')));
  }

  setRoot(method: string): Builder {
    return this.#link(new SetNext('root', requireName(method, '.setRoot()')));
  }

  into(property: string, options?: { readonly key: string }): Builder {
    checkOptions(options, ['key'], '.into()');
    const name = requireName(property, '.into()');
    return this.#link(options?.key === undefined ? new Into(name) : new IntoKeyed(name, options.key));
  }

  unlinked(): Builder {
    const { maker } = this.node;
    if (maker.refuses?.('link')) throw new Error(`${maker.name}() makes no value, so it needs no .unlinked()`);
    return new Builder(withStep(this.node, UNLINKED));
  }

  children(tree: object): Builder {
    const children = mountAll(this.node.children, tree);
    return new Builder({ ...this.#taking('children'), children });
  }

  validate(schema: $ZodType): Builder {
    requireZod(schema, '.validate()');
    return this.#add('validate', new Validate(() => Schema.of(schema)));
  }

  tag(property: string): Builder {
    return this.#add('tag', new Tag(requireName(property, '.tag()')));
  }

  ignore(...names: string[]): Builder {
    return new Builder(withStep(this.node, ignore(names.map((name) => requireName(name, '.ignore()')))));
  }

  unknown(policy: 'error' | 'warn' | 'ignore'): Builder {
    return new Builder(withStep(this.node, unknown(policy)));
  }

  merge(how: Merge): Builder {
    return new Builder(withStep(this.node, merge(how)));
  }

  nillable(): Builder {
    if (this.node.links.length > 0)
      throw new Error('.nillable() comes before .into() and its kin, which then hand on null too');
    return this.#add('nillable', NILLABLE);
  }

  secret(isSecret: boolean = true): Builder {
    return new Builder(withStep(this.node, secret(isSecret)));
  }

  rule(rule: Rule): Builder {
    if (typeof rule?.begin !== 'function') throw new Error('.rule() takes an instance of Rule');
    return new Builder(withStep(this.node, new OwnRules(rule)));
  }

  #add(method: string, step: Step): Builder {
    return new Builder(withStep(this.#taking(method), step));
  }

  #link(step: LinkStep): Builder {
    const { maker, links } = this.node;
    if (maker.refuses?.('link'))
      throw new Error(`${maker.name}() makes no value, so there is none for "${step.link.member}"`);
    return new Builder({ ...this.node, links: [...links, step] });
  }

  /** The node, if its maker has a use for a method. */
  #taking(method: string): Node {
    const { maker } = this.node;
    if (maker.refuses?.(method)) throw new Error(`${maker.name}() has no .${method}()`);
    return this.node;
  }
}

function saidOf<Options extends PropsOptions>(
  of: string,
  schemas: Schemas | undefined,
  options: Options | undefined,
  more: readonly string[] = [],
): Said<Options> {
  checkOptions(options, [...BINDING_OPTIONS, ...more], of);
  const read = Object.entries(schemas ?? {}).map(
    ([name, schema]) => [name, Schema.ofSingle(schema, `"${name}" in ${of}`)] as const,
  );
  return { schemas: new Map(read), options: { ...options } as Options };
}

/** The boundary between the one class and its many types: the only place where a builder is cast. */
export function builderOf<Typed>(made: Maker | Node): Typed {
  return new Builder('maker' in made ? made : nodeOf(made)) as Typed;
}

/** The node of a builder. Throws for anything else. */
export function nodeIn(builder: unknown, what: string): Node {
  if (builder instanceof Builder) return builder.node;
  const hint =
    typeof builder === 'function' ? `write create(${builder.name})` : 'make one with create(), oneOf() or text()';
  throw new Error(`${what} is not a node: ${hint}`);
}

/** Children with the entries of a user's tree. */
export function mountAll(children: ReadonlyMap<string, Node>, tree: object): ReadonlyMap<string, Node> {
  if (typeof tree !== 'object' || tree === null || tree instanceof Builder) {
    throw new Error('A tree is an object of nodes by element name, as in { Server: create(Server) }');
  }
  return Object.entries(tree).reduce(
    (all, [key, each]) => mount(all, key, nodeIn(each, `The entry "${key}"`)),
    children,
  );
}

import type { $ZodObject, $ZodType } from 'zod/v4/core';
import { type Rule, suggest } from '../core.js';
import { mount } from '../nodes/mount.js';
import { type Binding, joinBindings, type Link, type Maker, type Node, nodeOf } from '../nodes/node.js';
import { requireConversion } from '../schemas/conversion.js';
import { coreOf, requireSchema } from '../schemas/inspect.js';
import { sourcesOf } from './param.js';

const BINDING_OPTIONS: readonly string[] = ['aliases', 'ignore', 'exclude', 'required', 'deprecated'];

/** Throws for an option that does not exist, which the compiler does not catch for JavaScript users. */
export function checkOptions(options: object | undefined, known: readonly string[], of: string): void {
  const unknown = Object.keys(options ?? {}).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`${of} has no option "${unknown}": ${suggest(unknown, known)}`);
}

/** Gives a name back if it is one. */
export function requireName(name: unknown, of: string): string {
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

  props(schemas?: Binding['schemas'], options?: Binding['options']): Builder {
    return this.#bind('props', schemas, options, BINDING_OPTIONS);
  }

  nested(schemas?: Binding['schemas'], options?: Binding['options']): Builder {
    return this.#bind('nested', schemas, options, BINDING_OPTIONS);
  }

  pairs(schemas?: Binding['schemas'], options?: Binding['options']): Builder {
    return this.#bind('pairs', schemas, options, [...BINDING_OPTIONS, 'element', 'name', 'value']);
  }

  body(property: string, schema?: $ZodType): Builder {
    if (schema) requireConversion(schema, `.body("${property}")`);
    return this.#onObject('body', { body: { property: requireName(property, '.body()'), schema } });
  }

  rest(property: string, schema?: $ZodObject): Builder {
    if (schema && coreOf(requireSchema(schema, '.rest()'))._zod.def.type !== 'object')
      throw new Error('.rest() takes a z.object');
    return this.#onObject('rest', { rest: { property: requireName(property, '.rest()'), schema } });
  }

  call(method: string, ...params: unknown[]): Builder {
    const call = { method: requireName(method, '.call()'), params: sourcesOf(params, `.call("${method}")`) };
    return this.#onObject('call', { calls: [...this.node.calls, call] });
  }

  setNext(method: string): Builder {
    return this.#link({ kind: 'next', name: requireName(method, '.setNext()') });
  }

  setTop(method: string): Builder {
    return this.#link({ kind: 'top', name: requireName(method, '.setTop()') });
  }

  setRoot(method: string): Builder {
    return this.#link({ kind: 'root', name: requireName(method, '.setRoot()') });
  }

  into(property: string, options?: { readonly key: string }): Builder {
    checkOptions(options, ['key'], '.into()');
    return this.#link({ kind: 'into', name: requireName(property, '.into()'), key: options?.key });
  }

  children(tree: object): Builder {
    return this.#onObject('children', { children: mountAll(this.node.children, tree) });
  }

  validate(schema: $ZodType): Builder {
    return this.#onObject('validate', { checks: [...this.node.checks, requireSchema(schema, '.validate()')] });
  }

  rule(rule: Rule): Builder {
    if (typeof rule?.begin !== 'function') throw new Error('.rule() takes an instance of Rule');
    return new Builder({ ...this.node, rules: [...this.node.rules, rule] });
  }

  #bind(
    step: 'props' | 'nested' | 'pairs',
    schemas: Binding['schemas'] | undefined,
    options: Binding['options'] | undefined,
    known: readonly string[],
  ): Builder {
    checkOptions(options, known, `.${step}()`);
    for (const [name, schema] of Object.entries(schemas ?? {})) requireConversion(schema, `"${name}" in .${step}()`);
    return this.#onObject(step, {
      [step]: joinBindings(this.node[step], { schemas: { ...schemas }, options: { ...options } }),
    });
  }

  #link(link: Link): Builder {
    if (this.node.maker.kind === 'group')
      throw new Error(`group() makes no value, so there is none for "${link.name}"`);
    return new Builder({ ...this.node, links: [...this.node.links, link] });
  }

  #onObject(step: string, change: Partial<Node>): Builder {
    const { kind } = this.node.maker;
    if (kind === 'text' || kind === 'raw' || (kind === 'plugin' && step !== 'validate'))
      throw new Error(`${kind}() has no .${step}()`);
    return new Builder({ ...this.node, ...change });
  }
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

// lazy(): a node that is defined later.
import type { Draft } from '../../mapping/mapping.js';
import type { Actions, Compiler, Maker, Node } from '../../nodes/node.js';

export class Lazy implements Maker {
  readonly name: string = 'lazy';
  readonly hasOwnLinks: boolean = true;
  readonly #get: () => Node;
  readonly #likeness: object | undefined;
  #node: Node | undefined;

  constructor(get: () => Node, likeness?: object) {
    this.#likeness = likeness;
    this.#get = get;
  }

  compile(mapping: Draft, compiler: Compiler): Actions {
    mapping.makes = 'choice';
    mapping.choice = { isLazy: true, likeness: this.#likeness, cases: () => [compiler.mappingAs(this.choose())] };
    return {};
  }

  choose(): Node {
    this.#node ??= this.#get();
    return this.#node;
  }
}

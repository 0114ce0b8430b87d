// decorated(): makes an instance, and goes on with the rules that the decorators of its class give.
import type { Frame } from '../bind/frame.js';
import type { Draft } from '../mapping/mapping.js';
import type { Actions, Compiler, Maker, Node } from '../nodes/node.js';
import { Create } from '../steps/makers/create.js';
import { decoratedProperties, transformerOf, typingOf } from './metadata.js';

export type Class = new () => object;
/** Gives the rules for the class of an instance. */
export type Derive = (instance: object) => Node;

export class Decorated implements Maker {
  readonly name: string = 'decorated';
  readonly #type: Class;
  readonly #derive: Derive;
  /** Which of its decorators look at the whole object. A class that `@Type` names may not be defined before the first load. */
  #looks: { readonly type: boolean; readonly transform: boolean } | undefined;

  constructor(type: Class, derive: Derive) {
    this.#type = type;
    this.#derive = derive;
  }

  needsContent({ graph, element, mapping }: Frame): boolean {
    const type = this.#type;
    this.#looks ??= {
      type: decoratedProperties(type).some((each) => typingOf(type, each)?.fixed === undefined && typingOf(type, each)),
      transform: decoratedProperties(type).some((each) => transformerOf(type, each)),
    };
    // An element around a stream's items is not kept, so only the classes within it are worth the wait.
    return this.#looks.type || (this.#looks.transform && graph.modeOf(element).keeps('validate', this, mapping));
  }

  compile(mapping: Draft, compiler: Compiler): Actions {
    const actions = Create.instance(this.#type, []).compile(mapping, compiler);
    mapping.forObject = (object) => compiler.mappingAs(this.#derive(object));
    return {
      ...actions,
      make: (frame) => {
        actions.make?.(frame);
        if (frame.target?.isMissing) frame.element.skipped = true;
        else frame.become(this.#derive(frame.value as object));
      },
    };
  }
}

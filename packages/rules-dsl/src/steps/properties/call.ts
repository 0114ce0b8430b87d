// .call(): calls a method of the object at the end tag.
import { callMethod, RuleError } from '../../core.js';
import type { Draft } from '../../mapping/mapping.js';
import type { Actions, Compiler, Step } from '../../nodes/node.js';
import { type Argument, Arguments } from './params.js';

export class MethodCall implements Step {
  readonly #method: string;
  readonly #arguments: Arguments;

  constructor(method: string, params: readonly Argument[]) {
    this.#method = method;
    this.#arguments = new Arguments(params);
  }

  compile(mapping: Draft, compiler: Compiler): Actions {
    const method = this.#method;
    mapping.calls.push(method);
    return {
      ...this.#arguments.compile(mapping, compiler),
      callArguments: (frame) => frame.keep(this, this.#arguments.values(frame)),
      call: (frame) => {
        const { graph, element, target } = frame;
        const args = frame.kept(this) as readonly unknown[] | undefined;
        if (!target) throw new RuleError(`there is no object on the stack to call "${method}" on`);
        graph.queue.inTurn(() => {
          const isCalled = args && target.change(element, `${method}()`, () => callMethod(target.value, method, args));
          if (!isCalled) graph.gaps.addChild(target.value);
        });
      },
    };
  }
}

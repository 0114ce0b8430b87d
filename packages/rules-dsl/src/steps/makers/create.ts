// create(Class, …) and factory(…): the element's object comes from the user's code.

import type { Frame } from '../../bind/frame.js';
import { RuleError } from '../../core.js';
import type { Draft } from '../../mapping/mapping.js';
import type { Actions, Compiler, Maker } from '../../nodes/node.js';
import { type Argument, Arguments } from '../properties/params.js';

type Make = (args: readonly unknown[]) => unknown;

export class Create implements Maker {
  readonly name: string;
  readonly #make: Make;
  readonly #doing: string;
  readonly #arguments: Arguments;

  private constructor(name: string, doing: string, make: Make, params: readonly Argument[]) {
    this.name = name;
    this.#doing = doing;
    this.#make = make;
    this.#arguments = new Arguments(params);
  }

  static instance(type: new (...args: unknown[]) => object, params: readonly Argument[]): Create {
    const make: Make = params.length > 0 ? (args) => new type(...args) : () => new type();
    return new Create('create', `new ${type.name}()`, make, params);
  }

  static factory(make: (...args: unknown[]) => unknown, params: readonly Argument[]): Create {
    return new Create('factory', 'a factory', (args) => make(...args), params);
  }

  compile(mapping: Draft, compiler: Compiler): Actions {
    mapping.makes = 'object';
    mapping.sample = (around) => this.#sample(around);
    return {
      ...this.#arguments.compile(mapping, compiler),
      make: (frame) => {
        const object = this.#construct(frame);
        if (object) frame.push(object);
        else frame.pushMissing();
      },
    };
  }

  #construct(frame: Frame): object | undefined {
    const args = this.#arguments.values(frame);
    if (!args) return undefined;
    try {
      const value = this.#make(args);
      if (typeof value === 'object' && value !== null && !(value instanceof Promise)) return value;
      throw new RuleError(
        value instanceof Promise ? 'it gave a promise, and cannot be asynchronous' : 'it gave no object',
      );
    } catch (cause) {
      frame.run.failed(frame.element, cause, this.#doing);
      return undefined;
    }
  }

  /** There is none if the user's code refuses stand-in arguments. */
  #sample(around: object | undefined): object | undefined {
    try {
      return this.#make(this.#arguments.samples(around)) as object;
    } catch {
      return undefined;
    }
  }
}

import type { $ZodType, output } from 'zod/v4/core';
import type { AnyClass } from '../core.js';
import type { ParamSource } from '../nodes/node.js';
import { requireConversion } from '../schemas/conversion.js';
import type { Param } from '../types/builders.js';

const made: WeakSet<object> = new WeakSet();

function paramOf<Typed>(source: ParamSource): Typed {
  if ('schema' in source && source.schema && requireConversion(source.schema, `param.${source.kind}()`).reference) {
    throw new Error('A ref() is resolved after the whole file is read, which is too late for an argument');
  }
  made.add(Object.freeze(source));
  return source as Typed;
}

/** The sources behind the parameters that a user passed. */
export function sourcesOf(params: readonly unknown[], of: string, atStart: boolean = false): ParamSource[] {
  return params.map((each, index) => {
    if (!made.has(each as object))
      throw new Error(`Argument ${index + 1} of ${of} is not a param: use param.attribute() or param.value()`);
    const source = each as ParamSource;
    if (atStart && (source.kind === 'text' || source.kind === 'child')) {
      throw new Error(`${of} makes its object at the start tag, before param.${source.kind}() is known`);
    }
    return source;
  });
}

/** The sources of arguments for `create`, `factory` and `.call`. A missing one is an error unless its schema is optional. */
export const param = {
  /** An attribute's value: text, or what the schema makes of it. */
  attribute: <S extends $ZodType = $ZodType<string>>(name: string, schema?: S): Param<output<NoInfer<S>>, 'start'> =>
    paramOf({ kind: 'attribute', name, schema }),
  /** The trimmed text of a child element. */
  child: <S extends $ZodType = $ZodType<string>>(name: string, schema?: S): Param<output<NoInfer<S>>, 'end'> =>
    paramOf({ kind: 'child', name, schema }),
  /** The element's own trimmed text. */
  text: <S extends $ZodType = $ZodType<string>>(schema?: S): Param<output<NoInfer<S>>, 'end'> =>
    paramOf({ kind: 'text', schema }),
  /** The element's path, as in `a/b/c`. */
  path: (): Param<string, 'start'> => paramOf({ kind: 'path' }),
  /** A fixed value. */
  value: <const Value>(value: Value): Param<Value, 'start'> => paramOf({ kind: 'value', value }),
  /** The nearest object of a class on the stack. */
  ancestor: <Value>(type: AnyClass<Value>): Param<Value, 'start'> => paramOf({ kind: 'ancestor', type }),
};

import type { $ZodType, output } from 'zod/v4/core';
import type { AnyClass } from '../core.js';
import { Schema } from '../schemas/schema.js';
import { Ancestor, Argument, Fixed, Path, Written } from '../steps/properties/params.js';
import type { Param } from '../types/builders.js';

/** The only place where an argument is cast to the type that users see. */
const paramOf = <Typed>(argument: Argument): Typed => argument as Typed;

function written<Typed>(of: string, place: Written['place'], name: string, given: $ZodType | undefined): Typed {
  const schema = given && Schema.ofSingle(given, `param.${of}()`);
  if (schema?.conversion?.reference)
    throw new Error('A ref() is resolved after the whole file is read, which is too late for an argument');
  return paramOf(new Written(place, name, schema));
}

/** The arguments behind the parameters that a user passed. */
export function argumentsOf(params: readonly unknown[], of: string, atStart: boolean = false): Argument[] {
  return params.map((each, index) => {
    if (!(each instanceof Argument))
      throw new Error(`Argument ${index + 1} of ${of} is not a param: use param.attribute() or param.value()`);
    if (atStart && each.late !== undefined)
      throw new Error(`${of} makes its object at the start tag, before param.${each.late}() is known`);
    return each;
  });
}

/** The sources of arguments for `create`, `factory` and `.call`. A missing one is an error unless its schema is optional. */
export const param = {
  /** An attribute's value: text, or what the schema makes of it. */
  attribute: <S extends $ZodType = $ZodType<string>>(name: string, schema?: S): Param<output<NoInfer<S>>, 'start'> =>
    written('attribute', 'attribute', name, schema),
  /** The trimmed text of a child element. */
  child: <S extends $ZodType = $ZodType<string>>(name: string, schema?: S): Param<output<NoInfer<S>>, 'end'> =>
    written('child', 'element', name, schema),
  /** The element's own trimmed text. */
  text: <S extends $ZodType = $ZodType<string>>(schema?: S): Param<output<NoInfer<S>>, 'end'> =>
    written('text', 'text', '', schema),
  /** The element's path, as in `a/b/c`. */
  path: (): Param<string, 'start'> => paramOf(new Path()),
  /** A fixed value. */
  value: <const Value>(value: Value): Param<Value, 'start'> => paramOf(new Fixed(value)),
  /** The nearest object of a class on the stack. */
  ancestor: <Value>(type: AnyClass<Value>): Param<Value, 'start'> => paramOf(new Ancestor(type)),
};

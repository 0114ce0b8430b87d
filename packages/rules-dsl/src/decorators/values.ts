// From a text to the value of a decorated property: `@Type`, our strict conversion, and `@Transform`.
import type { Frame } from '../bind/frame.js';
import { attributeFor } from '../bind/values/target.js';
import { type Attributes, subjectOf, type ValueKind } from '../core.js';
import { type Conversion, conversionTo } from '../schemas/conversion/conversion.js';
import { Data, UNSEEN } from './data.js';
import type { Transformer, Typing } from './metadata.js';

export const KINDS: ReadonlyMap<unknown, ValueKind> = new Map<unknown, ValueKind>([
  [Number, 'number'],
  [Boolean, 'boolean'],
  [BigInt, 'bigint'],
  [Date, 'date'],
  [String, 'string'],
]);

/** A property that takes a text. */
export interface Single {
  readonly property: string;
  readonly typing: Typing | undefined;
  readonly transformer: Transformer | undefined;
  /** What its initial value or the compiler declares. There is none for an object. */
  readonly own: ValueKind | 'unknown' | undefined;
}

/** A conversion is handed the attributes beside its text, and finds the element's frame by them. */
const frames: WeakMap<Attributes, Frame> = new WeakMap();
const UNSET: unique symbol = Symbol('the properties that a @Transform made undefined');

/** Lets the conversions of an element's values find it. */
export function introduce(frame: Frame): void {
  frames.set(frame.element.attributes, frame);
}

/** The properties for which a `@Transform` gave `undefined`, which to a conversion means a mistake. */
export function unsetIn(frame: Frame): string[] {
  return (frame.kept(UNSET) as string[] | undefined) ?? [];
}

const NO_TEXT: Conversion = {
  ...conversionTo('string'),
  convert: () => undefined,
  must: 'something that a @Transform converts',
  help: () => undefined,
};

/**
 * With `@Type`, text is converted by our strict rules before `@Transform` sees it. Without, `@Transform` sees the text,
 * and what is still text after it is converted to the property's own kind.
 */
export function conversionFor(single: Single): Conversion {
  const { property, typing, transformer, own } = single;
  const isDynamic = typing !== undefined && !typing.fixed;
  const fixed = KINDS.get(typing?.fixed?.type);
  const declared = own ? conversionTo(own === 'unknown' ? 'string' : own) : NO_TEXT;
  const strict = fixed ? conversionTo(fixed) : declared;
  if (!transformer && !isDynamic) return fixed || own !== 'unknown' ? strict : untyped(property);

  const work = (text: string, data: Data | undefined): unknown => {
    const typed = typing && data ? KINDS.get(data.typeOf(property, typing)) : fixed;
    const input = typed ? conversionTo(typed).convert(text) : text;
    if (input === undefined) return undefined;
    const value = !transformer ? input : data ? data.transform(property, transformer, input) : transformer(input, {});
    if (value === undefined && data) {
      data.frame.keep(UNSET, [...unsetIn(data.frame), property]);
      return currentOf(data, property);
    }
    if (typeof value === 'string' && !typed) return declared.convert(value);
    return Number.isNaN(value) ? undefined : value;
  };
  const convert = (text: string, beside?: Attributes): unknown => {
    const data = Data.around(beside && frames.get(beside));
    // A value in a child element is worked out at the start tag, and must not be a second time.
    const earlier = data?.frame.kept(single) as { readonly text: string; readonly outcome: () => unknown } | undefined;
    if (earlier?.text === text) return earlier.outcome();
    try {
      const value = work(text, data);
      data?.frame.keep(single, { text, outcome: () => value });
      return value;
    } catch (thrown) {
      if (thrown === UNSEEN && data) return currentOf(data, property);
      const outcome = (): never => {
        throw thrown;
      };
      data?.frame.keep(single, { text, outcome });
      return outcome();
    }
  };
  // What a `@Transform` takes is not known, so the XSD must take any text.
  const { kinds } = fixed ? strict : conversionTo('string');
  const wording = isDynamic && { must: 'of the type that its @Type gives here', help: () => undefined };
  return { ...strict, ...wording, kinds, isPlain: false, convert };
}

const currentOf = ({ frame }: Data, property: string): unknown =>
  Reflect.get(frame.filled.value as object, property) ?? null;

/** Keeps the text, and warns if it looks meant for another type. */
function untyped(property: string): Conversion {
  const convert = (text: string, beside?: Attributes): string => {
    const frame = beside && frames.get(beside);
    const isNumber = conversionTo('number').convert(text) !== undefined;
    if (frame && (isNumber || /^\s*(?:true|false)\s*$/i.test(text))) {
      const { element, run } = frame;
      const attribute = frame.kept(Data) ? attributeFor(frame, property) : undefined;
      run.complain(element, {
        code: 'unknown-type',
        severity: 'warning',
        attribute,
        message: `${subjectOf(element.name, attribute)} stays text, since the type of "${property}" is not known`,
        help: `give the field @Type(() => ${isNumber ? 'Number' : 'Boolean'}), or @Type(() => String) if text is meant`,
      });
    }
    return text;
  };
  return { ...conversionTo('string'), isPlain: false, convert };
}

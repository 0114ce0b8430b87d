// class-transformer has no public way to read its decorators. So it is asked to fill stand-ins, which watch what it does.
// That leans on the order of its steps, which is why package.json pins its version.
import { plainToClassFromExist } from 'class-transformer';
import type { ValueKind } from '../core.js';

type Members = Record<string, unknown>;

/** What `@Type` says of a property. `subtypes` counts those of a discriminator. */
export interface Typing {
  readonly type: ValueKind | 'class' | undefined;
  readonly discriminator: string | undefined;
  readonly subtypes: number;
}

/** A name in the file, with the class and the property that it is for. */
export interface Exposed {
  readonly type: object;
  readonly name: string;
  readonly property: string;
}

/** `@Expose` would otherwise set what the input lacks to `undefined`, and run its `@Transform` on that. */
const OPTIONS = { exposeDefaultValues: true } as const;
/** class-transformer leaves a property alone if it holds a function. */
const LEAVE = (): void => {};
const HINTS: Readonly<Record<string, ValueKind>> = { number: 'number', string: 'string', default: 'date' };

/** Of some names, and of all that `@Expose` gives, those that can be set: each with its property. */
export function exposedNames(type: object, candidates: readonly string[]): Map<string, string> {
  const exposed = new Map<string, string>();
  let asked = '';
  const input = new Proxy(Object.fromEntries(candidates.map((name) => [name, undefined])), {
    get(_target, name): unknown {
      if (name === 'constructor') return Object;
      asked = String(name);
      return undefined;
    },
  });
  const standIn = new Proxy(
    {},
    {
      get: (_target, name) => (name === 'constructor' ? type : undefined),
      set: (_target, property) => Boolean(exposed.set(asked, String(property))),
    },
  );
  plainToClassFromExist(standIn, input, OPTIONS);
  return exposed;
}

/** What class-transformer makes of one value. `beside` is the input that a `@Transform` sees as `obj`. */
export function transformOne(
  { type, name, property }: Exposed,
  value: unknown,
  beside: Members = {},
  existing?: unknown,
): unknown {
  let result: unknown;
  const standIn = new Proxy(
    {},
    {
      get: (_target, key) => (key === 'constructor' ? type : key === property || key === name ? existing : LEAVE),
      set(_target, _key, made): boolean {
        result = made;
        return true;
      },
    },
  );
  plainToClassFromExist(standIn, Object.defineProperty(beside, name, { value, enumerable: true }), OPTIONS);
  return result;
}

/** Watches what `@Type` does to a value whose discriminator is `selector`, and stops it before any of the user's code runs. */
export function typingOf(exposed: Exposed, selector?: string): Typing {
  const stop = new Error('seen enough');
  let type: Typing['type'] = 'boolean';
  let discriminator: string | undefined;
  let subtypes = 0;
  const item = new Proxy(
    {},
    {
      get(_target, key): unknown {
        if (key === Symbol.toPrimitive) {
          return (hint: string): never => {
            type = HINTS[hint];
            throw stop;
          };
        }
        // It asks whether a value is a promise only once no simple type applies, and for its class only if it has no type.
        if (key === 'then') type = 'class';
        else if (key === 'constructor') type = undefined;
        else if (type === 'boolean') {
          discriminator = String(key);
          subtypes++;
          return selector;
        }
        if (key === 'constructor') throw stop;
        return undefined;
      },
    },
  );
  const list = Object.defineProperty([item], 1, {
    get: (): never => {
      throw stop;
    },
  });
  try {
    transformOne(exposed, list, {}, [
      new Proxy({}, { get: (_target, key) => (key === 'constructor' ? Object : LEAVE) }),
    ]);
  } catch (thrown) {
    if (thrown !== stop) throw thrown;
  }
  return { type, discriminator, subtypes };
}

/** Whether a property that holds objects has a `@Transform` on the way in. */
export function hasTransform(exposed: Exposed): boolean {
  const token = Symbol('no object');
  try {
    return transformOne(exposed, token) !== token;
  } catch {
    return true;
  }
}

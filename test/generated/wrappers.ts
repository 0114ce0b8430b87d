import { forgetsMetaAtChecks } from './old-zod.js';

// What may be wrapped around any schema. Each takes the schema's code, and the code of an input for it.
const WRAPPERS = {
  optional: (code) => `${code}.optional()`,
  nullable: (code) => `${code}.nullable()`,
  default: (code) => `${code}.default({ by: "default" })`,
  prefault: (code, input) => `${code}.prefault(${input})`,
  catch: (code) => `${code}.catch("caught")`,
  readonly: (code) => `${code}.readonly()`,
  lazy: (code) => `z.lazy(() => ${code})`,
  pipe: (code) => `${code}.pipe(z.any())`,
  preprocess: (code) => `z.preprocess((v) => v, ${code})`,
  copyBefore: (code) => `z.preprocess(copy, ${code})`,
  transform: (code) => `${code}.transform((of) => ({ of }))`,
  copyAfter: (code) => `${code}.transform(copy)`,
  refine: (code) => `${code}.refine(() => true)`,
  brand: (code) => `${code}.brand("B")`,
  describe: (code) => `${code}.meta({ description: "<a> & b" })`,
};

/** A copy of a list or a plain object. Anything else is given back. */
export function copy(value) {
  if (Array.isArray(value)) return [...value];
  const prototype = value && Object.getPrototypeOf(value);
  const isPlain = typeof value === 'object' && value && (prototype === null || prototype === Object.prototype);
  return isPlain ? Object.assign(Object.create(prototype), value) : value;
}

/** Wraps a shape's core a few times. Each key of `xml` gets a `.meta()` of its own, anywhere among the wrappers. */
export function wrap(random, { kind, code, example, takesNoPreprocess }, xml) {
  // A copy of what a reference gives is rightly another object than the target.
  const usable = Object.keys(WRAPPERS).filter(
    (name) =>
      random.allows(name) &&
      (name !== 'prefault' || example) &&
      !(kind === 'reference' && name.startsWith('copy')) &&
      !(takesNoPreprocess && /^(?:preprocess|copyBefore)$/.test(name)),
  );
  const wrappers = random.oneIn(2) ? random.some(3, () => random.pick(usable)) : [];
  const metas = Object.entries(xml).flatMap(([key, value]) =>
    value === undefined ? [] : [[(inner) => `${inner}.meta({ xml: { ${key}: ${JSON.stringify(value)} } })`]],
  );
  const layers = random.interleave([wrappers.map((name) => WRAPPERS[name]), ...metas]);
  if (forgetsMetaAtChecks) layers.sort((a, b) => (b === WRAPPERS.refine) - (a === WRAPPERS.refine));
  return {
    code: layers.reduce((inner, layer) => layer(inner, example), code),
    isNullable: wrappers.includes('nullable'),
    isPreprocessed: wrappers.some((name) => /^(?:preprocess|copyBefore)$/.test(name)),
    catches: wrappers.includes('catch'),
    /** As the manual has it: "optional or has a default". */
    isOptional: wrappers.some((name) => /^(?:optional|default|prefault)$/.test(name)),
  };
}

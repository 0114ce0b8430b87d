// The ways to run a schema faster, which zod has from 4.6 on.
import * as zod from 'zod/v4/core';

// Not by name, which an older zod would refuse to link.
const optional: Partial<typeof zod> = zod;

/** The schema as generated code. Where code cannot be made from strings, it is the schema itself. */
export const compile: (typeof zod)['compile'] | undefined = optional.compile;
/** Whether a value passes, found without building the output. */
export const validate: (typeof zod)['validate'] | undefined = optional.validate;

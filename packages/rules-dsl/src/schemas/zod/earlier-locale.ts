// The build keeps this in a file of its own, so that it runs before `classic.ts` imports zod.
import { type $ZodConfig, config } from 'zod/v4/core';

/** The locale that the program had chosen before it imported this library, if any. */
export const earlierLocale: $ZodConfig['localeError'] = config().localeError;

// What the lowest zod itself gets wrong, and the generators then stay clear of.
import { z } from 'zod';

export const forgetsMetaAtChecks = z.string().meta({ title: 'a' }).min(1).meta() === undefined;

/** A key that every object seems to have, and that a record can take. */
export const INHERITED_KEY = z.record(z.string(), z.string()).safeParse({ constructor: 'a' }).success
  ? 'constructor'
  : 'valueOf';

export const takesNumbersAsKeys = z.record(z.int(), z.string()).safeParse({ 1: 'a' }).success;

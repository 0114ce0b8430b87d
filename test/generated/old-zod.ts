// What the lowest zod itself gets wrong, and the generators then stay clear of.
import { z } from 'zod';

export const forgetsMetaAtChecks = z.string().meta({ title: 'a' }).min(1).meta() === undefined;

/** Whether records and the options of unions can have keys that every object seems to have. */
export const takesInheritedKeys = z.record(z.string(), z.string()).safeParse({ constructor: 'a' }).success;

export const takesNumbersAsKeys = z.record(z.int(), z.string()).safeParse({ 1: 'a' }).success;

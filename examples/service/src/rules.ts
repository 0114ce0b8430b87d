// What the service's config may hold.
import { duration, fromSchema, type RuleTree, ref, secretFiles } from 'ts-digester';
import * as z from 'zod';

const database = z.object({ name: z.string(), url: z.url(), password: z.string() });
const job = z.object({ name: z.string(), database: ref(database), every: duration() });

// A later layer changes single items of these lists, and leaves the others.
const service = z.object({
  port: z.int().min(0).max(65535),
  database: z.array(database).meta({ xml: { merge: { by: 'name' } } }),
  job: z.array(job).meta({ xml: { merge: { by: 'name' } } }),
});

export type Config = z.infer<typeof service>;

export const rules: RuleTree<Config> = fromSchema('service', service, {
  variables: [secretFiles(new URL('../secrets', import.meta.url)), process.env],
});

import { anyElement, create, defineRules, fromSchema, group, type RuleTree, text, type XmlElement } from 'ts-digester';
import { z } from 'zod';

type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;
const streams =
  <Item>() =>
  <Got>(_items: AsyncGenerator<Got, void>, _same: Same<Got, Item>): void => {};

const policy = z.object({ times: z.int() });
const limit = z.object({ max: z.int() });
const copy = z.object({ op: z.literal('copy'), to: z.string(), retryPolicy: policy.optional() });
const wait = z.object({ op: z.literal('wait'), wait: z.int(), after: z.enum(['copy', 'start']) });
const step = z.discriminatedUnion('op', [copy, wait]);
type Policy = z.output<typeof policy>;
type Limit = z.output<typeof limit>;
type Copy = z.output<typeof copy>;
type Wait = z.output<typeof wait>;

const job = z.object({ name: z.string(), at: z.date(), steps: z.array(step) });
const tags = fromSchema('c', job);
streams<Copy>()(tags.stream('', 'c/copy'), true);
streams<Copy>()(tags.stream('', 'c/steps/copy'), true);
streams<Wait>()(tags.stream('', 'c/steps/wait'), true);
streams<Copy | Wait>()(tags.stream('', 'c/steps/?'), true);
streams<Copy | Wait>()(tags.stream('', 'c/steps/step'), true);
streams<Copy | Wait>()(tags.stream('', 'c/?'), true);
streams<Policy>()(tags.stream('', 'c/copy/retry_policy'), true);
streams<Policy>()(tags.stream('', 'c/?/retryPolicy'), true);
streams<unknown>()(tags.stream('', 'c/start'), true);
streams<unknown>()(tags.stream('', '*/copy'), true);

const host = z.object({ host: z.string(), retryPolicy: policy });
type Host = z.output<typeof host>;
const lists = fromSchema('c', z.object({ hosts: z.array(host), job: z.array(job), rows: z.array(z.array(z.int())) }));
streams<Host>()(lists.stream('', 'c/hosts/host'), true);
streams<Host>()(lists.stream('', 'c/Hosts/Host'), true);
streams<Host>()(lists.stream('', 'c/hosts/add'), true);
streams<Policy>()(lists.stream('', 'c/hosts/retry-policy'), true);
streams<Policy>()(lists.stream('', 'c/Hosts/Host/RetryPolicy'), true);
streams<Host | Policy>()(lists.stream('', 'c/hosts/?'), true);
streams<Copy>()(lists.stream('', 'c/job/copy'), true);
streams<number[]>()(lists.stream('', 'c/rows/row'), true);
streams<unknown>()(lists.stream('', 'c/alias'), true);

const records = fromSchema('c', z.object({ db: z.record(z.string(), host), env: z.map(z.string(), z.int()) }));
streams<Host>()(records.stream('', 'c/db'), true);
streams<number>()(records.stream('', 'c/env'), true);
streams<Host>()(fromSchema('c', z.object({ s: z.set(host) })).stream('', 'c/s'), true);
streams<Host>()(records.stream('', 'c/db/?'), true);
streams<Host>()(records.stream('', 'c/db/main'), true);
streams<Policy>()(records.stream('', 'c/db/?/retry-policy'), true);
streams<number>()(records.stream('', 'c/env/?'), true);

const open = z.object({ name: z.string() }).catchall(limit);
const loose = z.looseObject({ policy });
const empty = z.object({});
const others = fromSchema('c', z.object({ open, loose, empty, mixed: open.extend({ policy }), many: empty.catchall(z.array(limit)) }));
streams<z.output<typeof open>>()(others.stream('', 'c/open'), true);
streams<z.output<typeof loose>>()(others.stream('', 'c/loose'), true);
streams<z.output<typeof empty>>()(others.stream('', 'c/empty'), true);
streams<Limit>()(others.stream('', 'c/open/cpu'), true);
streams<Limit>()(others.stream('', 'c/open/?'), true);
streams<Policy>()(others.stream('', 'c/loose/policy'), true);
streams<Policy>()(others.stream('', 'c/mixed/policy'), true);
streams<Policy | Limit>()(others.stream('', 'c/mixed/?'), true);
streams<unknown>()(others.stream('', 'c/mixed/aliasOrNot'), true);
streams<Record<string, Limit[]>>()(others.stream('', 'c/many'), true);
streams<Limit>()(others.stream('', 'c/many/cpu'), true);
streams<Host>()(fromSchema('c', empty.catchall(host)).stream('', 'c/retryPolicy'), true);

const rest = fromSchema('c', z.object({ any: z.array(anyElement()), item: z.array(host.nullable()), one: host.nullable(), size: limit.transform(({ max }) => max) }));
streams<XmlElement>()(rest.stream('', 'c/any'), true);
streams<Host | null>()(rest.stream('', 'c/item'), true);
streams<Policy>()(rest.stream('', 'c/item/retryPolicy'), true);
streams<Host>()(rest.stream('', 'c/one'), true);
streams<number>()(rest.stream('', 'c/size'), true);

class User {
  age = 0;
}
class Disk {
  size = 0;
}
class Site {
  users = new Map<string, User>();
  parts: (Disk | string | null)[] = [];
}
const classes = defineRules({
  site: create(Site).children({ parts: group().children({ disk: create(Disk).nillable().into('parts'), note: text().into('parts') }) }),
  'site/users/?': create(User).into('users', { key: '*' }),
});
streams<User>()(classes.stream('', 'site/users/?'), true);
streams<User>()(classes.stream('', 'site/users/disk'), true);
streams<User>()(classes.stream('', '*/ann'), true);
streams<Disk | null>()(classes.stream('', 'site/parts/disk'), true);
streams<Disk | string | null>()(classes.stream('', 'site/parts/?'), true);
streams<Disk | User | null>()(classes.stream('', 'site/?/disk'), true);
// @ts-expect-error makes a value at 'site/parts/dsik'
classes.stream('', 'site/parts/dsik');

// Rules from a schema can be given a declared type.
export const declared: RuleTree<z.output<typeof job>> = fromSchema('c', job);
streams<unknown>()(declared.stream('', 'c/steps'), true);
export const ofNodes: RuleTree<Policy> = defineRules({ p: create(policy).props() });

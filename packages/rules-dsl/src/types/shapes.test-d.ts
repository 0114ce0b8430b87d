import { create, defineRules } from 'ts-digester';
import { z } from 'zod';

class Disk {
  op = '';
  size = 0;
}
class Job {
  main = new Disk();
  spare: Disk | null = null;
}
defineRules({ job: create(Job), 'job/spare': create(Disk).tag('op').nillable().into('spare') });
// @ts-expect-error has a property 'main', but it cannot hold
defineRules({ job: create(Job), 'job/main': create(Disk).nillable().into('main') });
// @ts-expect-error has a property 'size', but it cannot hold
create(Disk).tag('size');
// @ts-expect-error "nmae"
create(Disk).merge({ by: 'nmae' });
// @ts-expect-error has a property 'size', but it cannot hold
create(Disk).nested({ size: z.int().nullable() });

class Volume {
  kind: 'ssd' | 'hdd' = 'ssd';
  label: string | null = null;
  ports: number[] = [];
  setPool(_pool: Pool): void {}
}
class Pool {
  all: Volume[] = [];
  some: (Volume | null)[] = [];
  byName = new Map<string, Volume>();
  optional?: Volume;
  add(_volume: Volume): void {}
  offer(_volume: Volume | null): void {}
}
const nil = create(Volume).nillable();
const pool = create(Pool);
pool.children({ a: nil.into('some'), b: nil.setNext('offer'), c: nil.props().merge({ by: 'label' }).into('some') });
pool.children({
  a: nil
    .setTop('setPool')
    .validate(z.object({ label: z.string() }))
    .into('some'),
});
// @ts-expect-error has a property 'all', but it cannot hold
pool.children({ a: nil.into('all') });
// @ts-expect-error has a property 'optional', but it cannot hold
pool.children({ a: nil.into('optional') });
// @ts-expect-error has a property 'byName', but it cannot hold
pool.children({ a: nil.into('byName', { key: '*' }) });
// @ts-expect-error has no method 'add' that takes a
pool.children({ a: nil.setNext('add') });
// @ts-expect-error has no method 'add' that takes a
defineRules({ pool, 'pool/a': nil.setRoot('add') });
// @ts-expect-error has a property 'all', but it cannot hold
pool.children({ a: create(Volume).into('all').nillable() });
// @ts-expect-error has no method 'add' that takes a
pool.children({ a: create(Volume).setNext('add').nillable() });
pool.children({ a: create(Volume).setTop('setPool').into('some').setNext('offer').nillable() });
// @ts-expect-error has no method 'setPol'
nil.setTop('setPol');
// @ts-expect-error has no method 'setPool' that takes a
create(Job).children({ a: nil.setTop('setPool') });
// @ts-expect-error does not fit this schema at 'lable'
nil.validate(z.object({ lable: z.string() }));

create(Volume).tag('label');
// @ts-expect-error has a property 'ports', but it cannot hold
create(Volume).tag('ports');
const separated = { xml: { separator: ',' } };
create(Volume)
  .props({ ports: z.array(z.int()).meta(separated) })
  .nested({ label: z.string().nullable() });
// @ts-expect-error has a property 'ports', but it cannot hold
create(Volume).props({ ports: z.array(z.string()).meta(separated) });
// @ts-expect-error has a property 'label', but it cannot hold
create(Volume).props({ label: z.array(z.string()).meta(separated) });
// @ts-expect-error has a property 'ports', but it cannot hold
create(Volume).nested({ ports: z.array(z.int()).meta(separated).nullable() });

const pinned = defineRules({ job: create(Job) }, { as: 'element' });
// @ts-expect-error is not assignable to type
defineRules({ job: create(Job) }, { as: 'text' });
// @ts-expect-error 'as' does not exist
pinned.parse('', { as: 'element' });

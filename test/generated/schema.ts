// Generates a schema as code, so that a failure can be pasted into a test, and as shapes, which the other files read.
import { anyElement, byteSize, choice, duration } from 'ts-digester';
import { CONTENTS } from './contents.js';
import { FORMS } from './forms.js';
import { CONVENTIONS, spell } from './naming.js';
import { takesInheritedKeys, takesNumbersAsKeys } from './old-zod.js';
import { codeOf, KEYS, NAME_KEYS, SINGLES } from './singles.js';
import { copy, wrap } from './wrappers.js';

const isMini = process.env.ZOD === 'mini';
const z = await (isMini ? import('zod/mini') : import('zod'));
const inDialect = isMini ? (await import('./mini.js')).forMini : (code) => code;

const NAMES = ['host', 'Port', 'max-size', 'a.b', 'größe', 'constructor', 'toString', 'valueOf', 'length', 'then'].map(
  (name) => (takesInheritedKeys || !(name in {}) ? name : `${name}2`),
);
const NAMESPACES = [undefined, { p: 'urn:p' }, { '': 'urn:main', p: 'urn:p' }];
const COLLECTIONS = { array: '[]', set: 'new Set()', record: '{}', map: 'new Map()' };

const PAIRS = [{}, { element: 'add', name: 'key' }, { element: 'set', name: 'n', value: 'to' }];

/** How the objects that references point at get their names. */
const NAMINGS = {
  written: { property: 'name', code: 'z.string()' },
  id: { property: 'id', code: 'z.string()' },
  by: { property: 'label', code: 'z.string()', options: ', { by: "label" }' },
  default: { property: 'name', code: 'z.string().default("main")' },
  transformed: { property: 'name', code: 'z.string().transform((v) => v.toUpperCase())' },
  key: {},
};

/** By kind, what makes the core of a shape. `example` is the code of an input, for `prefault`, and `wants` is metadata. */
const CORES = {
  single({ random }, _depth, forms = ['separated', 'untrimmed', 'absentIfEmpty']) {
    const single =
      forms.length > 0 && random.uses('forms', 4) ? FORMS[random.pick(forms)](random) : random.pick(SINGLES);
    return { ...single, kind: 'single', example: codeOf(single.samples[0][0]) };
  },
  field: (context, depth) => CORES.single(context, depth, Object.keys(FORMS)),
  // Its name and namespace are up to the document.
  element: () => ({
    kind: 'element',
    code: 'anyElement().transform(({ attributes, children }) => [attributes.a, children.flatMap((each) => each.name ?? [])])',
  }),
  reference({ random, targets }) {
    const target = random.pick(targets);
    const name = random.pick([target.shape.core, target.shape.id, `() => ${target.shape.id}`]);
    return { kind: 'reference', target, code: `ref(${name}${NAMINGS[target.naming].options ?? ''})` };
  },
  object: (context, depth) => objectOf(context, depth, []),
  choice(context, depth) {
    const { random } = context;
    const name = random.pick(['type', nameIn(context, 'sort')]);
    const as = random.uses('children') ? random.pick([undefined, undefined, 'attribute', 'element']) : 'attribute';
    const aliases = random.uses('aliases', 4) ? ['kind'] : undefined;
    const samples = random.pick([
      [
        ['disk', 'disk'],
        ['memory', 'memory'],
      ],
      [
        [1, '1'],
        [2, '2'],
      ],
      [
        [true, 'true'],
        [false, 'false'],
      ],
    ]);
    const options = samples.map((sample) => {
      const code = `z.literal(${codeOf(sample[0])})`;
      const shape = plain(context, {
        kind: 'single',
        code,
        samples: [sample],
        wrong: 'tape',
        isDiscriminator: true,
        wants: { name, as, aliases },
      });
      return plain(
        context,
        objectOf(context, depth, [{ property: 'type', name, as, shape }], { mayHavePairs: as !== undefined }),
      );
    });
    return { kind: 'choice', options, code: `z.discriminatedUnion("type", [${options.map(({ id }) => id)}])` };
  },
  tagged(context, depth) {
    const { random, lines } = context;
    const tags = ['copy', 'waitFor'].map((tag) => tag + lines.length);
    const objectFor = (code, names) => {
      const shape = plain(context, { kind: 'single', code, samples: names.map((tag) => [tag, tag]) });
      return objectOf(context, depth + 1, [{ property: 'op', as: 'tag', shape }], { mayHavePairs: false });
    };
    const options = random.oneIn(2) && tags.map((tag) => plain(context, objectFor(`z.literal("${tag}")`, [tag])));
    const core = options
      ? { kind: 'choice', options, code: `z.discriminatedUnion("op", [${options.map(({ id }) => id)}])` }
      : objectFor(`z.enum(${JSON.stringify(tags)})`, tags);
    const list = collectionOf(random.pick(['array', 'set']), wrapped(context, core));
    return { ...list, tags, wants: { tag: 'op', item: random.pick([undefined, '*']) } };
  },
  /** A `choice()` of an object and a single value, alone or in a list. */
  chosen(context, depth) {
    const { random, lines } = context;
    const tags = ['from', 'upTo'].map((tag) => tag + lines.length);
    const [first, second] = tags.map((tag) => ({
      property: 'op',
      as: 'tag',
      shape: plain(context, { kind: 'single', code: `z.literal("${tag}")`, samples: [[tag, tag]] }),
    }));
    const object = plain(context, objectOf(context, depth + 1, [], { mayHavePairs: false }));
    const shape = plain(context, CORES.single(context, depth, []));
    const options = [
      { ...object, fields: [first, ...object.fields] },
      { kind: 'object', fields: [second, { property: 'value', as: 'text', shape }] },
    ];
    const core = {
      kind: 'choice',
      options,
      code: `choice("op", { ${tags[0]}: ${object.id}, ${tags[1]}: ${shape.id} })`,
    };
    if (random.oneIn(2)) return { ...core, tags, wants: {} };
    return { ...collectionOf('array', wrapped(context, core)), tags, wants: { item: random.pick([undefined, '*']) } };
  },
  content: ({ random, namespaces }) => ({
    kind: 'content',
    ...random.pick(Object.values(CONTENTS).filter(({ needsNamespaces }) => namespaces || !needsNamespaces)),
  }),
  collection(context, depth) {
    const { random } = context;
    const kind = random.pick(depth < context.deepest ? ['single', 'object', 'object', 'choice'] : ['single']);
    const item = wrapped(context, CORES[kind](context, depth + 1));
    if (random.uses('names', 6))
      return { ...collectionOf(random.pick(['record', 'map']), item, NAME_KEYS), wants: { item: '*' } };
    // A catchall that takes texts would get the key too.
    const takesKey = (item.options ?? [item]).some(({ catchall }) => catchall && catchall.kind !== 'element');
    const [type, keys] = [random.pick(takesKey ? ['array', 'set'] : Object.keys(COLLECTIONS)), random.pick(KEYS)];
    return collectionOf(type === 'record' && keys.code === 'z.int()' && !takesNumbersAsKeys ? 'map' : type, item, keys);
  },
};

function collectionOf(type, item, keys) {
  const isKeyed = type === 'record' || type === 'map';
  const code = `z.${type}(${isKeyed ? `${keys.code}, ` : ''}${item.id})`;
  return { kind: 'collection', type, item, keys: isKeyed ? keys : undefined, code, example: COLLECTIONS[type] };
}

function define({ lines }, code) {
  const id = `s${lines.length}`;
  lines.push(`const ${id} = ${code};`);
  return id;
}

function plain(context, core) {
  const xml = core.wants ?? {};
  const meta = JSON.stringify(xml);
  return { ...core, id: define(context, meta === '{}' ? core.code : `${core.code}.meta({ xml: ${meta} })`), xml };
}

function wrapped(context, core, said = {}) {
  const xml = { ...said, ...core.wants };
  const { code, ...traits } = wrap(context.random, core, xml);
  return { ...core, ...traits, xml, id: define(context, code) };
}

const nameIn = ({ random, namespaces }, name) => (namespaces && random.oneIn(3) ? `p:${name}` : name);

/** A field for a core. Its name in the file is its property's, unless metadata gives another. */
function fieldOf(context, core, name, as) {
  const { random } = context;
  const property = as !== undefined && random.oneIn(2) ? `${name} as ${as}` : random.oneIn(4) ? `${name}Too` : name;
  const isNameless = as === 'text' || (core.tags && !core.wants.item);
  const shape = wrapped(context, core, {
    name: property === name || isNameless ? undefined : name,
    aliases: !isNameless && random.uses('aliases', 5) ? [`${name}Was`] : undefined,
    as,
    item: core.kind === 'collection' && random.oneIn(2) ? nameIn(context, 'entry') : undefined,
    key: core.keys && !core.wants && random.oneIn(2) ? nameIn(context, 'slot') : undefined,
  });
  return { property, name: property === name ? spell(context.naming, name) : name, as, shape };
}

function objectOf(context, depth, given, { mayHavePairs = true, isKeyed = false } = {}) {
  const { random, targets } = context;
  const names = [...NAMES];
  const kinds = ['field', 'field', 'field', 'field', 'collection', 'collection'];
  if (random.uses('anyElement')) kinds.push('element');
  if (depth < context.deepest) kinds.push('object', 'choice');
  if (depth < context.deepest && random.uses('tag')) kinds.push('tagged', 'chosen');
  if (random.uses('content')) kinds.push('content');
  if (targets.length > 0) kinds.push('reference', 'reference');
  const fields = [...given];
  random.some(depth === 0 ? 5 : 3, () => {
    const core = CORES[random.pick(kinds)](context, depth + 1);
    const name = nameIn(context, random.take(names));
    const takesText = core.kind === 'single' && !fields.some(({ as }) => as === 'text');
    const places = (core.places ?? [undefined, undefined, 'attribute', 'element', 'text']).filter(
      (as) => takesText || as !== 'text',
    );
    const isSingle = core.kind === 'single' || core.kind === 'reference';
    const field = fieldOf(context, core, name, isSingle ? random.pick(places) : undefined);
    fields.push(field);
    const isElement = field.as === 'element' || !isSingle;
    if (!isElement || !random.oneIn(4)) return;
    const shape = wrapped(context, CORES.single(context, depth, []), { name: field.name, as: 'attribute' });
    fields.push({ property: `@${name}`, name: field.name, as: 'attribute', shape });
  });
  // The top object has no catchall and never insists on known names, so that a property can add an attribute to it.
  const others = ['single', ...kinds.filter((kind) => kind === 'object' || kind === 'element')];
  const catchall =
    depth > 0 && !isKeyed && random.uses('catchall', 8)
      ? wrapped(context, CORES[random.pick(others)](context, depth + 1))
      : undefined;
  const self = { kind: 'object', fields, catchall };
  const entries = fields.map(({ property, shape }) => `"${property}": ${shape.id}`);
  const isRecursive = given.length === 0 && depth > 0 && random.oneIn(5);
  if (isRecursive) entries.push(`get again() { return z.array(s${context.lines.length}); }`);
  self.id =
    self.core =
    self.code =
      define(context, `z.object({ ${entries.join(', ')} })${catchall ? `.catchall(${catchall.id})` : ''}`);
  if (isRecursive) {
    const shape = { ...collectionOf('array', self), xml: {}, isRecursive };
    fields.push({ property: 'again', name: spell(context.naming, 'again'), shape });
  }
  const wants = {
    pairs: mayHavePairs && random.uses('pairs', 5) ? random.pick(PAIRS) : undefined,
    order: random.uses('order', 4) || undefined,
    ignore: random.uses('leniency', 6) ? [nameIn(context, 'note')] : undefined,
    unknown: random.uses('leniency', 8)
      ? random.pick(['ignore', 'ignore', ...(depth > 0 ? ['error'] : [])])
      : undefined,
  };
  return { ...self, wants };
}

/** A field of the top object that holds what references point at. Each such object has a `uid`, to be known by. */
function targetsField(context, name) {
  const { random } = context;
  const naming = random.pick(Object.keys(NAMINGS));
  const own = (property, code, role) => ({
    property,
    name: spell(context.naming, property),
    shape: plain(context, { kind: role, code }),
  });
  const { property, code } = NAMINGS[naming];
  const given = [own('uid', 'z.string()', 'uid'), ...(property ? [own(property, code, 'name')] : [])];
  const core = objectOf(context, Math.max(1, context.deepest - 1), given, { isKeyed: naming === 'key' });
  const type = random.pick(naming === 'key' ? ['record', 'map'] : ['array', 'set', undefined]);
  const item = type && wrapped(context, core);
  const field = fieldOf(context, type ? collectionOf(type, item, KEYS[0]) : core, name);
  const target = { naming, shape: item ?? field.shape };
  context.targets.push(target);
  return { ...field, target };
}

/** `build(ref)` runs the code, and gives each schema by its shape's `id`. */
export function generateSchema(random) {
  const context = {
    random,
    naming: random.pick(CONVENTIONS),
    namespaces: random.pick(NAMESPACES),
    deepest: 1 + random.below(3),
    lines: [],
    targets: [],
  };
  const holders = random.some(2, (i) => targetsField(context, nameIn(context, ['pool', 'realm'][i])));
  const top = wrapped(context, objectOf(context, 0, holders));
  const { lines, namespaces, naming } = context;
  const code = inDialect(lines.join('\n'));
  const run = new Function(
    'z',
    'ref',
    'copy',
    '{ anyElement, byteSize, choice, duration }',
    `${code}\nreturn { ${lines.map((_, i) => `s${i}`)} };`,
  );
  return {
    top,
    name: nameIn(context, 'config'),
    namespaces,
    naming,
    code,
    build: (ref) => run(z, ref, copy, { anyElement, byteSize, choice, duration }),
  };
}

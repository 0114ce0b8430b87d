// Edits as plain data, and the callback's code for them. Each line is run on the twin at once, so the next sees its result.
import fc from 'fast-check';
import { texts } from './document.js';
import { histories, objectsOf, rebuilt } from './model.js';
import { collect, entriesOf, FIELDS, isKeyed, pathOf } from './rules.js';

const SOURCES = ['new', 'moved', 'same', 'spread', 'assigned', 'changed copy', 'rebuilt'];

/** The numbers choose among what there is when the step's turn comes. */
export const steps = (fields) =>
  fc.record({
    operation: fc.constantFrom(...Object.keys(OPERATIONS).filter((name) => fields.some(OPERATIONS[name][0]))),
    field: fc.nat(40),
    entry: fc.nat(11),
    way: fc.nat(59),
    text: texts,
    source: fc.constantFrom(...SOURCES),
    object: fc.nat(40),
    within: fc.constantFrom(undefined, undefined, undefined, 'user', 'owner'),
    mayBeEmpty: fc.boolean(),
    byCopy: fc.boolean(),
  });

const pick = (choices, n) => choices[n % choices.length];
const isList = (field) => FIELDS[field].shape === 'list';
const isValues = (field) => isList(field) && !FIELDS[field].ofObjects;

/** Each operation has the fields that it is for, and writes its lines. `at` is a field of an object, with one of its entries. */
const OPERATIONS = {
  'put an object': [(field) => FIELDS[field].ofObjects, (code, step) => code.putObject(step)],
  'set a value': [(field) => !FIELDS[field].ofObjects, (code, step, at) => code.put(at, `'${step.text}'`, step)],
  remove: [() => true, (code, step, at) => code.remove(at, step)],
  'change a key': [
    isKeyed,
    (code, step, at) => {
      if (at.key === undefined) return;
      code.run(`it = ${at.entryPath}`);
      code.remove(at, step);
      code.set({ ...code.again(at), key: code.newKey() }, 'it');
    },
  ],
  reorder: [
    (field) => isList(field) || FIELDS[field].shape === 'map',
    (code, { way }, at) => {
      if (!isList(at.field)) return code.assign(at, `new Map([...${at.path}].reverse())`);
      const byId = FIELDS[at.field].ofObjects ? ['(a, b) => String(a.id).localeCompare(b.id)'] : [];
      const swap = () => {
        if (!(at.key > 0)) return;
        code.run(`it = ${at.path}[0]`);
        const [first, other] = [at.value[0], at.value[at.key]];
        code.run(`${at.path}[0] = ${at.entryPath}`, at, ['at', 0, other]);
        code.run(`${at.entryPath} = it`, at, ['at', at.key, first]);
      };
      const ways = [
        () => code.call(at, 'reverse'),
        () => code.call(at, 'sort', ...byId),
        () => code.assign(at, `[...${at.path}].reverse()`),
        swap,
      ];
      pick(ways, way)();
    },
  ],
  'make anew': [
    (field) => FIELDS[field].shape !== 'one' || FIELDS[field].ofObjects,
    (code, _, at) => code.assign(at, `rebuilt(${at.path})`),
  ],
  'map a list': [
    isList,
    (code, { way, text }, at) => {
      const { ofObjects, tags } = FIELDS[at.field];
      const change = tags && way % 4 > 1 ? `kind: '${tags[0]}'` : `id: '${text}'`;
      const ways = ofObjects
        ? [`({ ...each, ${change} })`, `({ ...rebuilt(each), ${change} })`]
        : ['each', `each + '${text}'`];
      code.assign(at, `${at.path}.map((each) => ${pick(ways, way)})`);
    },
  ],
};

export class Callback {
  lines = [];
  keys = 0;
  /** What the code calls `c` and `it`. */
  twin;
  held;

  constructor(twin, { reads, isReadonly }) {
    const empty = () =>
      Object.fromEntries(
        reads.filter((field) => FIELDS[field].shape !== 'one').map((field) => [field, collect(field, [])]),
      );
    Object.assign(this, { twin, reads, isReadonly, fresh: (given) => ({ ...empty(), ...given }) });
  }

  compile = (code) =>
    new Function('fresh', 'rebuilt', 'c', 'it', `'use strict';\n${code}`).bind(null, this.fresh, rebuilt);

  get code() {
    return [...this.lines, ...(this.lines.some((line) => line.startsWith('c = ')) ? ['return c;'] : [])].join('\n');
  }

  add(step) {
    const [isFor, write] = OPERATIONS[step.operation];
    const at = this.choose(isFor, step);
    if (at) write(this, step, at);
  }

  run(line, at?, change?) {
    this.lines.push(`${line};`);
    [this.twin, this.held] = this.compile(`${line}; return [c, it];`)(this.twin, this.held);
    if (at && isValues(at.field)) histories.get(at.value)?.push(change);
  }

  choose(isFor, { field: n, entry, mayBeEmpty }) {
    const all = objectsOf(this.twin).flatMap((holder) =>
      this.reads.filter(isFor).map((field) => this.at(holder, field, entry)),
    );
    const filled = all.filter(({ key }) => key !== undefined);
    // Most fields are empty, so those that are not come first.
    return pick(mayBeEmpty ? [...filled, ...all] : filled.length > 0 ? filled : all, n);
  }

  at(holder, field, entry) {
    const value = holder.object[field];
    const [key] = pick(entriesOf(field, value), entry) ?? [];
    return { holder, field, value, key, path: `${holder.path}.${field}`, entryPath: pathOf(holder.path, field, key) };
  }

  again = ({ holder, field }) =>
    this.at(
      objectsOf(this.twin).find(({ path }) => path === holder.path),
      field,
      0,
    );

  newKey = () => `new${++this.keys}`;

  call(at, method, ...given) {
    const values = given.map((each) => (typeof each === 'string' ? each.replaceAll("'", '') : each));
    this.run(`${at.path}.${method}(${given.join(', ')})`, at, [method, ...values]);
  }

  /** Sets a field. An object that is read-only is replaced by a copy. */
  assign({ holder, field }, code, byCopy = false) {
    if (!byCopy && !this.isReadonly)
      return this.run(code === 'undefined' ? `delete ${holder.path}.${field}` : `${holder.path}.${field} = ${code}`);
    const copy = `{ ...${holder.path}, ${field}: ${code} }`;
    return holder.place ? this.set(holder.place, copy) : this.run(`c = ${copy}`);
  }

  set(at, code, byCopy = false) {
    const { holder, field, key } = at;
    if (FIELDS[field].shape === 'one') return this.assign(at, code, byCopy);
    if (FIELDS[field].shape === 'map') return this.run(`${holder.path}.${field}.set('${key}', ${code})`);
    this.run(`${pathOf(holder.path, field, key)} = ${code}`, at, ['at', key, code.replaceAll("'", '')]);
  }

  put(at, code, { way, byCopy }) {
    const isNew = isKeyed(at.field) && (at.key === undefined || way % 2 === 1);
    if (!isList(at.field)) return this.set(isNew ? { ...at, key: this.newKey() } : at, code, byCopy);
    const ways = [
      () => this.call(at, 'push', code),
      () => this.set(at, code),
      () => this.call(at, 'unshift', code),
      () => this.call(at, 'splice', at.key, byCopy ? 1 : 0, code),
      () => this.assign(at, `[...${at.path}, ${code}]`, byCopy),
      () => this.assign(at, `[${code}]`, byCopy),
    ];
    pick(ways, at.key === undefined ? 0 : way)();
  }

  remove(at, { way, byCopy }) {
    if (at.key === undefined) return;
    const ways = {
      one: [() => this.assign(at, 'undefined', byCopy)],
      record: [() => this.run(`delete ${at.entryPath}`)],
      map: [() => this.run(`${at.path}.delete('${at.key}')`)],
      list: [
        () => this.call(at, 'splice', at.key, 1),
        () => this.assign(at, `${at.path}.filter((_, i) => i !== ${at.key})`, byCopy),
        () => this.call(at, at.key === 0 ? 'shift' : 'pop'),
        () => this.assign(at, '[]', byCopy),
      ],
    };
    pick(ways[FIELDS[at.field].shape], way)();
  }

  /** Has `it` fit a field, where only the items of a tagged list have a `kind`. */
  fit(field) {
    const { tags } = FIELDS[field];
    if (tags && !this.held.kind) this.run(`it = { ...it, kind: '${tags[1]}' }`);
    if (!tags && this.held.kind) this.run('it = { ...it }; delete it.kind');
  }

  putObject(step) {
    const old = pick(objectsOf(this.twin).slice(1), step.object);
    const source = old ? step.source : 'new';
    const codes = {
      new: `fresh({ id: '${step.text}' })`,
      spread: `{ ...${old?.path} }`,
      assigned: `Object.assign({}, ${old?.path})`,
      'changed copy': `{ ...${old?.path}, id: '${step.text}' }`,
      rebuilt: `rebuilt(${old?.path})`,
    };
    this.run(`it = ${codes[source] ?? old.path}`);
    if (source === 'moved') {
      const { holder, field, key } = old.place;
      const entry = entriesOf(field, holder.object[field]).findIndex(([each]) => each === key);
      this.remove(this.at(holder, field, entry), { ...step, way: step.way % 2 });
    }
    if (this.reads.includes(step.within)) {
      this.fit(step.within);
      this.run(`it = fresh({ ${step.within}: ${isList(step.within) ? '[it]' : 'it'} })`);
    }
    const at = this.choose((field) => FIELDS[field].ofObjects, step);
    // A copy shares its lists with the old object, and nothing may come to hold itself.
    const isAround = ({ object }) => object === at.holder.object || (at.value && object[at.field] === at.value);
    if (objectsOf(this.held).some(isAround)) return;
    this.fit(at.field);
    this.put(at, 'it', step);
  }
}

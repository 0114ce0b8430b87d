// Documents as plain data, and their text, in which each mark gets a number of its own.
import fc from 'fast-check';
import { FIELDS, isKeyed, NAMESPACES } from './rules.js';

/** So few that equal values and equal objects are common. */
export const texts = fc.constantFrom('a', 'b', 'c', 'd', 'e');

const looks = {
  marks: fc.subarray(['attribute', 'child', 'first comment', 'last comment', 'line comment']),
  isOneLine: fc.boolean(),
  declares: fc.constantFrom('nothing', 'x', 'y', 'its own prefix'),
};

/** An element's content is runs of items of one field. Two runs of a list make it interleave with others. */
export function elements(fields, depth = 3) {
  if (depth === 0) return fc.record({ text: texts, ...looks, runs: fc.constant([]) });
  const run = fc.record({
    field: fc.constantFrom(...fields),
    items: fc.array(elements(fields, depth - 1), { maxLength: depth + 1 }),
    wrapper: fc.record(looks),
  });
  return fc.record({ text: texts, ...looks, runs: fc.array(run, { maxLength: depth + 1 }) });
}

export function textOf(top, { namespaces, skipping, indent, lineEnd }) {
  let count = 0;
  const unique = (word) => `${word}${++count}`;

  /** `scope` is what the parent passes on: its prefix, that of marks, and its margin unless it is on one line. */
  function element(name, { marks, isOneLine, declares }, scope, { attributes = [], text, content }) {
    let { prefix, markPrefix, margin } = scope;
    const has = (mark) => marks.includes(mark);
    const all = [...attributes];
    if (namespaces !== 'none' && ['x', 'y'].includes(declares)) {
      // One prefix has two meanings, so that what moves has to take its own along.
      markPrefix = 'x:';
      all.push(`xmlns:x="${NAMESPACES[declares]}"`);
    } else if (namespaces === 'read' && declares === 'its own prefix') {
      prefix = 'p:';
      all.push(`xmlns:p="${NAMESPACES['']}"`);
    }
    if (has('attribute')) all.push(`${markPrefix}note="${unique('attribute')}"`);
    const inner = margin === undefined || isOneLine || !content ? undefined : margin + indent;
    const parts = content?.({ prefix, markPrefix, margin: inner }) ?? [text];
    // A child within a single value makes mixed text, which cannot be set.
    if (has('child') && content) {
      const extra = `${markPrefix || prefix}extra`;
      const child = `<${extra} id="${unique('child')}"><${prefix}user>${unique('text')}</${prefix}user></${extra}>`;
      parts.splice(parts.length >> 1, 0, child);
    }
    if (has('first comment')) parts.unshift(`<!-- ${unique('within')} -->`);
    if (has('last comment')) parts.push(`<!-- ${unique('within')} -->`);
    const start = [prefix + name, ...all].join(' ');
    const body =
      inner === undefined ? parts.join('') : parts.map((part) => lineEnd + inner + part).join('') + lineEnd + margin;
    const whole = parts.length === 0 ? `<${start}/>` : `<${start}>${body}</${prefix}${name}>`;
    const hasOwnLine = margin !== undefined && !whole.includes('\n') && name !== 'c';
    return has('line comment') && hasOwnLine ? `${whole} <!-- ${unique('line')} -->` : whole;
  }

  function object(name, data, scope, attributes) {
    const mayRepeat = (field) => FIELDS[field].shape !== 'one' && !FIELDS[field].item;
    const runs = data.runs.filter(
      ({ field }, i) => mayRepeat(field) || data.runs.findIndex((run) => run.field === field) === i,
    );
    const id = runs.some(({ field }) => field === 'id') ? [] : [`id="${data.text}"`];
    const content = (inner) => runs.flatMap((run) => elementsOf(run, inner));
    return element(name, data, scope, { attributes: [...attributes, ...id], content });
  }

  function elementsOf({ field, items, wrapper }, scope) {
    const { shape, ofObjects, item, tags } = FIELDS[field];
    const content = (inner) =>
      items.slice(0, shape === 'one' ? 1 : undefined).map((data, i) => {
        const name = tags?.[i % tags.length] ?? item ?? field;
        const attributes = isKeyed(field) ? [`name="${unique('key')}"`] : [];
        if (ofObjects) return object(name, data, inner, attributes);
        // No `ignore` reaches the element of a single field.
        const marks = data.marks.filter((mark) => mark !== 'attribute' || shape !== 'one' || skipping === 'unknown');
        return element(name, { ...data, marks }, inner, { attributes, text: data.text });
      });
    return item ? [element(field, wrapper, scope, { content })] : content(scope);
  }

  const scope = { prefix: '', markPrefix: '', margin: indent ? '' : undefined };
  return object('c', { ...top, isOneLine: false }, scope, namespaces === 'none' ? [] : [`xmlns="${NAMESPACES['']}"`]);
}

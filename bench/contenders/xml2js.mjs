import { Parser } from 'xml2js';
import { LISTS, textSchema } from './shape.mjs';

const schema = textSchema();

function flatten(node) {
  if (typeof node === 'string') return node;
  const object = node.$;
  for (const name in node)
    if (name !== '$') object[name] = LISTS.has(name) ? node[name].map(flatten) : flatten(node[name][0]);
  return object;
}

export const load = async (xml) => schema.parse(flatten((await new Parser().parseStringPromise(xml)).Server));

import { parse } from 'txml';
import { LISTS, textSchema } from './shape.mjs';

const schema = textSchema();

function flatten({ attributes, children }) {
  if (typeof children[0] === 'string') return children[0];
  for (const child of children) {
    const name = child.tagName;
    if (!LISTS.has(name)) attributes[name] = flatten(child);
    else if (!attributes[name]?.push(flatten(child))) attributes[name] = [flatten(child)];
  }
  return attributes;
}

export const load = (xml) =>
  schema.parse(flatten(parse(xml, { decodeEntities: true }).find((node) => node.tagName === 'Server')));

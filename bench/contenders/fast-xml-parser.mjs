import { XMLParser } from 'fast-xml-parser';
import { LISTS, textSchema } from './shape.mjs';

const schema = textSchema();
const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  isArray: (name) => LISTS.has(name),
});
export const load = (xml) => schema.parse(parser.parse(xml).Server);

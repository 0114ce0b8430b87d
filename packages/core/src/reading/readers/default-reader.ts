import { saxTokenizer } from '../tokenizers/sax.js';
import { scanTokenizer } from '../tokenizers/scan.js';
import { BuiltInReader } from './readers.js';
import type { XmlReader } from './xml-reader.js';

/** sax's own limit for what it buffers. */
const CONFIG_SIZE: number = 64 * 1024;

/** Goes by the size of each text: the document's, an entity's or an included file's. */
export const defaultReader: XmlReader = new BuiltInReader((text, from, end, tokens) =>
  (text.length > CONFIG_SIZE ? scanTokenizer : saxTokenizer)(text, from, end, tokens),
);

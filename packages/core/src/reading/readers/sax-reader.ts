import { saxTokenizer } from '../tokenizers/sax.js';
import { BuiltInReader } from './readers.js';
import type { XmlReader } from './xml-reader.js';

/** For the `reader` option: sax finds the tokens, whatever the size of the document. */
export const saxReader: XmlReader = new BuiltInReader(saxTokenizer);

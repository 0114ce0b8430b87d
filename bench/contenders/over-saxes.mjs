import { SaxesParser } from 'saxes';
import { rules } from './classes.mjs';

const reader = {
  read(document, handler) {
    const parser = new SaxesParser();
    parser.on('opentagstart', ({ name }) => {
      document.offset = parser.position - name.length - 2;
    });
    parser.on('opentag', ({ name, attributes }) => handler.startElement(name, attributes));
    parser.on('text', (text) => handler.characters(text));
    parser.on('cdata', (text) => handler.characters(text));
    parser.on('closetag', ({ name }) => handler.endElement(name));
    parser.write(document.text).close();
  },
};
export const load = (xml) => rules.parse(xml, { reader });

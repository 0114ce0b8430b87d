import type { Run } from '../dispatch/run.js';
import { AttributeList } from '../reading/attributes.js';
import { exceeded } from '../reading/limits.js';
import type { ContentHandler, XmlReader } from '../reading/readers/xml-reader.js';

/** Reads with a user's tokenizer. It knows nothing of the options, so they are enforced here or said to be unused. */
export function readWith(reader: XmlReader, { cursor, report }: Run, handler: ContentHandler): void {
  const { limits, options, source } = cursor;
  reader.read(cursor, {
    startElement(name, init): void {
      const attributes = AttributeList.from(init);
      if ([name, ...attributes.names()].some(({ length }) => length > limits.nameLength))
        throw exceeded(limits, 'nameLength', { source: cursor.source, offset: cursor.offset });
      handler.startElement(name, attributes);
    },
    characters: (text) => handler.characters(text),
    endElement: (name) => handler.endElement(name),
  });
  // A reader that is built on ours has left the DTD.
  const offset = cursor.dtd ? -1 : source.text.indexOf('<!DOCTYPE');
  if (offset < 0) return;
  const unused = [
    ...(['externalEntities', 'entityResolver'] as const).filter((name) => options[name] !== undefined),
    ...(['entityGrowth', 'entityDepth', 'includeDepth'] as const)
      .filter((name) => options.limits?.[name] !== undefined)
      .map((name) => `limits.${name}`),
  ];
  for (const name of unused) {
    report.add({
      code: 'external-entity',
      severity: 'warning',
      message: `${name} has no effect, since entities are left to the reader that was given`,
      at: { source, offset },
      help: `leave out either ${name} or reader`,
    });
  }
}

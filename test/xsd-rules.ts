// Rules from the text of an XML Schema, and libxml2's verdicts on the same files.
import { join } from 'node:path';
import { XmlDocument, XsdValidator } from 'libxml2-wasm';
import { moduleText, rulesOf } from '../packages/rules-dsl/src/infer/module.js';
import { fromXsd } from '../packages/rules-dsl/src/infer/xsd/from-xsd.js';
import { folderWith } from './support.js';

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

export const schema = (body, attributes = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>\n${body.replace(/<(\/?)(?=[a-z]\w*[\s/>])/g, '<$1xs:')}\n</xs:schema>`;

/** A schema whose top element `r` has some content. */
export const topWith = (content, more = '', attributes = '') =>
  schema(`<element name="r"><complexType>${content}</complexType></element>${more}`, attributes);

/** `files` is one schema, or several by name, of which `main.xsd` is given. */
export function generate(files, { tops = ['r'], catalog, more = [] } = {}) {
  const folder = folderWith(typeof files === 'string' ? { 'main.xsd': files } : files);
  const paths = ['main.xsd', ...more].map((name) => join(folder, name));
  const { description, diagnostics } = fromXsd(paths, { tops, catalog: catalog && join(folder, catalog) }, 'rules.ts');
  return {
    diagnostics,
    rules: description && rulesOf(description),
    text: description && moduleText(description, 'TypeScript'),
  };
}

export function validatorFor(xsd) {
  const source = XmlDocument.fromString(xsd);
  const validator = XsdValidator.fromDoc(source);
  return (xml) => {
    const document = XmlDocument.fromString(xml);
    try {
      validator.validate(document);
      return true;
    } catch {
      return false;
    } finally {
      document.dispose();
    }
  };
}

// ts-digester/validation: DTD and XML Schema validation, by the optional peer libxml2-wasm.
import type { ErrorDetail, XsdValidator } from 'libxml2-wasm';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { DigesterError } from '../diagnostics/digester-error.js';
import { pathOf, unreadable } from '../reading/input/files.js';
import { fs } from '../reading/input/node-builtins.js';
import type { Doctype } from '../reading/readers/xml-reader.js';
import { fixedPlace } from '../source/source.js';
import { printable } from '../text/printable.js';
import type { Finding, Validator } from './validator.js';

export type { Validator } from './validator.js';

type Library = typeof import('libxml2-wasm');

/** libxml2's parser, which is what checks a DTD, drops the errors after these without a word. */
const MOST_PARSER_ERRORS: number = 100;

let library: Promise<Library> | undefined;
/** libxml2 may open files only for a schema's own includes, never for a document. */
let compilingSchema: boolean = false;

async function importLibrary(): Promise<Library> {
  const [libxml2, { fsInputProviders }] = await Promise.all([
    import('libxml2-wasm'),
    import('libxml2-wasm/lib/nodejs.mjs'),
  ]).catch((cause: unknown) => {
    throw new Error('Validation needs the package libxml2-wasm: run "npm install libxml2-wasm"', { cause });
  });
  libxml2.xmlRegisterInputProvider({
    ...fsInputProviders,
    match: (name) => compilingSchema && fsInputProviders.match(name),
  });
  return libxml2;
}

function loadLibrary(): Promise<Library> {
  library ??= importLibrary();
  return library;
}

function detailsOf(libxml2: Library, thrown: unknown): ErrorDetail[] {
  if (thrown instanceof libxml2.XmlLibError) return thrown.details;
  throw thrown;
}

function findingsOf(libxml2: Library, xml: string, option: number, schema?: XsdValidator): Finding[] {
  try {
    const document = libxml2.XmlDocument.fromString(xml, { option: option | libxml2.ParseOption.XML_PARSE_HUGE });
    try {
      schema?.validate(document);
    } finally {
      document.dispose();
    }
    return [];
  } catch (thrown) {
    return detailsOf(libxml2, thrown).map(({ message, xpath = '' }) => ({
      message: message.trim(),
      xpath,
      attribute: /attribute '?([^\s']+)/.exec(message)?.[1],
      help: message.includes('This element is not expected')
        ? 'libxml2 does not check this element or those that follow it in its parent, so there may be more mistakes'
        : undefined,
    }));
  }
}

/** A validator for `setValidating`: it checks each document against the DTD that its DOCTYPE gives. */
export async function loadDtdValidator(): Promise<Validator> {
  const libxml2 = await loadLibrary();
  const validate = (xml: string, dtd: Doctype | undefined): Finding[] => {
    if (!dtd)
      return [{ message: 'another reader gives no DTD to validate against: leave out the reader option', xpath: '/*' }];
    if (dtd.root === undefined)
      return [{ message: 'the document has no DOCTYPE to be validated against', xpath: '/*' }];
    if (dtd.skipped !== undefined) {
      const message = `the DTD "${dtd.skipped}" was not read: register it, or allow its folder with externalEntities`;
      return [{ message, xpath: '/*' }];
    }
    const doctype = `<!DOCTYPE ${dtd.root} [${dtd.declarations.join('\n')}]>`;
    const findings = findingsOf(libxml2, doctype + xml, libxml2.ParseOption.XML_PARSE_DTDVALID);
    if (findings.length < MOST_PARSER_ERRORS) return findings;
    const { xpath, attribute } = findings.at(-1) as Finding;
    const message = `libxml2 stops after ${MOST_PARSER_ERRORS} mistakes against a DTD, so the list is cut short and there may be more`;
    return [...findings, { code: 'limit-exceeded', message, xpath, attribute, help: 'mend these, and load again' }];
  };
  return { kind: 'dtd', validate };
}

/** A validator for `setSchema`, from an XSD file. It may include and import other local files. */
export async function loadSchema(location: string | URL): Promise<Validator> {
  const libxml2 = await loadLibrary();
  const file = pathOf(location);
  const start = { file, line: 1, column: 1, severity: 'error', path: '' } as const;
  const bytes = await fs()
    .promises.readFile(file)
    .catch((cause: unknown) => {
      const { code, message } = unreadable(file, cause, fixedPlace(start)).problem;
      throw new DigesterError([{ ...start, code, message }], { cause });
    });
  compilingSchema = true;
  try {
    // The compiled schema points into its document, so the validator holds on to both.
    const document = libxml2.XmlDocument.fromBuffer(bytes, { url: file });
    const compiled = { document, schema: libxml2.XsdValidator.fromDoc(document) };
    return { kind: 'schema', validate: (xml) => findingsOf(libxml2, xml, 0, compiled.schema) };
  } catch (thrown) {
    const diagnostic = (detail: ErrorDetail): Diagnostic => ({
      ...start,
      code: 'invalid-rule',
      message: printable(detail.message.trim()),
      file: detail.file ?? file,
      line: Math.max(1, detail.line),
    });
    throw new DigesterError(detailsOf(libxml2, thrown).map(diagnostic));
  } finally {
    compilingSchema = false;
  }
}

import type { Run } from '../dispatch/run.js';
import { AttributeList, type AttributesInit } from '../reading/attributes.js';
import type { ContentHandler, Doctype } from '../reading/readers/xml-reader.js';
import { attributePlace, type Place } from '../source/source.js';
import { escapeXml, trimSpace } from '../text/characters.js';
import { shorten } from '../text/printable.js';

/** What a validator finds. */
export interface Finding {
  readonly message: string;
  /** The element, as in `/a/b[2]/*[3]`. */
  readonly xpath: string;
  readonly attribute?: string | undefined;
  readonly help?: string | undefined;
  /** `validation` unless given. */
  readonly code?: 'limit-exceeded';
}

/** A DTD or XML Schema validator from `ts-digester/validation`. */
export interface Validator {
  readonly kind: 'dtd' | 'schema';
  /** @internal `xml` has its entities expanded, so that the validator never reads a file on a document's behalf. */
  validate(xml: string, dtd: Doctype | undefined): readonly Finding[];
}

interface Recorded extends Place {
  readonly path: string;
  /** By name, and all of them under `*`. */
  readonly children: Map<string, Recorded[]>;
}

/** Gives a validator back, or says where to get one. */
export function checkValidator(validator: Validator, maker: string): Validator {
  if (typeof validator?.validate === 'function') return validator;
  throw new Error(`Validation needs libxml2-wasm: install it, and pass await ${maker} from "ts-digester/validation"`);
}

/** Passes content on, and keeps a copy with the place of each element. */
class Recorder implements ContentHandler {
  readonly parts: string[] = [];
  readonly open: Recorded[];
  /** A validator quotes values, also those of other elements than the one that it complains of. */
  readonly secrets: string[] = [];
  readonly #run: Run;
  readonly #next: ContentHandler;

  constructor(run: Run, next: ContentHandler) {
    this.#run = run;
    this.#next = next;
    this.open = [{ source: run.cursor.source, offset: 0, path: '', children: new Map() }];
  }

  startElement(name: string, init: AttributesInit): void {
    const attributes = AttributeList.from(init);
    const written = attributes.pairs.map((text, i) => (i % 2 === 0 ? ` ${text}=` : `"${escapeXml(text)}"`));
    this.parts.push(`<${name}${written.join('')}>`);
    this.#next.startElement(name, attributes);
    const { source, offset, node } = this.#run.element;
    const recorded: Recorded = { source, offset, path: node.path, children: new Map() };
    const { children } = this.open.at(-1) as Recorded;
    for (const key of [name, '*']) if (!children.get(key)?.push(recorded)) children.set(key, [recorded]);
    this.open.push(recorded);
    this.secrets.push(...this.#run.secrecy.secretsOf(this.#run.element));
  }

  characters(text: string): void {
    this.parts.push(text.replace(/[&<>\r]/g, escapeXml));
    this.#next.characters(text);
    const { element, secrets } = this.#run;
    const words = trimSpace(text);
    if (words !== '')
      this.secrets.push(...(this.#run.isSecret(element, undefined) ? [words] : secrets.credentialsIn(words)));
  }

  endElement(name: string): void {
    this.parts.push(`</${name}>`);
    this.open.pop();
    this.#next.endElement(name);
  }
}

/** Reads the run's document into a handler, then reports what the validators find. */
export function readValidated(
  read: (handler: ContentHandler) => void,
  run: Run,
  handler: ContentHandler,
  validators: readonly (Validator | undefined)[],
): void {
  const recorder = validators.some(Boolean) ? new Recorder(run, handler) : undefined;
  read(recorder ?? handler);
  if (!recorder) return;
  const xml = recorder.parts.join('');
  let mask: ((text: string) => string) | undefined;
  for (const { code = 'validation', message, xpath, attribute, help } of validators.flatMap(
    (validator) => validator?.validate(xml, run.cursor.dtd) ?? [],
  )) {
    let at = recorder.open[0] as Recorded;
    for (const [, name = '', index = 1] of xpath.matchAll(/\/([^/[]+)(?:\[(\d+)\])?/g)) {
      at = at.children.get(name)?.[Number(index) - 1] ?? at;
    }
    // The rules may not have come to every secret.
    mask ??= run.secrecy.masker([...recorder.secrets, ...run.secrets.textsIn(run.cursor.source)]);
    const shown = shorten(mask(message), 500);
    run.report.add({ code, message: shown, help, at: attributePlace(at, attribute), path: at.path });
  }
}

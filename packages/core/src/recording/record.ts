import { Digester, type DigesterOptions } from '../digester/digester.js';
import { AttributeList, type AttributesInit } from '../reading/attributes.js';
import { digestOf } from '../reading/input/files.js';
import { openContent, readFileSync } from '../reading/input/input.js';
import type { ContentHandler, Cursor } from '../reading/readers/xml-reader.js';
import { attributePlace, type Place, positionOf } from '../source/source.js';
import { ABSENT, type CompiledDocument, FORMAT, pack } from './format.js';

/** Writes down what a reader hands over. */
class Recorder implements ContentHandler {
  readonly tags: Map<string, number> = new Map();
  readonly events: number[] = [];
  readonly values: Map<string, number> = new Map();
  readonly secrets: number[] = [];
  readonly positions: number[] = [];
  /** The names of the files, as diagnostics show them. */
  readonly files: string[];
  readonly #cursor: Cursor;
  #line: number = 0;

  constructor(cursor: Cursor) {
    this.#cursor = cursor;
    this.files = [cursor.source.file];
  }

  startElement(name: string, init: AttributesInit): void {
    const attributes = AttributeList.from(init);
    const tag = [name, ...attributes.names()].join(' ');
    if (!this.tags.has(tag)) this.tags.set(tag, this.tags.size);
    this.events.push((this.tags.get(tag) as number) + 2);
    this.#place(this.#cursor);
    for (const attribute of attributes) {
      const at = attributePlace(this.#cursor, attribute.name);
      const { line, column } = positionOf(at);
      this.positions.push(line - this.#line, at.offset === this.#cursor.offset ? 0 : column);
      this.#value(attribute.value);
    }
  }

  characters(text: string): void {
    const { source, offset } = this.#cursor;
    const start = source.text.startsWith(text, offset) ? text.search(/[^ \t\n]|$/) : 0;
    this.events.push(1);
    this.#place({ source, offset: offset + start });
    this.#value(text);
  }

  endElement(): void {
    this.events.push(0);
  }

  #place(at: Place): void {
    const { file, line, column } = positionOf(at);
    if (!this.files.includes(file)) this.files.push(file);
    const lines = line - this.#line;
    this.positions.push(this.files.indexOf(file), lines < 0 ? -2 * lines - 1 : 2 * lines, column);
    this.#line = line;
  }

  #value(value: string): void {
    const { secrets } = this.#cursor;
    const index = this.values.get(value);
    this.events.push(index === undefined ? 0 : index + 1);
    if (index !== undefined) return;
    if (secrets.holdsEntity(value)) this.secrets.push(this.values.size);
    this.values.set(value, this.values.size);
  }
}

/** A well-formed file as data. Variables stay as they are written. `locate` gives the path by which the module finds a file. */
export function record(path: string, options: DigesterOptions, locate: (path: string) => string): CompiledDocument {
  const digester = new Digester(options);
  const run = digester.open(path);
  const { cursor } = run;
  const digests = new Map<string, string>();
  cursor.onDependency = (file) => digests.set(file, digests.get(file) ?? ABSENT);
  cursor.onFile = (file, bytes) => digests.set(file, digestOf(bytes));
  const recorder = new Recorder(cursor);
  run.attempt(() => {
    openContent(readFileSync(path, cursor), cursor);
    digester.input.read(recorder);
  });
  if (run.report.errors > 0) throw run.report.toError();
  const { dtd } = cursor;
  return {
    format: FORMAT,
    files: [...new Set([...recorder.files, ...digests.keys()])].map((name) => [
      digests.has(name) ? locate(name) : '',
      name,
      digests.get(name) ?? '',
    ]),
    tags: [...recorder.tags.keys()].map((tag) => tag.split(' ')),
    events: pack(recorder.events),
    values: [...recorder.values.keys()].join(''),
    lengths: pack([...recorder.values.keys()].map((value) => value.length)),
    secrets: pack(recorder.secrets),
    positions: pack(recorder.positions),
    ...(dtd && { doctype: { root: dtd.root, skipped: dtd.skipped, declarations: dtd.declarations } }),
  };
}

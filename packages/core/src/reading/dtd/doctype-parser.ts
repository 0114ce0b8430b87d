import { isName } from '../../text/characters.js';
import type { Entities, Expansion } from '../entities.js';
import { characterAt, commentEnd, instructionEnd, referenceAt } from '../markup.js';
import type { ParsedText } from '../parsed-text.js';
import { readAttributeList } from './attribute-list.js';
import type { Entity, ExternalId } from './dtd.js';
import { readElementDeclaration } from './element-declaration.js';
import { Scanner } from './scanner.js';

const NOT_IN_PUBLIC_ID: RegExp = /[^-'()+,./:=?;!*#@$_% \na-zA-Z0-9]/;

/** Reads a DOCTYPE into its `Dtd`. There is one parser for the document, and one for each file that it pulls in. */
export class DoctypeParser {
  readonly #entities: Entities;
  readonly #path: string | undefined;
  /** Only an external file may have conditional sections, and parameter entities within declarations. */
  readonly #external: boolean;

  constructor(entities: Entities, path: string | undefined, external: boolean = false) {
    this.#entities = entities;
    this.#path = path;
    this.#external = external;
  }

  /** Reads the DOCTYPE at `start`, and gives the offset after it. */
  read(parsedText: ParsedText, start: number): number {
    const { dtd } = this.#entities;
    const scanner = new Scanner(parsedText, start + '<!DOCTYPE'.length);
    scanner.expectSpace();
    dtd.root = scanner.expectName('element');
    const id = scanner.takeSpace() && !scanner.sees('[') && !scanner.sees('>') ? this.#externalId(scanner) : undefined;
    scanner.takeSpace();
    if (scanner.take('[')) {
      this.#subset(scanner, true);
      scanner.expect(']');
      scanner.takeSpace();
    }
    scanner.expect('>');
    if (id) {
      const outcome = this.#entities.include(id, parsedText.place(start), false, (file) =>
        this.#declarationsOf(file, true),
      );
      if ('message' in outcome) dtd.skipped = id.systemId;
    }
    return scanner.at;
  }

  #declarationsOf({ parsedText, start, path }: Expansion, isFile: boolean): void {
    const parser = isFile ? new DoctypeParser(this.#entities, path, true) : this;
    parser.#subset(new Scanner(parsedText, start), false);
  }

  #subset(scanner: Scanner, endsAtBracket: boolean): void {
    const { parsedText } = scanner;
    let sections = 0;
    for (scanner.takeSpace(); !scanner.done && !(endsAtBracket && scanner.sees(']')); scanner.takeSpace()) {
      if (scanner.sees('<!--')) scanner.at = commentEnd(parsedText, scanner.at);
      else if (scanner.sees('<?')) scanner.at = instructionEnd(parsedText, scanner.at);
      else if (scanner.sees('%'))
        this.#parameter(scanner, (text, entity) => this.#declarationsOf(text, !!entity.external));
      else if (sections > 0 && scanner.take(']]>')) sections--;
      else if (this.#external && scanner.take('<![')) sections += this.#section(scanner);
      else if (this.#external && scanner.sees('<!')) this.#declaration(this.#withParameters(scanner, '>'));
      else this.#declaration(scanner);
    }
    if (sections > 0) throw scanner.expected('"]]>"');
  }

  /** Opens a conditional section. Gives 1 if its declarations follow, and 0 if it was skipped. */
  #section(scanner: Scanner): number {
    const head = this.#withParameters(scanner, '[');
    head.takeSpace();
    const keyword = head.match(/INCLUDE|IGNORE/y);
    if (!keyword) throw head.expected('INCLUDE or IGNORE');
    head.takeSpace();
    head.expect('[');
    if (keyword === 'INCLUDE') return 1;
    const marks = /<!\[|\]\]>/g;
    marks.lastIndex = scanner.at;
    for (let depth = 1; depth > 0; ) {
      const mark = marks.exec(scanner.parsedText.text);
      if (!mark) throw scanner.parsedText.malformed(scanner.at, 'this section is never closed', 'end it with ]]>');
      depth += mark[0] === '<![' ? 1 : -1;
    }
    scanner.at = marks.lastIndex;
    return 0;
  }

  /** Takes the text through `last`, and gives a scanner over it with its parameter entities replaced. */
  #withParameters(scanner: Scanner, last: string): Scanner {
    const { at: start, parsedText } = scanner;
    const text = this.#replaceParameters(scanner, last);
    const unchanged = text === parsedText.text.slice(start, scanner.at);
    return unchanged ? new Scanner(parsedText, start) : new Scanner(parsedText.enter(text, start));
  }

  #replaceParameters(scanner: Scanner, last?: string): string {
    const { text } = scanner.parsedText;
    let result = '';
    while (!scanner.done) {
      const from = scanner.at;
      if (scanner.sees('%') && isName(text[from + 1] ?? '')) {
        result += ` ${this.#parameter(scanner, ({ parsedText, start }) => this.#replaceParameters(new Scanner(parsedText, start)))} `;
        continue;
      }
      if (scanner.seesQuote()) scanner.expectQuoted();
      else scanner.match(/[^"'%>[]+|./sy);
      result += text.slice(from, scanner.at);
      if (text[from] === last) break;
    }
    return result;
  }

  #parameter<T>(scanner: Scanner, read: (expansion: Expansion, entity: Entity) => T): T {
    const { at, parsedText } = scanner;
    scanner.expect('%');
    const name = scanner.expectName('entity');
    scanner.expect(';');
    const entity = this.#entities.findParameter(name, parsedText, at);
    return this.#entities.expand(entity, parsedText, at, (expansion) => read(expansion, entity));
  }

  #declaration(scanner: Scanner): void {
    const start = scanner.at;
    const keyword = scanner.match(/<!(?:ELEMENT|ATTLIST|ENTITY|NOTATION)/y);
    let forValidator = keyword !== '<!ATTLIST';
    if (keyword === '<!ELEMENT') readElementDeclaration(scanner);
    else if (keyword === '<!ATTLIST') readAttributeList(scanner, this.#entities);
    else if (keyword === '<!ENTITY') forValidator = this.#entity(scanner).unparsed === true;
    else if (keyword === '<!NOTATION') {
      scanner.expectSpace();
      scanner.expectName('notation');
      scanner.expectSpace();
      this.#externalId(scanner, true);
    } else throw scanner.expected('a declaration such as <!ENTITY name "value">');
    scanner.takeSpace();
    scanner.expect('>');
    if (forValidator) this.#entities.dtd.declarations.push(scanner.parsedText.text.slice(start, scanner.at));
  }

  #entity(scanner: Scanner): Entity {
    const { dtd } = this.#entities;
    scanner.expectSpace();
    const isParameter = scanner.take('%');
    if (isParameter) scanner.expectSpace();
    const name = scanner.expectName('entity');
    scanner.expectSpace();
    let entity: Entity;
    if (scanner.seesQuote()) entity = { name, value: this.#entityValue(scanner.parsedText, ...scanner.expectQuoted()) };
    else {
      const external = this.#externalId(scanner);
      const unparsed = !isParameter && scanner.takeSpace() && scanner.take('NDATA');
      if (unparsed) {
        scanner.expectSpace();
        scanner.expectName('notation');
      }
      entity = { name, external, unparsed };
    }
    const declared = isParameter ? dtd.parameters : dtd.entities;
    if (!declared.has(name)) declared.set(name, entity);
    return entity;
  }

  /** Character references and parameter entities are replaced now, general entities where the entity is used. */
  #entityValue(parsedText: ParsedText, start: number, end: number): string {
    const scanner = new Scanner(parsedText, start);
    let value = '';
    let done = start;
    for (const match of parsedText.text.slice(start, end).matchAll(/[%&]/g)) {
      const at = start + match.index;
      value += parsedText.text.slice(done, at);
      if (match[0] === '&') {
        const name = referenceAt(parsedText, at);
        value += name[0] === '#' ? characterAt(parsedText, at, name) : `&${name};`;
        done = at + name.length + 2;
      } else if (this.#external) {
        scanner.at = at;
        value += this.#parameter(scanner, (inner) =>
          this.#entityValue(inner.parsedText, inner.start, inner.parsedText.text.length),
        );
        done = scanner.at;
      } else throw parsedText.malformed(at, 'an entity\'s value cannot hold "%"', 'write &#37; for a percent sign');
    }
    return value + parsedText.text.slice(done, end);
  }

  #externalId(scanner: Scanner, publicAlone: boolean = false): ExternalId {
    const keyword = scanner.match(/SYSTEM|PUBLIC/y);
    if (!keyword) throw scanner.expected('SYSTEM or PUBLIC');
    scanner.expectSpace();
    let publicId: string | undefined;
    if (keyword === 'PUBLIC') {
      const start = scanner.at + 1;
      const literal = scanner.expectLiteral();
      const bad = literal.search(NOT_IN_PUBLIC_ID);
      if (bad >= 0) throw scanner.parsedText.malformed(start + bad, 'a public identifier cannot hold this character');
      publicId = literal.trim().replace(/\s+/g, ' ');
      const spaced = scanner.takeSpace();
      if (publicAlone && !scanner.seesQuote()) return { publicId, systemId: '', base: this.#path };
      if (!spaced) throw scanner.expected('a space and a system identifier');
    }
    return { publicId, systemId: scanner.expectLiteral(), base: this.#path };
  }
}

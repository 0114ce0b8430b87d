import { Fatal } from '../diagnostics/diagnostic.js';
import type { Place } from '../source/source.js';
import { TextSource } from '../source/text-source.js';
import { firstIllegal, PREDEFINED, trimSpace } from '../text/characters.js';
import { nearest } from '../text/suggest.js';
import { readDeclaration } from './declaration.js';
import { Dtd, type Entity, type ExternalId } from './dtd/dtd.js';
import { type External, findExternal, type Refusal } from './external.js';
import { decodeWhole } from './input/input.js';
import { exceeded } from './limits.js';
import { characterAt, illegalCharacter, referenceAt } from './markup.js';
import { ParsedText } from './parsed-text.js';
import type { Cursor } from './readers/xml-reader.js';
import { Budget, INCLUDE_COST } from './used-limits.js';

/** The text that a reference stands for. */
export interface Expansion {
  readonly parsedText: ParsedText;
  /** The offset after an included file's declaration. */
  readonly start: number;
  /** The path of the included file. */
  readonly path?: string | undefined;
}

/** Expands the entities of one document, within the limits. */
export class Entities {
  readonly dtd: Dtd = new Dtd();
  readonly #cursor: Cursor;
  readonly #open: Set<Entity> = new Set();
  readonly #sizes: Map<Entity, number> = new Map();
  readonly #files: Map<ExternalId, External> = new Map();
  readonly #budget: Budget;

  constructor(cursor: Cursor) {
    this.#cursor = cursor;
    this.#budget = cursor.budget ?? new Budget();
    cursor.dtd = this.dtd;
  }

  /** Counts characters that the document gains. */
  grow(characters: number, at: Place): void {
    this.#budget.growth += characters;
    if (this.#budget.growth > this.#cursor.limits.entityGrowth) throw exceeded(this.#cursor.limits, 'entityGrowth', at);
  }

  /** The general entity that the reference at `offset` names. */
  find(name: string, parsedText: ParsedText, offset: number): Entity {
    const entity = this.dtd.entities.get(name) ?? this.#unread(name, false);
    if (entity && !entity.unparsed) return entity;
    const shown = parsedText.quote(offset, `&${name};`);
    if (entity) throw parsedText.malformed(offset, `${shown} is declared with NDATA, so it cannot be used as text`);
    const near = shown.includes(name) ? nearest(name, [...PREDEFINED.keys(), ...this.dtd.entities.keys()]) : undefined;
    const help = near
      ? `did you mean &${near};?`
      : this.dtd.skipped === undefined
        ? "XML does not know HTML's entities: write the character itself, or &amp; for an ampersand"
        : 'the external DTD was not read: register it, or allow its folder with the externalEntities option';
    throw parsedText.malformed(offset, `the entity ${shown} is not declared`, help);
  }

  /** The parameter entity that the reference at `offset` names. */
  findParameter(name: string, parsedText: ParsedText, offset: number): Entity {
    const entity = this.dtd.parameters.get(name) ?? this.#unread(name, true);
    if (entity) return entity;
    throw parsedText.malformed(offset, `the parameter entity ${parsedText.quote(offset, `%${name};`)} is not declared`);
  }

  /** What stands for an entity that is not read, or that a DTD which is not read may declare. */
  #unread(name: string, isParameter: boolean, mayExist: boolean = this.dtd.skipped !== undefined): Entity | undefined {
    const { standIn } = this.#cursor;
    return standIn && mayExist ? { name, value: isParameter ? '' : standIn(name) } : undefined;
  }

  /** Runs `read` on the text of an entity whose reference is at `offset`. */
  expand<T>(
    entity: Entity,
    parsedText: ParsedText,
    offset: number,
    read: (expansion: Expansion) => T,
    secret?: boolean,
  ): T {
    const { limits } = this.#cursor;
    const at = parsedText.place(offset);
    if (this.#open.has(entity))
      throw parsedText.malformed(offset, `the entity "${parsedText.quote(offset, entity.name)}" contains itself`);
    if (!entity.external && this.#open.size >= limits.entityDepth) throw exceeded(limits, 'entityDepth', at);
    this.#open.add(entity);
    const { secrets } = this.#cursor;
    if (entity.value !== undefined && secrets.isSecretName(entity.name)) secrets.entities.add(trimSpace(entity.value));
    let result: T;
    if (entity.external) {
      const outcome = this.include(entity.external, at, secret || this.#cursor.secrets.isSecretName(entity.name), read);
      if ('message' in outcome) {
        const isParameter = this.dtd.parameters.get(entity.name) === entity;
        const other = this.#unread(entity.name, isParameter, true);
        if (!other) throw new Fatal({ code: 'external-entity', ...outcome, at });
        if (isParameter) this.dtd.skipped = entity.external.systemId;
        result = this.expand(other, parsedText, offset, read);
      } else result = outcome.result;
    } else {
      const text = entity.value as string;
      // A bomb is refused by its size, before any of it is expanded.
      if (this.#budget.growth + this.#sizeOf(entity, 0) > limits.entityGrowth)
        throw exceeded(limits, 'entityGrowth', at);
      this.grow(text.length, at);
      result = read({ parsedText: parsedText.enter(text, offset), start: 0 });
    }
    this.#open.delete(entity);
    return result;
  }

  /** Runs `read` on an external entity or DTD, unless it may not be read. */
  include<T>(id: ExternalId, at: Place, secret: boolean, read: (expansion: Expansion) => T): { result: T } | Refusal {
    const { limits, secrets } = this.#cursor;
    let external = this.#files.get(id);
    if (external) this.grow(external.content.length + INCLUDE_COST, at);
    else {
      const room = this.#budget.room(limits, at);
      const found = findExternal(id, this.#cursor, room, at);
      if ('message' in found) return found;
      if (found.content.length > room) throw exceeded(limits, 'inputSize', at);
      external = found;
      this.#files.set(id, found);
      this.#budget.includedBytes += found.content.length;
    }
    if (++this.#budget.includeDepth > limits.includeDepth) throw exceeded(limits, 'includeDepth', at);
    const { text, fault } = decodeWhole(external.content);
    const path = external.path && this.#cursor.absolute(external.path);
    const parsedText = new ParsedText(
      new TextSource(external.file, text, { includedAt: at, secret, path }),
      this.#cursor,
    );
    if (secret && !text.includes('<')) secrets.entities.add(trimSpace(text));
    if (fault) throw new Fatal({ code: 'encoding', ...fault, at: parsedText.place(text.length) });
    const illegal = firstIllegal(text);
    if (illegal >= 0) throw illegalCharacter(parsedText, illegal);
    const result = read({ parsedText, start: readDeclaration(parsedText, 'included'), path: external.path });
    this.#budget.includeDepth--;
    return { result };
  }

  /** The value of the attribute text from `start` to `end`: references replaced, and tabs and line ends as spaces. */
  attributeValue(parsedText: ParsedText, start: number, end: number): string {
    const { text } = parsedText;
    const parts: string[] = [];
    let done = start;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code > 60 || (code !== 38 && code !== 60 && code > 13)) continue;
      if (code === 60) {
        throw parsedText.malformed(
          at,
          'an attribute\'s value cannot hold "<"',
          'write &lt;, or look for a missing quote before it',
        );
      }
      parts.push(text.slice(done, at));
      if (code === 38) {
        const name = referenceAt(parsedText, at);
        parts.push(
          name[0] === '#'
            ? characterAt(parsedText, at, name)
            : (PREDEFINED.get(name) ?? this.#inAttribute(name, parsedText, at)),
        );
        at += name.length + 1;
      } else parts.push(' ');
      done = at + 1;
    }
    parts.push(text.slice(done, end));
    return parts.join('');
  }

  #inAttribute(name: string, outer: ParsedText, offset: number): string {
    const entity = this.find(name, outer, offset);
    if (entity.external) throw outer.malformed(offset, "an attribute's value cannot refer to an external entity");
    return this.expand(entity, outer, offset, ({ parsedText }) =>
      this.attributeValue(parsedText, 0, parsedText.text.length),
    );
  }

  /** How much text expanding an internal entity reads. Cycles and great depths are left for `expand` to find. */
  #sizeOf(entity: Entity, depth: number): number {
    const known = this.#sizes.get(entity);
    if (known !== undefined || entity.value === undefined || depth > 100) return known ?? 0;
    this.#sizes.set(entity, 0);
    let size = entity.value.length;
    for (const [, name] of entity.value.matchAll(/&([^&;\s]+);/g)) {
      const inner = this.dtd.entities.get(name as string);
      if (inner) size += this.#sizeOf(inner, depth + 1);
    }
    this.#sizes.set(entity, size);
    return size;
  }
}

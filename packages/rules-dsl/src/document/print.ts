// The text of a tree. What has not changed is given as spans of the old text, and is never printed anew.
import { Element, type Markup, type Parsed } from './element.js';
import { Deferred } from './new-element.js';
import { endOf, type Span } from './scan.js';

/** New text, or a part of the old one. */
export type Part = string | Span;

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

/** What cannot stand as it is: within each kind of quotes, and in content. */
const SPECIAL: Readonly<Record<string, RegExp>> = {
  '"': /[&<\t\n\r"]|[^\0-~]/gu,
  "'": /[&<\t\n\r']|[^\0-~]/gu,
  '': /[&<\r]|(?<=\]\]|^\]?)>|[^\0-~]/gu,
};

/** New texts are joined this many at a time. Adding each to the last would keep them all alive. */
const BATCH: number = 2000;

export class Printer {
  readonly #parts: Part[] = [];
  readonly #texts: string[] = [];
  readonly #canEncode: (character: string) => boolean;

  constructor(canEncode: (character: string) => boolean) {
    this.#canEncode = canEncode;
  }

  /** No two texts follow each other in it, and no two spans that touch. */
  get parts(): readonly Part[] {
    this.#joinTexts();
    return this.#parts;
  }

  add(part: Part): void {
    if (typeof part === 'string') {
      if (this.#texts.push(part) === BATCH) this.#joinTexts();
      return;
    }
    this.#joinTexts();
    const last = this.#parts.at(-1);
    if (typeof last === 'object' && last[1] === part[0]) this.#parts.splice(-1, 1, [last[0], part[1]]);
    else this.#parts.push(part);
  }

  #joinTexts(): void {
    if (this.#texts.length === 0) return;
    const before = typeof this.#parts.at(-1) === 'string' ? this.#parts.pop() : '';
    this.#parts.push(before + this.#texts.splice(0).join(''));
  }

  element(element: Element): void {
    const { parsed, name } = element;
    if (!element.isChanged) {
      this.add([(parsed as Parsed).offset, endOf(parsed as Parsed)]);
      return;
    }
    const tags = element.open();
    const tagAt = (offset: number, opening: string): Part =>
      parsed?.name === name ? [offset, offset + opening.length + name.length] : opening + name;
    this.add(tagAt(parsed?.offset ?? 0, '<'));
    for (const { name: own, text, gap, equals = '=', quote = '"', head, value } of element.attributes) {
      if (gap === undefined) continue;
      this.add(head ?? `${gap}${own}${equals}${quote}`);
      this.add(value ? [value[0], value[1] + 1] : this.#escaped(text, quote) + quote);
    }
    if (!element.first && !tags?.content) {
      this.add(tags ? [tags.attributesEnd, tags.end] : element.close);
      return;
    }
    this.add(tags?.content ? [tags.attributesEnd, tags.content[0]] : '>');
    for (let node = element.first; node; node = node.next) {
      if (node instanceof Element) this.element(node);
      else if (node instanceof Deferred) this.element(node.layOut());
      else this.add(this.#markup(node as Markup));
    }
    this.add(tags?.content ? tagAt(tags.content[1], '</') : `</${name}`);
    this.add(tags?.content ? [tags.content[1] + 2 + (parsed as Parsed).name.length, tags.end] : '>');
  }

  /** A CDATA section stays one, if it can hold the text as it is. */
  #markup({ kind, content }: Markup): Part {
    if (typeof content !== 'string' || kind === 'newline' || kind === 'space') return content;
    const escaped = this.#escaped(content, '');
    const fits = kind === 'cdata' && !content.includes(']]>') && !escaped.includes('&#');
    return fits ? `<![CDATA[${content}]]>` : escaped;
  }

  #escaped(text: string, quote: string): string {
    const special = SPECIAL[quote] as RegExp;
    if (text.search(special) < 0) return text;
    return text.replace(special, (character) => {
      // Control codes and line separators stay out of the way of terminals and editors.
      const isPlain = character > '\x9f' && !/[\u2028\u2029]/.test(character) && this.#canEncode(character);
      return isPlain ? character : (ENTITIES[character] ?? `&#${character.codePointAt(0)};`);
    });
  }
}

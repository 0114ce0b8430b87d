// Keeps the events within a held element until its end tag, and hands them on.
import { AttributeList, type AttributesInit } from '../reading/attributes.js';
import { exceeded } from '../reading/limits.js';
import type { ContentHandler, Cursor } from '../reading/readers/xml-reader.js';
import type { Place } from '../source/source.js';

/** One piece of text, as the reader gave it. */
export interface HeldText extends Place {
  readonly text: string;
}

/** An element as it is written: with its prefixes, and with its variables unreplaced. `Dispatcher.peek` reads it as a rule would. */
export interface HeldElement extends Place {
  readonly name: string;
  /** The names and values of the attributes, in turn. */
  readonly pairs: readonly string[];
  content: (HeldElement | HeldText)[];
  /** Where it ends. There is none if the document broke off within it, and then more content may have been meant. */
  end: Place | undefined;
}

/** Records what is within one element. */
export class EventBuffer implements ContentHandler {
  readonly #cursor: Cursor;
  readonly #top: HeldElement;
  readonly #open: HeldElement[];
  /** The elements around the held one. */
  readonly #depth: number;
  readonly #ended: () => void;
  /** The characters of the events, and those of a stream's windows that their places keep alive. */
  #size: number = 0;
  #windows: number = 0;
  #last: Place;

  /** `ended` is called at the end tag of `top`. */
  constructor(top: HeldElement, cursor: Cursor, depth: number, ended: () => void) {
    this.#cursor = cursor;
    this.#top = top;
    this.#open = [top];
    this.#depth = depth;
    this.#ended = ended;
    this.#last = top;
  }

  startElement(name: string, attributes: AttributesInit): void {
    const { source, offset, limits } = this.#cursor;
    const { pairs, length } = AttributeList.from(attributes);
    if (this.#depth + this.#open.length >= limits.depth) throw exceeded(limits, 'depth', { source, offset });
    if (length > limits.attributes) throw exceeded(limits, 'attributes', { source, offset });
    const element: HeldElement = { name, pairs, content: [], source, offset, end: undefined };
    const size = pairs.reduce((sum, each) => sum + each.length + 2, name.length + 3);
    this.#add(element, size);
    this.#open.push(element);
  }

  characters(text: string): void {
    const { source, offset } = this.#cursor;
    this.#add({ text, source, offset }, text.length);
  }

  endElement(): void {
    const { source, offset } = this.#cursor;
    const end = { source, offset };
    this.#count(end, 0);
    const element = this.#open.pop() as HeldElement;
    element.end = end;
    // A copy has no room to spare.
    if (element.content.length > 0) element.content = element.content.slice();
    if (this.#open.length === 0) this.#ended();
  }

  #add(event: HeldElement | HeldText, size: number): void {
    this.#count(event, size);
    (this.#open.at(-1) as HeldElement).content.push(event);
  }

  #count(at: Place, size: number): void {
    const { limits } = this.#cursor;
    const { source, offset } = this.#last;
    this.#size += size;
    if (!at.source.includedAt) {
      if (at.source !== source && source !== this.#top.source) this.#windows += offset;
      this.#last = at;
    }
    if (Math.max(this.#size, this.#windows) > limits.inputSize) throw exceeded(limits, 'inputSize', this.#top);
  }
}

/** Hands on the content and the end tag of an element, with the cursor at each event's place. `starting` hears of each element first. */
export function replay(
  top: HeldElement,
  cursor: Cursor,
  handler: ContentHandler,
  starting: (element: HeldElement) => void,
): void {
  const open = [{ element: top, next: 0 }];
  for (let at = open.at(-1); at; at = open.at(-1)) {
    const event = at.element.content[at.next++];
    const place = event ?? at.element.end;
    if (!place) return;
    cursor.source = place.source;
    cursor.offset = place.offset;
    if (!event) {
      open.pop();
      handler.endElement(at.element.name);
    } else if ('text' in event) handler.characters(event.text);
    else {
      open.push({ element: event, next: 0 });
      starting(event);
      handler.startElement(event.name, new AttributeList(event.pairs));
    }
  }
}

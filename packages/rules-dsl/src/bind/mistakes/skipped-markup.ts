// Warns of a text that is read without the markup within it, as `one <b>two</b> three` is where <b> is skipped.
import { type OpenElement, tagOf, trimSpace } from '../../core.js';
import { fieldsAt } from '../../mapping/mapping.js';
import type { Frame } from '../frame.js';
import { WHOLE } from '../program.js';
import { childTextIn } from '../values/child-text.js';

/** What hears of the content that no rule takes. */
export type Watcher = NonNullable<OpenElement['watcher']>;

/** What to do about markup in a text. */
export const KEEP_MARKUP: string = 'use anyElement() to keep the markup in a text';

/** The skipped children of one element that may have cost its text something. The first of each kind is enough. */
interface Suspects {
  /** One that comes after some words, with the length of the element's text up to it. */
  afterWords?: { readonly child: OpenElement; readonly at: number };
  /** An unknown one with words in it. */
  withWords?: OpenElement;
}

const isBlank = (text: string): boolean => trimSpace(text) === '';

/** What is skipped within one element whose text is read. An element in which nothing is skipped has none. */
class SkippedMarkup {
  readonly #frame: Frame;
  /** Those that have a diagnostic of their own, and the others. */
  readonly #reported: Suspects = {};
  readonly #silent: Suspects = {};
  #hasWords: boolean = false;
  /** The white space that the text starts with, set aside until the end tag so that each child need not look through it again. */
  #space: string = '';

  private constructor(frame: Frame) {
    this.#frame = frame;
    frame.keep(SkippedMarkup, this);
    frame.beforeEnd ??= [];
    frame.beforeEnd.unshift(() => this.#end());
  }

  static of(frame: Frame | undefined): SkippedMarkup | undefined {
    if (!frame?.mapping.takesText) return undefined;
    return (frame.kept(SkippedMarkup) as SkippedMarkup | undefined) ?? new SkippedMarkup(frame);
  }

  add(child: OpenElement, isReported: boolean): Suspects {
    const { element } = this.#frame;
    const text = element.text ?? '';
    const suspects = isReported ? this.#reported : this.#silent;
    this.#hasWords ||= !isBlank(text);
    if (this.#hasWords) suspects.afterWords ??= { child, at: this.#space.length + text.length };
    // Another rule for the element would get its text before that is put together again.
    else if (element.rules.length === 1) [this.#space, element.text] = [this.#space + text, ''];
    return suspects;
  }

  #end(): void {
    const { element, graph, run } = this.#frame;
    element.text = this.#space + (element.text ?? '');
    const reported = this.#culpritAmong(this.#reported, element.text);
    const child = reported ?? this.#culpritAmong(this.#silent, element.text);
    if (!child) return;
    if (graph.modeOf(element) === WHOLE)
      graph.interruptedTexts.push({ source: element.source, offset: element.offset });
    if (reported) return;
    const message = `the text of ${tagOf(element.name)} is read without the ${tagOf(child.name)} within it`;
    run.complain(child, { code: 'unknown-element', severity: 'warning', message, help: KEEP_MARKUP });
  }

  #culpritAmong({ afterWords, withWords }: Suspects, text: string): OpenElement | undefined {
    if (withWords && (!isBlank(text) || isValueOfText(this.#frame))) return withWords;
    return afterWords && !isBlank(text.slice(afterWords.at)) ? afterWords.child : undefined;
  }
}

/** Whether the element is a single value, and no attribute or child holds that in place of its text. */
function isValueOfText(frame: Frame): boolean {
  const { mapping, element } = frame;
  if (mapping.makes !== 'text' && mapping.makes !== 'part') return false;
  const holder = mapping.textAttribute ?? fieldsAt(mapping, 'text', undefined)[0]?.name;
  return !holder || (mapping.names.indexOf(element.attributes, holder) < 0 && !childTextIn(frame, holder));
}

/** Takes note of an element that the rules accept and skip. Its own frame is open. */
export function noteIgnored({ parent, element }: Frame): void {
  SkippedMarkup.of(parent)?.add(element, false);
}

/** Takes note of an element that has no rule, and listens for words at any depth within it. */
export function noteUnknown(parent: Frame | undefined, child: OpenElement, isReported: boolean): void {
  const suspects = SkippedMarkup.of(parent)?.add(child, isReported);
  if (!suspects || suspects.withWords) return;
  const outer = child.watcher as Watcher;
  const hear = (text: string): void => {
    if (!isBlank(text)) suspects.withWords ??= child;
  };
  child.watcher = {
    unmatched: (element) => outer.unmatched(element),
    begun: (element) => outer.begun(element),
    skippedText: hear,
    text(element, text) {
      hear(text);
      outer.text?.(element, text);
    },
  };
}

// The values of a document that has no rules: its attributes and texts, as they are by now.
import { type Run, trimSpace } from '../core.js';
import type { Document } from '../document/document.js';
import { Element, isDeclaration, isKind } from '../document/element.js';
import { withoutUnread, withReferences } from './unread-entities.js';

/** An element, or one of its attributes. */
export interface Selected {
  readonly element: Element;
  readonly attribute?: string;
}

const MASK: string = '•••';

export class DocumentValues {
  readonly document: Document;
  readonly #secrets: Run['secrets'];
  readonly #newTexts: Map<Element, string> = new Map();

  constructor(document: Document, secrets: Run['secrets']) {
    this.document = document;
    this.#secrets = secrets;
  }

  childrenOf(element: Element): readonly Element[] {
    const parsed = element.parsedChildren;
    const now = element.isChanged ? element.nodes.filter((node) => node instanceof Element) : parsed;
    // What an entity gives is not among the nodes, and cannot have moved.
    return now === parsed ? now : [...parsed.filter((each) => each.parent), ...now.filter((each) => !each.parsed)];
  }

  /** What an element has under a name. `@name` is only the attribute. */
  named(element: Element, name: string, isAttribute: boolean): Selected[] {
    const children = isAttribute ? [] : this.childrenOf(element).filter((child) => child.name === name);
    return [
      ...(element.attribute(name) ? [{ element, attribute: name }] : []),
      ...children.map((child) => ({ element: child })),
    ];
  }

  /** The names of an element's attributes and children, each once. */
  namesIn(element: Element): string[] {
    const attributes = element.attributes.filter(({ name }) => !isDeclaration(name));
    return [...new Set([...attributes, ...this.childrenOf(element)].map(({ name }) => name))];
  }

  /** Whether a target is a single value: an attribute, or an element that has a text or nothing, and no children. */
  isSingle(target: Selected): boolean {
    const { element, attribute } = target;
    if (attribute !== undefined) return true;
    return this.childrenOf(element).length === 0 && (this.textOf(target) !== '' || this.namesIn(element).length === 0);
  }

  /** Whether an element has a text of its own. An entity that is not read is none, since it may hold elements. */
  hasText(element: Element): boolean {
    const text = this.textOf({ element });
    return (withoutUnread(text) === text ? text : trimSpace(withoutUnread(text))) !== '';
  }

  /** An element's text is trimmed, unless `xml:space` says otherwise. */
  textOf({ element, attribute }: Selected): string {
    if (attribute !== undefined) return element.attribute(attribute)?.text ?? '';
    return (
      this.#newTexts.get(element) ?? (preservesSpace(element) ? element.parsedText : trimSpace(element.parsedText))
    );
  }

  /** Like `textOf`, with secrets masked. A value that has been set counts as one. */
  shownOf(target: Selected): string {
    const { element, attribute } = target;
    const text = this.textOf(target);
    let holder = element;
    while (!holder.isInFile) holder = holder.parent as Element;
    const span =
      holder === element && attribute !== undefined ? element.open() && element.attribute(attribute)?.value : undefined;
    const isNew = attribute === undefined ? this.#newTexts.has(element) : element.isChanged && !span;
    if (text === '' || isNew) return text && MASK;
    const { source } = holder.parsed as NonNullable<Element['parsed']>;
    const spans = span ? [span] : attribute === undefined && holder === element ? textSpansOf(element) : [];
    const hidden = spans.flatMap((each) =>
      this.#secrets.spansIn(source, ...each).map((secret) => [secret, each] as const),
    );
    const open = this.#secrets.withoutCredentials(text);
    const isWhole = hidden.some(([secret, own]) => open === text || (secret[0] <= own[0] && secret[1] >= own[1]));
    const isByName = spans.length === 0 && this.#secrets.isSecretName(attribute ?? element.name);
    return isWhole || isByName || this.#secrets.holdsEntity(text) ? MASK : withReferences(open);
  }

  /** One that has that text already stays as it is written. */
  set(target: Selected, text: string): void {
    const { element, attribute } = target;
    if (this.textOf(target) === text && (attribute === undefined || element.attribute(attribute))) return;
    if (attribute !== undefined) this.document.setAttribute(element, attribute, text);
    else {
      element.isTight ||= preservesSpace(element);
      this.document.setText(element, text);
      this.#newTexts.set(element, text);
    }
  }
}

function preservesSpace(element: Element | undefined): boolean {
  return (
    element !== undefined &&
    (element.attribute('xml:space')?.text ?? (preservesSpace(element.parent) ? 'preserve' : '')) === 'preserve'
  );
}

const textSpansOf = ({ nodes }: Element): (readonly [number, number])[] =>
  nodes.flatMap((node) =>
    isKind(node, 'text', 'cdata', 'entity') && typeof node.content !== 'string' ? [node.content] : [],
  );

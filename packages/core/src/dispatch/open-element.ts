import type { AttributeList, Attributes } from '../reading/attributes.js';
import { hasNode, path } from '../reading/input/node-builtins.js';
import type { ContentHandler } from '../reading/readers/xml-reader.js';
import type { Namer } from '../secrets/pair-name.js';
import { attributePlace, type Place, type Source } from '../source/source.js';
import type { HeldElement } from './event-buffer.js';
import type { NamespaceScope } from './namespaces.js';
import type { PathNode } from './path-node.js';
import type { Rule, Rules } from './rule.js';

/** Reports what no rule has a use for. */
export interface Watcher {
  /** No rule matches this element. */
  unmatched(element: OpenElement): void;
  /** Such an element has ended. */
  unmatchedEnd?(element: OpenElement): void;
  /** The element's rules have begun, so the attributes that are unread are unknown. */
  begun(element: OpenElement): void;
  /** There is text that no rule reads. It may not hear of white space. */
  text?(element: OpenElement, text: string): void;
  /** There is text within an element that is skipped. */
  skippedText?(text: string): void;
}

/** The variables that went into one value. */
export interface VariableUse {
  readonly names: string[];
  /** Those left as written, which are yet to be warned of. */
  unresolved: string[];
  secret: boolean;
  /** The folders of secrets in which a variable was sought in vain. */
  folders?: Set<string>;
  /** How to set one, if a source says. */
  help?: string | undefined;
  /** What came of it. */
  value?: string | undefined;
}

const NO_RULES: readonly Rule[] = [];

/** An element whose end tag has not come yet. The document is one too, and has no parent. */
export class OpenElement implements Place {
  readonly parent: OpenElement | undefined;
  readonly node: PathNode;
  readonly source: Source;
  readonly offset: number;
  readonly attributes: AttributeList;
  namespace: string = '';
  rules: readonly Rule[] = NO_RULES;
  /** The text so far, if a rule has a use for it. */
  text: string | undefined = undefined;
  /** Set after a failure: nothing more is done for the element or within it. */
  skipped: boolean;
  /** Sizes of the object and parameter stacks at the start tag, to go back to after a failure. */
  objects: number = 0;
  parameters: number = 0;
  /** By attribute name, or `''` for the text. */
  variables: Map<string, VariableUse> | undefined = undefined;
  /** What rules say of the secrecy of its values, in the same way. A `key` names a pair, whatever it is called. */
  marks: Map<string, boolean | 'key'> | undefined = undefined;
  data: Map<unknown, unknown> | undefined = undefined;
  /** The latest child that may name the ones after it. */
  namer: Namer | undefined = undefined;
  /** The text of the sibling before it that names it. */
  namedBy: string | undefined = undefined;
  /** All that is within it, if it or an element around it was held. */
  held: HeldElement | undefined = undefined;

  // What follows is inherited by the elements within, and so lasts until the end tag.
  inSecretGroup: boolean;
  matcher: Rules;
  namespaces: NamespaceScope | undefined;
  watcher: Watcher | undefined;
  handler: ContentHandler<Attributes> | undefined;

  constructor(parent: OpenElement | undefined, matcher: Rules, node: PathNode, at: Place, attributes: AttributeList) {
    this.parent = parent;
    this.node = node;
    this.source = at.source;
    this.offset = at.offset;
    this.attributes = attributes;
    this.skipped = parent?.skipped ?? false;
    this.inSecretGroup = parent?.inSecretGroup ?? false;
    this.matcher = matcher;
    this.namespaces = parent?.namespaces;
    this.watcher = parent?.watcher;
    this.handler = parent?.handler;
  }

  get name(): string {
    return this.node.name;
  }

  get path(): string {
    return this.node.path;
  }

  /** Whether the innermost `xml:space` says so. */
  get preservesSpace(): boolean {
    for (let at: OpenElement | undefined = this; at; at = at.parent) {
      const index = at.attributes.indexOf('xml:space');
      if (index >= 0) return at.attributes.pairs[index * 2 + 1] === 'preserve';
    }
    return false;
  }

  /** The absolute form of a path that stands in an attribute or in the text. A relative one has none outside a file. Without Node it stays as it is. */
  resolve(written: string, attribute: string | undefined): string | undefined {
    if (!hasNode()) return written;
    if (path().isAbsolute(written)) return path().resolve(written);
    const { source, offset } = attributePlace(this, attribute);
    const file = source.pathAt?.(offset);
    return file && path().resolve(path().dirname(file), written);
  }
}

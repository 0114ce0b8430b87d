import { Session } from '../bind/session.js';
import type { Compiled } from '../compile/compile.js';
import {
  type AttributesInit,
  type ContentHandler,
  type Diagnostic,
  lastNameOf,
  localNameOf,
  suggest,
} from '../core.js';
import { visitsOf } from '../nodes/walk.js';
import type { Load } from './load.js';

/** An element of the pattern. */
interface Item {
  readonly session: Session;
  /** How many errors there had been at its start tag, and at its end tag. */
  readonly before: number;
  after: number;
  /** What had been reported by its end tag, if that is handed on as the stream goes. */
  diagnostics: readonly Diagnostic[];
}

/** Gives each element of a pattern a session of its own. */
export class Splitter implements ContentHandler {
  /** The items that have ended. */
  readonly items: Item[] = [];
  readonly #load: Load;
  readonly #take: () => Diagnostic[];
  readonly #names: readonly string[];
  readonly #isTail: boolean;
  readonly #localNames: boolean;
  #open: Item | undefined;

  constructor(load: Load, pattern: string, take: () => Diagnostic[]) {
    this.#take = take;
    this.#load = load;
    this.#isTail = pattern.startsWith('*/');
    this.#names = pattern.replace(/^\*\//, '').replace(/\/$/, '').split('/').reverse();
    this.#localNames = load.digester.getNamespaceAware();
  }

  startElement(name: string, attributes: AttributesInit): void {
    const { run, digester, settings } = this.#load;
    if (!this.#open && this.#matches(this.#localNames ? localNameOf(name) : name)) {
      const { errors } = run.report;
      this.#open = {
        session: new Session(digester, { ...settings, streamed: run.element }),
        before: errors,
        after: errors,
        diagnostics: [],
      };
    }
    digester.dispatcher.startElement(name, attributes);
  }

  characters(text: string): void {
    this.#load.digester.dispatcher.characters(text);
  }

  endElement(name: string): void {
    const { run, digester, session } = this.#load;
    digester.dispatcher.endElement(name);
    if (this.#open?.session.streamed !== run.element) return;
    this.#open.after = run.report.errors;
    this.#open.diagnostics = this.#take();
    this.items.push(this.#open);
    this.#open = undefined;
    run.state = session;
  }

  #matches(name: string): boolean {
    const names = this.#names;
    if (names[0] !== name && names[0] !== '?') return false;
    let at = this.#load.run.element;
    for (let i = 1; i < names.length; i++) {
      if (!at.parent || (names[i] !== at.name && names[i] !== '?')) return false;
      at = at.parent;
    }
    return this.#isTail === (at.parent !== undefined);
  }
}

/** Throws for a pattern that no element with a rule can have. */
export function checkPattern(tree: Compiled, pattern: string): void {
  const visits = visitsOf(tree.nodes, true);
  const nameIn = (key: string | undefined): string | undefined => key && lastNameOf(tree.names.patternOf(key));
  const names = String(pattern).replace(/\/$/, '').split('/');
  const candidates = visits.filter(({ node }) => node.maker.kind !== 'group');
  const isOpen = visits.some(({ node }) => node.derive || node.maker.kind === 'plugin');
  for (const [i, name] of names.entries()) {
    const isAnywhere = i === 1 && names[0] === '*';
    const here = (i === names.length - 1 ? candidates : visits).filter(
      ({ key, parent }) => isAnywhere || key.startsWith('*/') || nameIn(parent) === names[i - 1] || parent === '?',
    );
    const known = here.map(({ key }) => nameIn(key) as string);
    if ((i === 0 && name === '*') || isOpen || known.includes(name) || known.includes('?')) continue;
    throw new Error(
      `No rule makes a value at "${pattern}": for "${name}", ${suggest(name, [...new Set(known)]) ?? 'there is none'}`,
    );
  }
}

import type { Compiled } from '../compile/compile.js';
import type { Plan } from '../compile/plan.js';
import {
  lastNameOf,
  listOf,
  localNameOf,
  nearest,
  type OpenElement,
  propertyNames,
  type Run,
  type Severity,
  shorten,
  skipSpace,
  suggest,
  tagOf,
  unreadAttributes,
  type Watcher,
} from '../core.js';
import { visitsOf } from '../nodes/walk.js';
import { markLost } from './attach.js';
import type { Frame } from './frame.js';
import type { Session } from './session.js';

const nameIn = (key: string): string => localNameOf(lastNameOf(key));

/** Reports the elements, attributes and text that a tree has no rule for, and says what may have been meant. */
export class UnknownWatcher implements Watcher {
  readonly #run: Run;
  readonly #tree: Compiled;
  readonly #severity: Severity | 'ignore';
  /** By the name of an element, those that it may stand in. */
  #parents: Map<string, Set<string>> | undefined;
  #withText: OpenElement | undefined;

  constructor(run: Run, tree: Compiled, severity: Severity | 'ignore') {
    this.#run = run;
    this.#tree = tree;
    this.#severity = severity;
  }

  unmatched(element: OpenElement): void {
    const parent = element.parent as OpenElement;
    if (!parent.parent) {
      this.#wrongTop(element);
      return;
    }
    const severity = this.#severity;
    if (severity === 'ignore' || parent.rules.length === 0) return;
    const frame = parent.state as Frame | undefined;
    const target = frame?.self?.broken ? undefined : (frame?.self?.value as object | undefined);
    const names = elementNames(frame, target);
    const { name } = element;
    const near = nearest(name, names);
    const parents = this.#parentsOf(name).filter((each) => each !== parent.name);
    const isAttribute = attributeNames(frame, target).includes(name);
    this.#run.secrets.markLike(name, near);

    let help = suggest(name, names) ?? `${tagOf(parent.name)} takes no elements`;
    if (names.includes(name))
      help = `it is in ${describe(element.namespace)}, and must be in ${this.#namespaceFor(frame?.plan.children, name)}`;
    else if (isAttribute) help = `write it as an attribute: ${name}="…"`;
    else if (parents.length > 0 && near?.toLowerCase() !== name.toLowerCase())
      help = `it belongs in ${listOf(parents).replace(/"([^"]*)"/g, '<$1>')}`;
    this.#run.complain(element, {
      code: 'unknown-element',
      severity,
      message: `${tagOf(parent.name)} has no element ${tagOf(name)}`,
      help,
    });
    if (severity === 'error' && frame) this.#lose(frame, isAttribute ? name : near, element);
  }

  begun(element: OpenElement): void {
    const severity = this.#severity;
    if (element.attributes.allRead || severity === 'ignore') return;
    const frame = element.state as Frame | undefined;
    const target = frame?.self?.value as object | undefined;
    let names: string[] | undefined;
    for (const attribute of unreadAttributes(element)) {
      names ??= attributeNames(frame, target);
      const near = nearest(attribute, names);
      const isElement = elementNames(frame, target).includes(attribute);
      this.#run.secrets.markLike(attribute, near);
      const help = isElement
        ? `write it as an element: <${attribute}>…</${attribute}>`
        : (suggest(attribute, names) ?? `${tagOf(element.name)} takes no attributes`);
      const message = `${tagOf(element.name)} has no attribute "${shorten(attribute)}"`;
      this.#run.complain(element, { code: 'unknown-attribute', severity, attribute, message, help });
      if (severity === 'error' && frame) this.#lose(frame, isElement ? attribute : near, element);
    }
  }

  text(element: OpenElement, text: string): void {
    const start = skipSpace(text, 0);
    const severity = this.#severity;
    if (start >= text.length || severity === 'ignore' || element.rules.length === 0 || element === this.#withText)
      return;
    this.#withText = element;
    const { source, offset } = this.#run.cursor;
    const at = { source, offset: source.text.startsWith(text.slice(0, start + 1), offset) ? offset + start : offset };
    const help = 'remove it, or put it in a comment';
    this.#run.report.add({
      code: 'unexpected-text',
      severity,
      message: `${tagOf(element.name)} takes no text`,
      at,
      path: element.node.path,
      help,
    });
  }

  /** Nothing can be loaded from such a file, so this is an error whatever the policy. */
  #wrongTop(element: OpenElement): void {
    const { plans } = this.#tree;
    const names = [...plans.keys()].filter((key) => !key.startsWith('*/')).map(nameIn);
    const message = names.includes(element.name)
      ? `${tagOf(element.name)} is in ${describe(element.namespace)}, and must be in ${this.#namespaceFor(plans, element.name)}`
      : `the top element must be ${names.map(tagOf).join(' or ')}, not ${tagOf(element.name)}`;
    const near = nearest(element.name, names);
    this.#run.complain(element, { code: 'unknown-element', message, help: near && `did you mean "${near}"?` });
    element.skipped = true;
  }

  #namespaceFor(plans: ReadonlyMap<string, Plan> | undefined, name: string): string {
    return describe(
      this.#tree.names.namespaceOf([...(plans?.keys() ?? [])].find((key) => nameIn(key) === name) ?? name) ?? '',
    );
  }

  #parentsOf(name: string): string[] {
    if (!this.#parents) {
      this.#parents = new Map();
      for (const { key, parent } of visitsOf(this.#tree.nodes, true)) {
        if (parent && parent !== '?')
          this.#parents.set(nameIn(key), (this.#parents.get(nameIn(key)) ?? new Set<string>()).add(nameIn(parent)));
      }
    }
    return [...(this.#parents.get(name) ?? [])];
  }

  /** What was probably meant is missing because of this mistake, and is not another one. */
  #lose(frame: Frame, meant: string | undefined, element: OpenElement): void {
    if (meant === undefined) return;
    const session = this.#run.state as Session;
    const { plan, self } = frame;
    const target = self?.value as object | undefined;
    const child = plan.children.get(meant);
    if (child) markLost(session, child, target);
    session.damage.add(frame, meant);
    if (element !== frame.element) session.damage.addNames(element.attributes.pairs);
    for (const binder of target && !self?.broken ? [plan.props, plan.nested, plan.rest] : []) {
      const slot = binder?.slotOf(target as object, meant);
      if (slot?.property !== undefined) session.damage.addSlot(target, slot);
    }
  }
}

function describe(namespace: string): string {
  return namespace === '' ? 'no namespace' : `the namespace "${shorten(namespace, 200)}"`;
}

function elementNames(frame: Frame | undefined, target: object | undefined): string[] {
  const keys = [...(frame?.plan.children.keys() ?? [])].filter((key) => key !== '?').map(nameIn);
  return [...new Set([...keys, ...((target && frame?.plan.nested?.names(target)) ?? [])])];
}

function attributeNames(frame: Frame | undefined, target: object | undefined): string[] {
  if (!frame) return [];
  const { props, rest, params, key, maker } = frame.plan;
  const own = !target
    ? []
    : maker.kind === 'plugin'
      ? propertyNames(target)
      : [props, rest].flatMap((binder) => binder?.names(target) ?? []);
  return [
    ...new Set([
      ...own,
      ...params.flatMap((param) => (param.kind === 'attribute' ? [param.name] : [])),
      ...(key ? [key] : []),
    ]),
  ];
}

// Runs the `@Transform`s that no attribute's conversion does: of child elements, and of what the file leaves out.
import type { Frame } from '../bind/frame.js';
import { assign, attributeFor } from '../bind/values/target.js';
import { Bean, type OpenElement } from '../core.js';
import { knownCasesOf } from '../mapping/mapping.js';
import type { Actions, Step } from '../nodes/node.js';
import { Data, UNSEEN } from './data.js';
import { hideDerived } from './derived.js';
import type { Collected } from './links.js';
import type { Entry } from './listing.js';
import { introduce, unsetIn } from './values.js';

type Members = Record<string, unknown>;

export class Transforms implements Step {
  readonly #entries: readonly Entry[];
  readonly #find: (name: string) => Entry | undefined;

  constructor(entries: readonly Entry[], find: (name: string) => Entry | undefined) {
    this.#entries = entries.filter(({ transformer }) => transformer);
    this.#find = find;
  }

  compile(): Actions {
    const key = (frame: Frame): void => {
      new Data(frame, this.#find);
      introduce(frame);
    };
    if (this.#entries.length === 0) return { key };
    return {
      key,
      // At the start tag, since what they read of the object is not to be reported as unknown.
      otherAttributes: (frame) => {
        const data = Data.around(frame) as Data;
        frame.keep(this, frame.run.report.errors);
        for (const entry of data.isWhole ? this.#entries : []) {
          convertEarly(data, entry);
          if (entry.isExposed && isLeftOut(data, entry)) transformMissing(data, entry);
        }
      },
      complete: (frame) => {
        const isSound = frame.kept(this) === frame.run.report.errors;
        frame.graph.queue.inTurn(() => {
          const data = Data.around(frame) as Data;
          data.refresh();
          for (const property of unsetIn(frame)) set(frame, frame.element, property, undefined);
          for (const entry of this.#entries) transformCollected(data, entry, isSound);
          for (const entry of this.#entries) hideDerived(data, entry, this.#find);
        });
      },
    };
  }
}

function set({ filled }: Frame, element: OpenElement, property: string, value: unknown): void {
  const setter = new Bean(filled.value).property(property)?.setter;
  filled.change(element, `setting "${property}"`, () => assign(filled.value, property, setter, value));
}

/** The conversion keeps its outcome for when the child element comes. */
function convertEarly({ frame, children }: Data, { name, conversion, node }: Entry): void {
  const text = node ? undefined : children.get(name)?.[0]?.text;
  const object = frame.filled.value as object;
  if (
    text === undefined ||
    !frame.mapping.fields.some((each) => each.place === 'element' && each.find(name, object)?.conversion === conversion)
  )
    return;
  try {
    conversion?.convert(text, frame.element.attributes);
  } catch {
    // It is thrown again, and reported, at the child element.
  }
}

/** Whether nothing in the element is for a property, and no rule of the user's has taken charge of it. */
function isLeftOut({ frame, children }: Data, { name, property }: Entry): boolean {
  const { mapping, element, filled } = frame;
  if (children.has(name) || mapping.names.indexOf(element.attributes, name) >= 0 || attributeFor(frame, property))
    return false;
  const isFor = (child: string): boolean => {
    const rule = mapping.children.get(child);
    if (rule) return knownCasesOf(rule).some(({ links }) => links.some(({ member }) => member === property));
    return mapping.fields.some((each) => each.place === 'element' && each.propertyOf(child) === property);
  };
  return (
    ![...children.keys()].some(isFor) &&
    !mapping.fields.some((each) =>
      each.place === 'text' ? each.propertyOf('') === property : each.find(name, filled.value as object)?.schema,
    )
  );
}

/** An initial value stays if the `@Transform` makes nothing of `undefined`, or trips over it. */
function transformMissing(data: Data, { property, transformer }: Entry): void {
  const { frame } = data;
  const { filled, element, run, graph } = frame;
  try {
    const value = data.transform(property, transformer, undefined);
    if (value !== undefined && !Number.isNaN(value)) set(frame, element, property, value);
  } catch (cause) {
    if (cause instanceof TypeError && (filled.value as Members)[property] !== undefined) return;
    run.failed(element, cause, `@Transform of the missing "${property}"`, filled.value);
    graph.gaps.add(filled.value, property);
  }
}

function transformCollected(data: Data, { property, transformer, node, isObject }: Entry, isSound: boolean): void {
  const { frame } = data;
  const { filled, run, graph } = frame;
  const collected = frame.kept(node?.links[0]) as Collected | undefined;
  if (!collected) return;
  const given = (collected.target.value as Members)[property];
  try {
    const value = data.transform(property, transformer, given);
    set(frame, collected.first, property, value);
    if (isObject && value !== given) filled.note(property, value, { element: collected.first, attribute: undefined });
  } catch (cause) {
    // It may have tripped over what a mistake that has been reported left out.
    if (isSound && cause !== UNSEEN) run.failed(collected.first, cause, `@Transform of "${property}"`, filled.value);
    graph.gaps.add(filled.value, property);
  }
}

// A key, a name or a value that may stand in an attribute or in a child element.
import { tagOf, trimSpace } from '../../core.js';
import type { Draft, Field } from '../../mapping/mapping.js';
import { nilOf } from '../../mapping/nil.js';
import { type Compiler, type Node, nodeOf, type Step } from '../../nodes/node.js';
import type { Frame } from '../frame.js';
import { reportTwice } from '../mistakes/repeated-or-missing.js';

/** A child element that is there only to give its parent a text. */
const CHILD_TEXT: Node = nodeOf({
  name: 'childText',
  compile(mapping) {
    mapping.makes = 'part';
    mapping.takesText = true;
    return { make: (frame) => void nilOf(frame) };
  },
});

const keyOf = (name: string): string => `<${name}>`;

/** Has an element read the text of its child of a name, whatever else that child does. */
export function readChildText(mapping: Draft, compiler: Compiler, name: string): void {
  if (mapping.childTexts.has(name) || compiler.hasChild(`*/${name}`)) return;
  mapping.childTexts.add(name);
  const tell = (frame: Frame): void => {
    const { run, element, parent } = frame;
    const first = parent && childTextIn(parent, name);
    // Its variables are replaced, and reported, while it is the open element.
    frame.text();
    if (!first) parent?.keep(keyOf(name), frame);
    else if (isOnlyChildText(frame)) reportTwice(run, element, undefined, tagOf(element.name), first);
  };
  const step: Step = { compile: ({ takesText }) => (takesText ? { lateKey: tell } : {}) };
  compiler.addToChild(name, step, CHILD_TEXT);
}

/** Whether the element does nothing but give its parent a text. */
export const isOnlyChildText = (frame: Frame): boolean => frame.node.maker === CHILD_TEXT.maker;

/** The frame of a child that has ended. */
export function childTextIn(frame: Frame, name: string): Frame | undefined {
  return frame.kept(keyOf(name)) as Frame | undefined;
}

/** The single value of an element: its text, or else its attribute or child of a name. It sets `frame.holder` and `frame.attribute`. */
export function singleValue(frame: Frame, name: string | undefined, field: Field): string | undefined {
  const { run, element, mapping } = frame;
  const text = frame.text(field);
  const attribute = name === undefined ? undefined : mapping.names.writtenAs(element.attributes, name);
  const child = name === undefined ? undefined : childTextIn(frame, name);
  if (attribute === undefined && !child) return text;
  const subject = `the value of ${tagOf(element.name)}`;
  const first = attribute === undefined ? (child as Frame) : { element, attribute };
  if (text === undefined || trimSpace(text) !== '') reportTwice(run, element, undefined, subject, first);
  if (child && attribute !== undefined) reportTwice(run, child.element, undefined, subject, first);
  frame.attribute = attribute;
  if (attribute !== undefined) return element.attributes.get(attribute);
  const mark = element.marks?.get('');
  frame.holder = child as Frame;
  if (typeof mark === 'boolean') run.secrecy.mark(frame.holder.element, undefined, mark);
  return frame.holder.text(field);
}

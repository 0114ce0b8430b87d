// From a text in the file to a property: conversion, then the schema, then the object.
import { type OpenElement, type Run, subjectOf, tagOf, trimSpace } from '../../core.js';
import { type Field, isAbsent, type Mapping, makesValue } from '../../mapping/mapping.js';
import { nilOf } from '../../mapping/nil.js';
import { type Conversion, convertOrRefused } from '../../schemas/conversion/conversion.js';
import type { Parser } from '../../schemas/running/parser.js';
import { reportValueIssues } from '../../validate/issues.js';
import { runSchema } from '../../validate/run-schema.js';
import type { Frame } from '../frame.js';
import { reportNotEmpty, reportNotNullable } from '../mistakes/misplaced-nil.js';
import { reportDeprecated, reportEmpty } from '../mistakes/repeated-or-missing.js';
import { hintForValue } from '../unknown/shape-hints.js';
import { attributeFor, type Target } from './target.js';

/** Where a single value stands: in an attribute or, without one, in the element's text. */
export interface Spot {
  readonly element: OpenElement;
  readonly attribute: string | undefined;
}

/**
 * Converts a text, which is `undefined` if a variable in it has been reported. Gives `undefined` once it has reported why not.
 * `within` is the frame of a value that goes into the input of a schema, which may have a use for one that does not convert.
 */
export function convertText(
  run: Run,
  conversion: Conversion,
  spot: Spot,
  text: string | undefined,
  within?: Frame,
): unknown {
  if (text === undefined) return undefined;
  const { element, attribute } = spot;
  try {
    let value = conversion.convert(text, element.attributes, spot);
    if (value === undefined && within && leniencyAt(within)) value = convertOrRefused(conversion, text);
    if (value === undefined)
      reportInvalid(run, conversion, spot, text, within && hintForValue(within, conversion, text));
    return value;
  } catch (cause) {
    run.failed(element, cause, `converting "${attribute ?? element.name}"`);
    return undefined;
  }
}

/** A `catch`, or else a `preprocess`, among the schemas that will be run on the value of a frame. */
export function leniencyAt(innermost: Frame | undefined): Mapping['leniency'] {
  let leniency: Mapping['leniency'];
  for (let frame = innermost; frame && leniency !== 'catch'; frame = frame.outer) {
    const { mapping } = frame;
    leniency = mapping.leniency ?? leniency;
    if (makesValue(mapping) && !mapping.isParsedByParent) break;
  }
  return leniency;
}

/** Reports a text that is not what it must be, in the user's own words if there are any. */
export function reportInvalid(
  run: Run,
  { must, help, message }: Pick<Conversion, 'must' | 'help' | 'message'>,
  { element, attribute }: Spot,
  text: string,
  hint?: string,
): void {
  const own = message?.(text);
  if (own === undefined)
    run.invalid(
      element,
      attribute,
      text,
      must,
      run.report.withHint(help(text, element.attributes, { element, attribute }), hint),
    );
  else {
    const params = { code: 'invalid-value', help: help(text) };
    reportValueIssues(run, element, attribute, [{ mayQuote: true, params, message: () => own }]);
  }
}

/** Says that a value is secret or not where a mark does, or the name of the property that it goes to. */
export function markField(
  run: Run,
  { isSecret, property, name }: Pick<Field, 'isSecret' | 'property' | 'name'>,
  { element, attribute }: Spot,
): void {
  const isRenamed = property !== undefined && (property !== name || (attribute ?? element.name) !== name);
  const mark = isSecret ?? ((isRenamed && run.secrets.isSecretProperty(property)) || undefined);
  if (mark !== undefined) run.secrecy.mark(element, attribute, mark);
  else if (run.secrets.marked.has(name)) run.secrecy.unhint(element, attribute);
}

/** Marks a secret name and warns of a deprecated one. `name` is the field's in the file. */
export function announceField(run: Run, field: Field, { element, attribute }: Spot, name: string = field.name): void {
  const { deprecated } = field;
  markField(run, field, { element, attribute });
  if (deprecated === undefined) return;
  const isOwn = attribute === undefined && name === element.name;
  reportDeprecated(
    run,
    element,
    attribute,
    isOwn ? tagOf(name) : subjectOf(element.name, attribute ?? name),
    deprecated,
  );
}

/** Sets a field of the frame's object from a text. */
export function setField(frame: Frame, field: Field, spot: Spot, text: string | undefined): void {
  const { graph, filled: target } = frame;
  if (isAbsent(frame.mapping, field, text)) {
    if (field.isRequired && !leniencyAt(frame)) expectElsewhere(target, field, spot);
    return;
  }
  const value = convertText(graph.run, field.conversion, spot, text, field.parser ? undefined : frame);
  if (value === undefined) graph.gaps.addField(target.value, field);
  else if (field.conversion.reference) graph.references?.use({ frame, target, field, spot, name: value as string });
  else checkAndSet(target, field, spot, value);
}

/** Reports an empty value at its own place, unless another place has given the field by its object's end tag. */
function expectElsewhere(target: Target, field: Field, spot: Spot): void {
  const { frame, graph, value } = target;
  const property = field.property as string;
  const check = (): void => {
    if (target.givenAt(property) || (frame && attributeFor(frame, property)) || graph.gaps.has(value, property)) return;
    reportEmpty(graph.run, spot);
    graph.gaps.addField(value, field);
  };
  if (frame && (frame.element !== spot.element || spot.attribute !== undefined)) frame.atEnd(check);
  else check();
}

/** Sets a field from what a child element holds, which may be nil. `subject` is what a message calls it. */
export function setFromElement(frame: Frame, field: Field, text: string | undefined, subject?: string): void {
  const { holder, filled: target } = frame;
  const nil = nilOf(holder);
  if (nil !== undefined || !isAbsent(frame.mapping, field, text))
    target.claim(frame.element, field.property as string, subject);
  if (nil === undefined || !field.schema) {
    if (nil !== undefined) reportNotNullable(holder, nil, 'warning');
    setField(frame, field, holder, text);
  } else if (field.schema.isNullable && trimSpace(text ?? '') === '') checkAndSet(target, field, holder, null);
  else {
    if (field.schema.isNullable) reportNotEmpty(holder);
    else reportNotNullable(holder, nil, 'error');
    frame.graph.gaps.addField(target.value, field);
  }
}

/** Has the field's schema check a converted value, and sets what it gives. `name` is what a reference says in the file. */
export function checkAndSet(target: Target, field: Field, spot: Spot, value: unknown, name?: string): void {
  const { gaps } = target.graph;
  const { element } = spot;
  const set = (output: unknown): void => {
    if (output !== undefined) target.set(field, output, element);
    target.note(field.property, name ?? output, spot, name === undefined ? 'value' : 'reference');
  };
  if (field.parser) check(target, field.parser, spot, value, set, () => gaps.addField(target.value, field));
  else set(value);
}

/** Sets a field that the file leaves out to the default of its schema. */
export function setDefault(target: Target, field: Field, element: OpenElement): void {
  const set = (output: unknown): void => {
    if (output !== undefined) target.set(field, output, element);
  };
  if (field.parser)
    check(target, field.parser, { element, attribute: field.name }, field.schema?.whenAbsent?.(), set, () => {});
}

function check(
  { graph }: Target,
  parser: Parser,
  { element, attribute }: Spot,
  value: unknown,
  passed: (output: unknown) => void,
  failed: () => void,
): void {
  graph.queue.add(
    runSchema(graph.run, element, parser, value, graph.async ? ASYNC : SYNC, (outcome) => {
      if (outcome?.issues.length === 0) return passed(outcome.value);
      if (outcome) reportValueIssues(graph.run, element, attribute, outcome.issues);
      failed();
    }),
  );
}

const [SYNC, ASYNC] = [{ async: false }, { async: true }];

/** Says whether the value of a text node is secret, be it in its text or in an attribute. */
export function markText({ run, element, mapping }: Frame, isSecret: boolean): void {
  run.secrecy.mark(element, undefined, isSecret);
  const attribute = mapping.textAttribute && mapping.names.writtenAs(element.attributes, mapping.textAttribute);
  if (attribute) run.secrecy.mark(element, attribute, isSecret);
}

// Sets properties from the attributes of an element.
import { subjectOf } from '../../core.js';
import type { Field } from '../../mapping/mapping.js';
import type { PropertyFields } from '../../mapping/property-fields.js';
import type { Frame } from '../frame.js';
import { reportTwice } from '../mistakes/repeated-or-missing.js';
import { announceField, setField } from './set-value.js';

/** Binds each attribute that has a field, or with `onlyUnread` those that no step has taken. The others stay unread, which makes them unknown. */
export function bindAttributes(frame: Frame, fields: PropertyFields, onlyUnread: boolean): void {
  const { element, filled: target } = frame;
  const { attributes } = element;
  const { names } = frame.mapping;
  const object = target.value as object;
  const { marked } = frame.run.secrets;
  const mayGoUnnoted = target.frame === frame && !frame.sharesObject;
  fields.aim(object);
  for (let i = 0; i < attributes.length; i++) {
    if (onlyUnread && (attributes.wasRead(i) || attributes.isForTools(i))) continue;
    const field = fields.findAt(names.attributeAt(attributes, i), object, i);
    if (!field) continue;
    const attribute = attributes.nameAt(i);
    const isPlain =
      field.property === attribute &&
      field.isSecret === undefined &&
      field.deprecated === undefined &&
      !(marked.size > 0 && marked.has(attribute));
    if (!isPlain && !admits(frame, fields, field, i)) continue;
    const text = attributes.valueAt(i);
    // What the user's code makes of a secret is secret too.
    const isHanded =
      (field.setter !== undefined || field.schema?.reshapes) &&
      (frame.run.isSecret(element, attribute) || /[@=]/.test(text ?? ''));
    // A right value in the attribute of its own name needs no note of its origin.
    const value =
      isPlain && !isHanded && text !== '' && mayGoUnnoted && !element.variables
        ? plainValue(field, text as string)
        : undefined;
    if (value !== undefined) target.set(field, value, element);
    else setField(frame, field, { element, attribute }, text);
  }
}

function plainValue({ conversion, parser }: Field, text: string): unknown {
  const value = conversion.isPlain ? conversion.convert(text) : undefined;
  return value === undefined || (parser && !parser.surelyKeeps(value)) ? undefined : value;
}

/** Deals with a name that is secret, deprecated or an alias. Gives false for one that sets nothing. */
function admits({ run, element, mapping }: Frame, fields: PropertyFields, field: Field, index: number): boolean {
  const { attributes } = element;
  const attribute = attributes.nameAt(index);
  attributes.markRead(index);
  announceField(run, field, { element, attribute });
  if (field.property === undefined) return false;
  const twin = attributes
    .names()
    .find(
      (name, i) =>
        (i < index || name === field.property) &&
        i !== index &&
        fields.propertyOf(mapping.names.attributeAt(attributes, i)) === field.property,
    );
  if (twin !== undefined)
    reportTwice(run, element, attribute, subjectOf(element.name, attribute), { element, attribute: twin });
  return true;
}

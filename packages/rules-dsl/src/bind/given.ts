// Reports a value that is given too often, or not at all.
import { attributePlace, type OpenElement, type Place, tagOf } from '../core.js';
import type { Session } from './session.js';

/** Reports a second value for something that takes one. */
export function reportTwice(
  { run }: Session,
  element: OpenElement,
  attribute: string | undefined,
  subject: string,
  first: { readonly element: Place; readonly attribute?: string | undefined },
): void {
  run.complain(element, {
    code: 'duplicate-element',
    attribute,
    message: `${subject} is given twice, but there can be only one`,
    help: 'remove one of them',
    related: { at: attributePlace(first.element, first.attribute), message: 'it is also given here' },
  });
}

/** Reports that an element lacks an attribute. */
export function reportMissing({ run }: Session, element: OpenElement, name: string): void {
  run.complain(element, {
    code: 'missing-value',
    message: `${tagOf(element.name)} needs "${name}"`,
    help: `add ${name}="…"`,
  });
}

// Reports a value that is given too often or not at all, and a name that is deprecated.
import { type OpenElement, type Run, subjectOf, tagOf } from '../../core.js';
import type { Spot } from '../values/set-value.js';

/** Reports a second value for something that takes one. */
export function reportTwice(
  run: Run,
  element: OpenElement,
  attribute: string | undefined,
  subject: string,
  first: { readonly element: Pick<OpenElement, 'source' | 'offset'>; readonly attribute?: string | undefined },
): void {
  run.complain(element, {
    code: 'duplicate-element',
    attribute,
    message: `${subject} is given twice, but there can be only one`,
    help: 'remove one of them',
    related: { element: first.element, attribute: first.attribute, message: 'it is also given here' },
  });
}

/** Reports a second element of a choice. */
export function reportRival(
  run: Run,
  element: OpenElement,
  first: Pick<OpenElement, 'source' | 'offset' | 'name'>,
): void {
  run.complain(element, {
    code: 'duplicate-element',
    message: `${tagOf(element.name)} cannot stand beside ${tagOf(first.name)}, since there can be only one of them`,
    help: 'remove one of them',
    related: { element: first, message: `${tagOf(first.name)} is here` },
  });
}

/** Reports that an element lacks an attribute. */
export function reportMissing(run: Run, element: OpenElement, name: string): void {
  run.complain(element, {
    code: 'missing-value',
    message: `${tagOf(element.name)} needs "${name}"`,
    help: `add ${name}="…"`,
  });
}

/** Warns of a name that should be replaced. */
export function reportDeprecated(
  run: Run,
  element: OpenElement,
  attribute: string | undefined,
  subject: string,
  help: string,
): void {
  run.complain(element, {
    code: 'deprecated',
    severity: 'warning',
    attribute,
    message: `${subject} is deprecated`,
    help,
  });
}

/** Reports a required value that is empty, where that counts as not given. */
export function reportEmpty(run: Run, { element, attribute }: Spot): void {
  const variables = element.variables?.get(attribute ?? '')?.names;
  const message = `${subjectOf(element.name, attribute, variables)} is empty, and needs a value`;
  run.complain(element, { code: 'missing-value', attribute, message, help: 'give it one' });
}

// Reports an xsi:nil that cannot stand where it does.
import { type Severity, tagOf } from '../../core.js';
import type { Frame } from '../frame.js';

/** Reports `xsi:nil` where there can be no `null`. Where no schema says so, the element counts as empty, with a warning. */
export function reportNotNullable({ run, element }: Frame, attribute: string, severity: Severity): void {
  run.complain(element, {
    code: 'invalid-value',
    severity,
    attribute,
    message: `${tagOf(element.name)} cannot be nil`,
    help: `remove ${attribute}; it takes a schema with .nullable(), or a node with .nillable()`,
  });
}

/** Reports what stands in an element that is nil. */
export function reportNotEmpty({ run, element }: Frame, attribute?: string): void {
  run.complain(element, {
    code: 'invalid-value',
    attribute,
    message: `${tagOf(element.name)} is nil, and so can have no ${attribute === undefined ? 'content' : `"${attribute}"`}`,
    help: 'remove one of the two',
  });
}

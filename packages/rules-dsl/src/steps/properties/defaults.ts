// Gives the properties that a file leaves out their schemas' defaults, and reports those that are required.
import type { Frame } from '../../bind/frame.js';
import { setDefault } from '../../bind/values/set-value.js';
import { attributeFor } from '../../bind/values/target.js';
import { tagOf } from '../../core.js';
import { PropertyFields } from '../../mapping/property-fields.js';
import type { Step } from '../../nodes/node.js';

/** A property, with the fields that can set it. */
interface Wanted {
  readonly property: string;
  readonly fields: PropertyFields;
}

const isGiven = (frame: Frame, property: string): boolean =>
  frame.filled.givenAt(property) !== undefined || attributeFor(frame, property) !== undefined;

export const DEFAULTS: Step = {
  compile(mapping) {
    const all = mapping.fields.filter((fields) => fields instanceof PropertyFields);
    const required = all.flatMap((fields) =>
      (fields.said.options.required ?? []).map((property) => ({ property, fields })),
    );
    const defaulted = all
      .flatMap((fields) =>
        [...fields.said.schemas].map(([property, { hasDefault, meta }]) => ({
          property,
          fields,
          hasDefault: hasDefault || meta.flag,
        })),
      )
      .filter(({ hasDefault }) => hasDefault)
      .filter(({ property }, i, list) => list.findIndex((each) => each.property === property) === i);
    // With attributes alone all is known at the start tag, and the children can see the defaults.
    const isEarly = all.every(({ place }) => place === 'attribute');
    const late = isEarly ? [] : defaulted;
    return {
      ...(isEarly && defaulted.length > 0 && { defaults: (frame) => applyDefaults(frame, defaulted) }),
      ...(late.length + required.length > 0 && {
        complete(frame) {
          applyDefaults(frame, late);
          for (const each of required) requireProperty(frame, each);
        },
      }),
    };
  },
};

function applyDefaults(frame: Frame, defaulted: readonly Wanted[]): void {
  const { filled, element } = frame;
  for (const { property, fields } of defaulted) {
    const field = isGiven(frame, property) ? undefined : fields.find(fields.nameOf(property), filled.value as object);
    if (field) setDefault(filled, field, element);
  }
}

function requireProperty(frame: Frame, { property, fields }: Wanted): void {
  const { element, filled, graph } = frame;
  if (isGiven(frame, property) || graph.gaps.has(filled.value, property)) return;
  const name = fields.nameOf(property);
  const help = { attribute: `add ${name}="…"`, element: `add <${name}>…</${name}>`, pair: undefined, text: undefined };
  const message = `${tagOf(element.name)} needs "${name}"`;
  graph.run.complain(element, { code: 'missing-value', message, help: help[fields.place] });
  graph.gaps.add(filled.value, property);
}

// .secret(), and all else that makes a whole element secret or not: its schema's mark, and the name of where it goes.
import type { Frame } from '../../bind/frame.js';
import { markText } from '../../bind/values/set-value.js';
import { type Mapping, makesValue, namesFilledBy } from '../../mapping/mapping.js';
import type { Step } from '../../nodes/node.js';
import type { Schema } from '../../schemas/schema.js';

export function secret(isSecret: boolean): Step {
  return {
    compile(mapping) {
      mapping.isSecret = isSecret;
      return {};
    },
  };
}

export const SECRECY: Step = {
  compile(mapping, { around }) {
    mapping.isSecret ??= markOfSchemas(mapping, around);
    const { isSecret } = mapping;
    if (isSecret !== undefined) return { announce: (frame) => mark(frame, isSecret) };
    const names = namesFilledBy(mapping);
    if (names.length === 0) return {};
    /** Known once a load without names of the user's has looked. */
    let mayBeSecret: boolean | undefined;
    return {
      announce(frame) {
        const { secrets } = frame.run;
        if (!secrets.hasMarks && !secrets.shown) {
          mayBeSecret ??= names.some(secrets.isSecretName);
          if (!mayBeSecret) return;
        }
        for (const name of names)
          if (mapping.makes === 'text' ? secrets.isSecretProperty(name) : secrets.isSecretGroup(name))
            return mark(frame, true);
      },
    };
  },
};

/** The mark of the element's own schema, else that of its field, which for a list is said of each item. */
function markOfSchemas(mapping: Mapping, around: Schema | undefined): boolean | undefined {
  if (!makesValue(mapping)) return undefined;
  const fields = mapping.links.map(({ kind, member }) => (kind === 'property' ? around?.field(member) : undefined));
  const schemas = [
    mapping.schema,
    mapping.schema?.optionWith(mapping.input),
    ...fields.flatMap((field) => [field?.collection?.item, field]),
  ];
  return schemas.map((schema) => schema?.meta.secret).find((each) => each !== undefined);
}

function mark(frame: Frame, isSecret: boolean): void {
  if (frame.mapping.makes === 'text') markText(frame, isSecret);
  else frame.run.secrecy.markGroup(frame.element, isSecret);
}

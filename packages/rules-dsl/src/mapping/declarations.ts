// The properties of an instance of a class, and of the input of a schema.
import { Bean, RuleError } from '../core.js';
import { conversionTo } from '../schemas/conversion/conversion.js';
import type { Schema } from '../schemas/schema.js';
import type { Declarations } from './mapping.js';
import type { Names } from './names/names.js';

/** A class declares a property's type by its initial value. */
export const BY_INSTANCE: Declarations = {
  names: new Map(),
  namesOf: (object) => new Bean(object).propertyNames(),
  find(name, object) {
    if (!object) return { conversion: conversionTo('string') };
    const property = new Bean(object).property(name);
    return property && { ...property, conversion: property.kind && conversionTo(property.kind) };
  },
  lacks: (name, object) => new Bean(object).lacks('property', name),
};

/** The fields of an object schema. */
export function declaredBy(schema: Schema, names: Names): Declarations {
  return {
    names: new Map(
      [...(schema.fields ?? [])].map(([property, { meta }]) => [property, meta.name ?? names.spell(property)]),
    ),
    namesOf: () => [],
    find(property) {
      const field = schema.field(property);
      return field && { schema: field };
    },
    lacks: (property) => new RuleError(`the schema has no field "${property}"`),
  };
}

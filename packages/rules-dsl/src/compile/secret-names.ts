import type { $ZodType } from 'zod/v4/core';
import { fieldsOf, type Visit } from '../nodes/walk.js';
import { metaOf } from '../schemas/inspect.js';

/** A name in the file that is secret: always, or if the property that it sets has a secret name. */
export interface SecretName {
  readonly name: string;
  readonly property?: string;
}

/** What a tree marks as secret. It is needed before the file is read, since a malformed one never reaches the rule. */
export function secretNamesIn(visits: readonly Visit[]): SecretName[] {
  const found = new Map<string, SecretName>();
  const add = (name: string, property?: string): void => {
    if (name !== property) found.set(`${name} ${property}`, property === undefined ? { name } : { name, property });
  };
  const addSchema = (name: string, schema: $ZodType | undefined): void => {
    if (schema && metaOf(schema).secret) add(name);
  };
  for (const { key, node } of visits) {
    const { maker, props, nested, pairs, body, calls } = node;
    const element = key.slice(key.search(/[^/:]*$/));
    for (const [property, schema] of fieldsOf(node)) {
      const { name = property, as, secret } = metaOf(schema);
      add(as === 'text' ? element : name, secret ? undefined : property);
    }
    for (const aliases of [props, nested, pairs].map((binding) => binding?.options.aliases)) {
      if (typeof aliases === 'object') for (const [name, property] of Object.entries(aliases)) add(name, property);
    }
    for (const param of [...('params' in maker ? maker.params : []), ...calls.flatMap((call) => call.params)]) {
      if ('schema' in param) addSchema('name' in param ? param.name : element, param.schema);
    }
    addSchema(element, maker.kind === 'text' ? maker.schema : body?.schema);
    if (body) add(element, body.property);
    if (maker.kind === 'text') for (const link of node.links) add(element, link.name);
  }
  return [...found.values()];
}

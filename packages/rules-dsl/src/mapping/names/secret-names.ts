import type { Visit } from '../all-mappings.js';
import { namesFilledBy } from '../mapping.js';
import { nameIn } from './names.js';

/** The names in the file that a tree marks as secret, or binds to a property with a secret name. Frames need them where no rule has run. */
export function secretNamesIn(visits: readonly Visit[], isSecretName: (name: string) => boolean): Set<string> {
  const found = new Set<string>();
  const add = (name: string, mark: boolean | undefined, property?: string): void => {
    if (mark ?? (property !== undefined && !isSecretName(name) && isSecretName(property))) found.add(nameIn(name));
  };
  for (const { key, mapping } of visits) {
    add(key, mapping.isSecret);
    for (const fields of mapping.fields) {
      for (const { name, isSecret, property } of fields.list(undefined))
        if (name !== mapping.textAttribute) add(fields.place === 'text' ? key : name, isSecret, property);
    }
    if (mapping.makes === 'text') for (const name of namesFilledBy(mapping)) add(key, mapping.isSecret, name);
  }
  return found;
}

// What a name alone says about secrecy. No option changes that, so it is kept from one load to the next.
import { memoize } from '../source/memoize.js';
import { isBareKey, looksLikeSecretGroup, looksSecret } from './names.js';
import { isValueHalf, namesSibling } from './pairs.js';

export interface Traits {
  readonly isSecret: boolean;
  readonly isGroup: boolean;
  readonly isBareKey: boolean;
  readonly isValueHalf: boolean;
  readonly namesSibling: boolean;
}

export const traitsOf: (name: string) => Traits = memoize((name) => {
  const isSecret = looksSecret(name);
  return {
    isSecret,
    isGroup: isSecret && looksLikeSecretGroup(name),
    isBareKey: isBareKey(name),
    isValueHalf: isValueHalf(name),
    namesSibling: namesSibling(name),
  };
});

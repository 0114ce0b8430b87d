// What a list of ciphers offers. It may have OpenSSL's names and expressions, or Java's names.
import { createSecureContext } from 'node:tls';

const JAVA_NAME: RegExp = /^(?:TLS|SSL)_\w+_WITH_\w+$/;
/** Java 17 has these no longer. */
const BROKEN: RegExp = /_(?:RC4|DES|DES40|3DES|NULL|anon)_/;

const wordsOf = (list: string): string[] => list.split(/[\s,:]+/).filter(Boolean);

export const hasTls13Suite = (list: string): boolean =>
  wordsOf(list).some((word) => /^TLS_(?:AES|CHACHA20)_/.test(word));

/** Whether it may have a cipher for TLS 1.2. With `key`, that must be one for a key of this type. What is in doubt counts. */
export function hasTls12Cipher(list: string, key?: 'rsa' | 'ec'): boolean {
  const words = wordsOf(list);
  const other = key && (key === 'rsa' ? 'ECDSA' : 'RSA');
  const fits = (word: string): boolean => JAVA_NAME.test(word) && !BROKEN.test(word) && !word.includes(`_${other}_`);
  if (list.startsWith('PROFILE=') || words.some(fits)) return true;
  const expressions = words.filter((word) => !/^(?:TLS|SSL)_/.test(word));
  try {
    // These need no certificate, and Java has none of them.
    const ciphers = [
      ...expressions,
      '!PSK',
      '!SRP',
      '!aNULL',
      ...(other ? [`!a${other}`, '!aDSS'] : []),
      '@SECLEVEL=0',
    ].join(':');
    return expressions.length > 0 && !!createSecureContext({ ciphers });
  } catch (thrown) {
    return Object(thrown).code !== 'ERR_SSL_NO_CIPHER_MATCH';
  }
}

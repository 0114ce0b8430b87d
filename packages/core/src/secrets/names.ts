// Which names are those of secrets. They go by whole words, and the last word says what the value is.
import { memoize } from '../source/memoize.js';
import { editDistance } from '../text/suggest.js';

/** Whether a word is one of some, or the plural of one. */
type WordTest = (word: string) => boolean;

function oneOf(list: string): WordTest {
  const words = new Set(list.split(/\s+/));
  return (word) => words.has(word) || (word.endsWith('s') && words.has(word.slice(0, -1)));
}

/** Secret wherever they stand in a name. */
const isSecretWord: WordTest =
  oneOf(`password passwd passphrase passcode pwd pw secret token credential cred authorization
  authorisation jwt psk`);
/** A last word that makes a name one about a secret. */
const describes: WordTest = oneOf(`file filename path dir directory folder location url uri endpoint host server alias
  aliases name label type kind class classname provider factory handler manager encoder generator service store algorithm
  format encoding mode method policy pattern regex prefix suffix count number size length limit strength round version
  ttl timeout expiry expiration lifetime duration interval validity age second minute hour day ms millis required enabled
  disabled field param parameter column col table attribute property env var variable ref header issuer audience scope
  cache separator delimiter`);
/** A word before a secret one that makes the value a count or a switch. */
const counts: WordTest = oneOf(
  'max maximum min minimum num total use allow enable disable require has is show hide skip',
);
/** What makes `key` a secret even within one word, as in `apikey`. */
const makesKeySecret: WordTest =
  oneOf(`api access secret private priv license licence signing sign encryption decryption crypto
  master session auth app client account shared subscription consumer hmac ssh aws validation machine pass`);
/** What makes `key` that of a table, a map or a keyboard. */
const makesKeyPlain: WordTest =
  oneOf(`primary foreign public pub unique composite natural surrogate sort order partition shard
  sharding routing range row index lookup join group cache map object parent child message label title translation
  resource bundle property config setting attribute field column name id project issue correlation idempotency hot
  shortcut accelerator mnemonic meta alt ctrl shift`);
/** What makes `pass` a round or a way past. */
const makesPassPlain: WordTest = oneOf(
  'by com encom sur tres over under first second single multi one two render low high band',
);
/** What may follow `key` or `pass` and still be the thing itself. */
const isContent: WordTest = oneOf('word phrase code data value text string content bytes material pem hex base hash');
/** Ordinary words that lie close to a secret one. */
const INNOCENT: RegExp = /^(?:passport|passwordless|taken|woken|secretar|secreti|tokeni[sz]|residential|presidential)/;
/** Words that still count when misspelt, each with the number of edits that it may be off by. */
const MISSPELT: readonly (readonly [string, number])[] = [
  ['password', 2],
  ['secret', 1],
  ['token', 1],
  ['credential', 2],
  ['passphrase', 2],
  ['authorization', 2],
];
const RUN_TOGETHER: RegExp = /^(.*?)(passw(?:or)?ds?|passphrases?|secrets?|tokens?|credentials?|pwd)(.*)$/;

/** The words of a name, with those that are run together taken apart and those that are misspelt mended. */
function wordsOf(name: string): string[] {
  const local = name.slice(-200);
  return (local.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).flatMap((word) => knownPartsOf(word.toLowerCase()));
}

/** Names share their words, and looking for misspellings is slow. */
const knownPartsOf: (word: string) => string[] = memoize(partsOf);

function partsOf(word: string): string[] {
  if (INNOCENT.test(word) || isSecretWord(word)) return [word];
  const [, before = '', secret, after = ''] = RUN_TOGETHER.exec(word) ?? [];
  if (secret && !INNOCENT.test(secret + after)) return [before, secret, ...partsOf(after)].filter(Boolean);
  const right = MISSPELT.find(([each, edits]) => editDistance(word.replace(/s$/, ''), each, edits) <= edits)?.[0];
  if (right) return [right];
  if ([7, 8, 9].some((length) => word.length > length && editDistance(word.slice(-length), 'password', 1) <= 1))
    return ['password'];
  const [, qualifier = '', noun] = /^(.+)(keys?|kye|pass)$/.exec(word) ?? [];
  if (noun === 'pass' || (noun && makesKeySecret(qualifier))) return [qualifier, noun === 'kye' ? 'key' : noun];
  return [word];
}

/** Whether a name is that of a secret. A bare `key` is, though it may turn out to name a pair. */
export function looksSecret(name: string): boolean {
  const words = wordsOf(name);
  const last = words.at(-1) ?? '';
  if (words.length > 1 && (describes(last) || counts(words[0] as string))) return false;
  if (/^(?:cookie|basic auth)$/.test(words.join(' '))) return true;
  return words.some((word, i) => {
    if (isSecretWord(word)) return true;
    const [before = '', rest] = [words[i - 1], words.slice(i + 1)];
    if (!rest.every(isContent)) return false;
    if (word === 'pass') return !makesPassPlain(before);
    return word === 'kye' ? makesKeySecret(before) : /^keys?$/.test(word) && !makesKeyPlain(before);
  });
}

/** Whether everything within an element of this name is secret: `credentials` and `apiKeys`, but not `keystore`. */
export function looksLikeSecretGroup(name: string): boolean {
  const last = wordsOf(name).at(-1) ?? '';
  const isGroup = /^(?:pass(?:word|phrase)?|secret|token|credential|key)s?$/.test(last);
  return isGroup && !isBareKey(name) && looksSecret(name);
}

/** Whether a name is `key` alone, with or without a prefix. */
export const isBareKey = (name: string): boolean => /^(?:[^:]*:)?key$/i.test(name);

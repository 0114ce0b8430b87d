// The conversions that metadata asks for.
import { trimSpace } from '../../core.js';
import type { Conversion } from './conversion.js';

/** A boolean that is true when it is empty. */
export function flagOf(boolean: Conversion): Conversion {
  return {
    ...boolean,
    isPlain: false,
    convert: (text, ...more) => trimSpace(text) === '' || boolean.convert(text, ...more),
    must: `empty, or ${boolean.must}`,
    words: [''],
  };
}

/** A list in one text. */
export function separatedOf(item: Conversion, separator: string, kind: 'array' | 'set'): Conversion {
  const split = (text: string): string[] => {
    const whole = trimSpace(text);
    return whole === '' ? [] : whole.split(separator === ' ' ? /[ \t\r\n]+/ : separator).map(trimSpace);
  };
  return {
    convert(text, ...more) {
      const values = split(text).map((each) => item.convert(each, ...more));
      if (values.includes(undefined)) return undefined;
      return kind === 'set' ? new Set(values) : values;
    },
    must: `a list with ${separator === ' ' ? 'white space' : JSON.stringify(separator)} between its items, each ${item.must}`,
    help(text, ...more) {
      const items = split(text);
      const wrong = items.flatMap((each, i) => (item.convert(each, ...more) === undefined ? [i] : []));
      const [first] = wrong;
      if (first === undefined) return undefined;
      const help = item.help(items[first] as string);
      const numbers = wrong.slice(0, 10).map((i) => i + 1);
      return `correct item${wrong.length > 1 ? 's' : ''} ${numbers.join(', ')}${help ? `: ${help}` : ''}`;
    },
    spaced: separator === ' ' ? item : undefined,
    kinds: ['string'],
    words: [],
  };
}

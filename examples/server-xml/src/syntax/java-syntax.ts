// The mistakes for which Java refuses a pattern. What is in doubt passes.

/** Stands for one character or class. */
const ATOM: string = '#';
const FAULTS: readonly (readonly [RegExp, string])[] = [
  [/\[/, 'a [ is not closed'],
  [/\{(?!\d+(?:,\d*)?\})/, 'a { starts no count'],
  [/(?:^|[(|])[*+?]|[*+?]\*/, 'there is nothing to repeat'],
];

/** What is wrong with a regular expression. */
export function faultOfPattern(pattern: string): string | undefined {
  // With this flag, a pattern may have comments.
  if (/\(\?[a-zU-]*x/.test(pattern)) return undefined;
  let fault: string | undefined;
  let rest = pattern.replace(
    /\\Q.*?(?:\\E|$)|\\[pPxNb]\{[^}]*\}|\\(?:c.|[pP].|x..|u.{4}|0\d+)|\\(.?)/gs,
    (escaped, letter?: string) => {
      if (letter !== undefined && /^[gijlmoqyCEFIJKLMOTUY]?$/.test(letter)) fault = `${escaped} is no escape`;
      return ATOM;
    },
  );
  for (let before = ''; before !== rest; ) {
    before = rest;
    rest = rest.replace(/\[(?:\^|(?!\^))([^[][^[\]]*)\]/g, (_, inside: string) => {
      for (const [range, from = '', to = ''] of inside.matchAll(/(.)-(.)|./gs))
        if (/^\w\w$/.test(from + to) && from > to) fault = `the range ${range} runs backwards`;
      return ATOM;
    });
  }
  rest = rest.replace(/\(\?(?:<?[=!]|>|<\w+>|[a-zU-]*:)/g, '(').replace(/\(\?[a-zU-]*\)/g, ATOM);
  let depth = 0;
  for (const character of rest) if (depth >= 0) depth += Number(character === '(') - Number(character === ')');
  if (depth !== 0) fault ??= 'its parentheses do not pair';
  return fault ?? FAULTS.find(([mistake]) => mistake.test(rest))?.[1];
}

/** What is wrong with a pattern of SimpleDateFormat. */
export function faultOfDateFormat(pattern: string): string | undefined {
  const [wrong] = /[^GyYMLwWDdFEuaHkKhmsSzZX]/.exec(pattern.replace(/'[^']*'|[^a-zA-Z']/g, '')) ?? [];
  return wrong && (wrong === "'" ? 'a quote is not closed' : `the letter ${wrong} stands for nothing`);
}

/** Whether Java reads a text as a whole number of some bits. */
export function isWhole(text: string, bits: number): boolean {
  return /^[-+]?\d+$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text);
}

/** The same for `Integer.decode` and its kin, which read 0x1F and #1F as hexadecimal, and 017 as octal. */
export function isLiteral(text: string, bits: number): boolean {
  const [, sign, digits] = /^([-+]?)((?:0x|#)[\da-f]+|0[0-7]*|[1-9]\d*)$/i.exec(text) ?? [];
  return !!digits && isWhole(`${sign}${BigInt(digits.replace('#', '0x').replace(/^0(?=\d)/, '0o'))}`, bits);
}

/** Java has some 900 names for charsets. Those of Unicode, where the mistakes are made, are known exactly, and the others by their family. */
export function isCharset(name: string): boolean {
  if (/^u[tf]{2}/i.test(name)) return /^utf(?:-?8|[-_]?(?:16|32)(?:[-_]?[bl]e(?:[-_]bom)?)?)$/i.test(name);
  if (/^(?:latin-[1-8]|iso-?8859|ansi|win-?125\d)$/i.test(name)) return false;
  return /^(?=.*\d|x-|c[ps]|euc|gb|ibm|is[co]|sun_|jis|mac|ms|unicode|extended|.*(?:ascii|jis)|(?:us|arabic|cyrillic|greek|hebrew|korean|chinese|johab|pck|ebcdic-.*|default)$)[a-z\d][\w.:+-]*$/i.test(
    name,
  );
}

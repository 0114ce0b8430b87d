// The mistakes of a rewrite.config. Tomcat reads less than Apache httpd does, and does not start with the rest.
import { readFileSync } from 'node:fs';
import type { Diagnostic } from 'ts-digester';
import { unreadable } from '../checks/unreadable.js';
import { FILE, PATTERN } from '../table/value-formats.js';
import type { Fault } from './finding.js';
import { faultOf } from './format-faults.js';

/** A word of a line, without its quotes. */
interface Word {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

type Line = readonly [Word, ...Word[]];
type Mistake = Fault & { readonly word: Word };

/** What a substitution can refer to: the maps, and at most how many groups there are for `$1` and for `%1`. */
interface Scope {
  readonly maps: readonly string[];
  readonly $: number;
  readonly '%': number;
}

const FORMS: ReadonlyMap<string, string> = new Map([
  ['RewriteRule', 'RewriteRule PATTERN SUBSTITUTION [FLAGS]'],
  ['RewriteCond', 'RewriteCond TEXT PATTERN [FLAGS]'],
  ['RewriteMap', 'RewriteMap NAME CLASS'],
]);
const VARIABLES: readonly string[] = `
  AUTH_TYPE CONTEXT_PATH DOCUMENT_ROOT HTTPS HTTP_ACCEPT HTTP_COOKIE HTTP_FORWARDED HTTP_HOST HTTP_PROXY_CONNECTION
  HTTP_REFERER HTTP_USER_AGENT PATH_INFO QUERY_STRING REMOTE_ADDR REMOTE_HOST REMOTE_IDENT REMOTE_PORT REMOTE_USER
  REQUEST_FILENAME REQUEST_METHOD REQUEST_PATH REQUEST_URI SCRIPT_FILENAME SERVER_ADDR SERVER_NAME SERVER_PORT
  SERVER_PROTOCOL SERVER_SOFTWARE SERVLET_PATH THE_REQUEST TIME TIME_DAY TIME_HOUR TIME_MIN TIME_MON TIME_SEC TIME_WDAY
  TIME_YEAR`.split(/\s+/);
const RULE_FLAG: RegExp =
  /^(?:[BCFGHLNR]|NC|NE|QSA|QSD|VS|chain|forbidden|gone|host|last|next|nocase|noescape|qsappend|qsdiscard|redirect|valveSkip|(?:R|redirect)=(?:[-+]?\d+|temp|permanent|seeother)|(?:S|skip)=[-+]?\d+|(?:T|type)=.*|(?:E|env)=[^:]*:.+|(?:CO|cookie)=:*[^:]+:+[^:]+(?::+[^:]+(?::+[-+]?\d+(?::.*)?)?)?:*)$/;
/** Tomcat knows these by their start alone. */
const FLAG_START: RegExp =
  /^(?:NC|NE|QSA|QSD|VS|[FGHLNT]|R(?!=)|forbidden|gone|host|last|next|nocase|noescape|qsappend|qsdiscard|redirect(?!=)|type|valveSkip)/;
const RULE_FLAGS: string =
  'B, C, CO=name:value, E=name:value, F, G, H, L, N, NC, NE, QSA, QSD, R, R=301, S=1, T=type, VS';

function wordsOf(text: string, line: number): Word[] {
  return [...text.matchAll(/#.*|"((?:\\.|[^"\\])*)"?|[^ \t\f\v]+/gs)]
    .filter(([whole]) => !whole.startsWith('#'))
    .map((match) => ({ text: match[1]?.replace(/\\(.)/gs, '$1') ?? match[0], line, column: match.index + 1 }));
}

/** The groups of a pattern are no more than its parentheses. */
const groupsOf = (pattern: Word | undefined): number => pattern?.text.match(/\((?!\?[:=!])/g)?.length ?? 0;

function ofPattern(word: Word): Mistake[] {
  const fault = faultOf(word.text.replace(/^!/, ''), PATTERN, 10);
  return fault ? [{ ...fault, word }] : [];
}

function ofSubstitution(word: Word, scope: Scope, text: string = word.text): Mistake[] {
  return [...text.matchAll(/\\.?|\$\{(?:[^:{}]*:(?=.*\}))?|%\{[^{}]*\}|%\{(?=.*\})|[$%]\d?/gs)].flatMap(([part]) => {
    const fault = (message: string, help: string, isWarning: boolean = false): Mistake[] => [
      { word, message, help, isWarning },
    ];
    const [sign = '', name] = [part[0], part.slice(2, -1)];
    if (part.length === 1) return fault(`a ${sign} starts nothing here`, `write \\${sign} for the sign itself`);
    if (sign === '\\' || part === '%{') return [];
    if (part[1] !== '{')
      return Number(part[1]) > scope[sign as '$' | '%']
        ? fault(
            `${part} names a group that no ${sign === '$' ? 'pattern of the rule' : 'RewriteCond'} has, and reads as nothing`,
            `add the parentheses, or write \\${sign} for the sign itself`,
            true,
          )
        : [];
    if (part === '${') return fault('it is no look-up in a map', 'write ${map:key}, or %{ENV:name} for a property');
    if (sign === '$')
      return scope.maps.includes(name) ? [] : fault(`no map is called "${name}"`, 'declare it with RewriteMap');
    if (name.includes(':'))
      return /^(?:ENV|SSL|HTTP):/.test(name)
        ? []
        : fault(`Tomcat cannot read ${part}`, 'start it with ENV:, SSL: or HTTP:');
    return VARIABLES.includes(name)
      ? []
      : fault(
          `Tomcat has no variable ${part}, and reads it as "null"`,
          'a header is %{HTTP:Name}, and TLS is %{HTTPS}',
          true,
        );
  });
}

function ofFlags([{ text: kind }, , , word, more]: Line, scope: Scope): Mistake[] {
  if (!word) return [];
  if (word.text.startsWith('[') !== word.text.endsWith(']'))
    return [
      { word, message: 'the brackets of the flags do not pair', help: 'write them without spaces, as in [NC,L]' },
    ];
  const flags = word.text.replace(/^\[(.*)\]$/s, '$1').match(/[^,]+/g) ?? [];
  const faults = flags.flatMap((flag): Mistake[] => {
    const message = `Tomcat has no flag "${flag}" for a ${kind}`;
    if (kind === 'RewriteCond')
      return /^(?:NC|OR|nocase|ornext)$/.test(flag) ? [] : [{ word, message, help: 'write NC or OR' }];
    if (RULE_FLAG.test(flag)) return ofSubstitution(word, scope, /^(?:E|env)=[^:]*:(.*)/.exec(flag)?.[1] ?? '');
    const [start] = FLAG_START.exec(flag) ?? [];
    const help = flag === 'END' ? 'write L' : `write one of ${RULE_FLAGS}`;
    return [{ word, message: start ? `${message}, and reads it as ${start}` : message, help, isWarning: !!start }];
  });
  const help = 'put all flags into one pair of brackets, without spaces';
  return more
    ? [...faults, { word: more, message: 'Tomcat ignores what follows the flags', help, isWarning: true }]
    : faults;
}

function ofMap(word: Word, base: string | undefined): Mistake[] {
  const [, kind, rest = ''] = /^(\w+):(.*)/s.exec(word.text) ?? [];
  if (kind === 'txt' || kind === 'rnd') {
    const fault = faultOf(rest, FILE, 10, base);
    return fault ? [{ ...fault, word }] : [];
  }
  if (kind === undefined || /^(?:int:(?:toupper|tolower|escape|unescape)|prg:[\w.$]+)$/.test(word.text)) return [];
  const help = 'write a class, txt:FILE, rnd:FILE, int:toupper, int:tolower, int:escape or int:unescape';
  return [{ word, message: 'Tomcat has no such map', help }];
}

function ofForm([word, ...rest]: Line): Mistake | undefined {
  const form = FORMS.get(word.text);
  if (form) return rest.length < 2 ? { word, message: 'the line lacks a part', help: `write ${form}` } : undefined;
  if (word.text.startsWith('\ufeff'))
    return { word, message: 'Tomcat cannot read a byte order mark', help: 'save the file as UTF-8 without one' };
  const meant = [...FORMS.keys()].find((each) => each.toLowerCase() === word.text.toLowerCase());
  const help = meant ? `write ${meant}` : 'remove the line: there are only RewriteRule, RewriteCond and RewriteMap';
  return { word, message: `Tomcat has no directive "${word.text}"`, help };
}

function faultsOf(lines: readonly Line[], base: string | undefined): Mistake[] {
  const maps = lines.flatMap(([{ text }, name]) => (text === 'RewriteMap' && name ? [name.text] : []));
  const faults: Mistake[] = [];
  let conditions: (readonly [Word, Word, Word])[] = [];
  for (const line of lines) {
    const [kind, first, second] = line;
    const wrong = ofForm(line);
    if (wrong) faults.push(wrong);
    if (wrong || !first || !second) continue;
    if (kind.text === 'RewriteMap') faults.push(...ofMap(second, base));
    else if (kind.text === 'RewriteCond') {
      conditions.push([kind, first, second]);
      faults.push(...ofFlags(line, { maps, $: 0, '%': 0 }));
    } else {
      const most = conditions.reduce((groups, each) => Math.max(groups, groupsOf(each[2])), -1);
      const scope = { maps, $: groupsOf(first), '%': most };
      for (const [, text, pattern] of conditions)
        faults.push(...ofSubstitution(text, scope), ...(/^!?[<>=]/.test(pattern.text) ? [] : ofPattern(pattern)));
      faults.push(...ofPattern(first), ...ofSubstitution(second, scope), ...ofFlags(line, scope));
      conditions = [];
    }
  }
  for (const [word] of conditions)
    faults.push({
      word,
      message: 'no RewriteRule follows, so it is ignored',
      help: 'put it before its rule',
      isWarning: true,
    });
  return faults.sort((a, b) => a.word.line - b.word.line || a.word.column - b.word.column);
}

/** Unless `isStrict`, all are warnings. With a `base`, the files of maps are looked for. */
export function checkRewrites(file: string, isStrict: boolean, base?: string): Diagnostic[] {
  let content: string;
  try {
    content = readFileSync(file, 'utf8');
  } catch (thrown) {
    // In a base, Tomcat logs that and goes on.
    return [{ ...unreadable(file, thrown), severity: base === undefined ? 'error' : 'warning' }];
  }
  const lines = content.split(/\r\n?|\n/).map((text, i) => wordsOf(text, i + 1));
  return faultsOf(
    lines.filter((words): words is [Word, ...Word[]] => words.length > 0),
    base,
  ).map(({ word: { line, column }, code = 'invalid-value', message, help, isWarning }) => {
    const severity = isStrict && !isWarning ? 'error' : 'warning';
    return { code, severity, message, help, file, line, column, path: '' };
  });
}

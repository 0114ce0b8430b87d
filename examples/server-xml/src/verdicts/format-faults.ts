// Judges a text that Tomcat reads further.
import { existsSync, statSync } from 'node:fs';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { choices } from '../checks/issue.js';
import type { Release } from '../options.js';
import { masksOf } from '../syntax/address-ranges.js';
import { faultOfDateFormat, faultOfPattern, isCharset, isLiteral, isWhole } from '../syntax/java-syntax.js';
import type { Reading } from '../table/value-formats.js';
import type { Fault } from './finding.js';
import { faultOfClass } from './releases.js';

const isNo = (what: string, help: string): Fault => ({ code: 'invalid-value', message: `it is no ${what}`, help });

function pattern(text: string): Fault | false {
  const fault = faultOfPattern(text);
  return !!fault && isNo(`regular expression: ${fault}`, 'any text is .* and a dot is \\.');
}

/** Tomcat also takes a host's name for its address, and after a semicolon a pattern for the port. */
function ranges(text: string): Fault | false {
  return (
    text
      .replace(/;[^,]*/g, '')
      .split(',')
      .some((each) => !/^\s*[a-z][\w.-]*(?:\/\d+)?\s*$/i.test(each) && !masksOf(each)) &&
    isNo('list of addresses and ranges', 'write them as in 10.0.0.0/8, with commas between')
  );
}

/** No address has a slash or a comma, so a pattern that needs one is valid and never matches. */
function proxies(text: string, release: Release): Fault | false {
  if (release >= 11 && text.indexOf('/') > 0) return ranges(text);
  return (
    pattern(text) ||
    (/[/,]/.test(text.replace(/\{[^}]*\}|\[[^\]]*\]/g, '')) && {
      code: 'invalid-value',
      message: `Tomcat ${release} reads it as a regular expression, in which a list or a range matches no address`,
      help:
        release >= 11 ? 'write ranges, as in 10.0.0.1/32, 10.1.0.0/16' : 'write it as in 10\\.0\\.0\\.1|10\\.1\\..*',
      isWarning: true,
    })
  );
}

/** What is outside the base may well be there where Tomcat runs. */
function place(text: string, wanted: 'file' | 'folder' | 'path', base: string): Fault | false {
  // A URL, or a keystore that is no file.
  if (/^(?:NONE|\w{2,}:.*|)$/.test(text)) return false;
  const path = resolve(base, text);
  // Tomcat also looks on its class path.
  if (wanted === 'file' && !isAbsolute(text) && existsSync(join(base, 'lib', text))) return false;
  const found = existsSync(path) && (statSync(path).isDirectory() ? 'folder' : 'file');
  if (found && (wanted === 'path' || wanted === found)) return false;
  return {
    code: 'unreadable',
    message: found
      ? `it names a ${found}, and Tomcat needs a ${wanted}`
      : 'it names nothing that is there, and Tomcat needs it',
    help: isAbsolute(text) ? 'make it, or correct the path' : 'a relative path starts at the base',
    isWarning: !path.startsWith(base + sep),
  };
}

function read(text: string, reading: Reading, release: Release, base: string | undefined): Fault | false {
  switch (reading.as) {
    case 'pattern':
      return pattern(text);
    case 'ranges':
      return ranges(text);
    case 'proxies':
      return proxies(text, release);
    case 'dateFormat': {
      const fault = faultOfDateFormat(text);
      return !!fault && isNo(`date format: ${fault}`, "put plain letters into quotes, as in yyyy-MM-dd'.log'");
    }
    case 'charset':
      return !isCharset(text) && isNo('charset that Java has', 'write one such as UTF-8 or ISO-8859-1');
    case 'int':
    case 'long': {
      const bits = reading.as === 'int' ? 32 : 64;
      return !isWhole(text, bits) && isNo(`whole number of ${bits} bits`, 'write digits, without a unit');
    }
    case 'literal':
      return (
        !isLiteral(text, reading.bits) &&
        isNo(`whole number of ${reading.bits} bits`, 'write digits, without a unit or a 0 before them')
      );
    case 'cookieDomain':
      return (
        /[^a-z\d.-]|^[.-]|\.[.-]|-\.|[.-]$/i.test(text) && {
          ...isNo(
            'domain of a cookie, so a request that sets one fails',
            'write it as in example.com, without a dot before it',
          ),
          // There, another file may bring in the LegacyCookieProcessor.
          isWarning: release === 9,
        }
      );
    case 'class':
      return faultOfClass(text, reading.kind, release);
    case 'form':
      return !reading.form.test(text) && isNo(reading.what, reading.help);
    case 'word':
      return (
        !reading.words.some((word) => word.toLowerCase() === text.toLowerCase()) && {
          code: 'invalid-value',
          message: 'Tomcat does not know this value, and keeps its default',
          help: choices(reading.words, ''),
        }
      );
    default:
      return base !== undefined && (isAbsolute(text) || !reading.isFromCwd) && place(text, reading.as, base);
  }
}

/** Whether the values beside a text keep Tomcat from reading it. */
export function isExempt({ unless = {} }: Reading, textOf: (name: string) => string | undefined): boolean {
  return Object.entries(unless).some(([name, form]) => form.test(textOf(name) ?? ''));
}

/** What is wrong with a text for a release. Files and folders are looked for only if there is a base. */
export function faultOf(text: string, reading: Reading, release: Release, base?: string): Fault | false {
  // A variable that is not set has been reported.
  const fault = !text.includes('${') && read(text, reading, release, base);
  return fault && { ...fault, isWarning: text === reading.tolerates || (reading.isIgnored ?? fault.isWarning) };
}

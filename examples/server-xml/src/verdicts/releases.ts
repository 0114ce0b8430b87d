// The classes and attributes that a release lacks.
import type { Release } from '../options.js';
import { classesOf, isRemoved, kindsOf, lineageOf } from '../table/classes.js';
import { adviceForClass, GONE_IN_11, isIn } from '../table/moved.js';
import type { Check, Fault } from './finding.js';

/** Third parties put session managers into Tomcat's package. */
const ONLY_TOMCATS: RegExp =
  /^org\.apache\.(?:catalina(?!\.session\.)|coyote|jasper|naming|tomcat\.(?:dbcp|jdbc|util|websocket))\./;
/** The packages of Java SE, which kept their names. */
const STAYED: RegExp = /^jakarta\.(?:sql|naming|net|crypto|management|security\.auth(?!\.message)|transaction\.xa)\./;
const MOVED: RegExp = /^(javax|jakarta)\.(?:servlet|mail|faces|websocket)\./;
const simpleNameOf = (className: string): string => className.slice(className.lastIndexOf('.') + 1).toLowerCase();

/** How many characters are left of the longer name without the start and the end that both have. */
function gapBetween(a: string, b: string): number {
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return Math.max(a.length, b.length) - head - tail;
}

/** For a class of Tomcat's that a release does not have. The table may not know it at all if it is of another kind. */
function absent(className: string, release: Release, kind?: string): Fault | false {
  const code = isRemoved(className) ? 'deprecated' : 'unknown-class';
  const message = isRemoved(className)
    ? `${className} was removed, and Tomcat ${release} does not have it`
    : `Tomcat ${release} has no ${kind ?? 'class'} ${className}`;
  if (lineageOf(className).length > 0)
    return !isIn(release, className) && { code, message, help: adviceForClass(className) };
  if (!className.startsWith('org.apache.')) return false;
  const present = classesOf(kind).filter((each) => isIn(release, each));
  const near = [1, 2, 3].flatMap((most) => present.filter((each) => gapBetween(each, className) === most))[0];
  const meant = near ?? present.find((each) => simpleNameOf(each) === simpleNameOf(className));
  const help = meant ? `did you mean "${meant}"?` : 'correct the name, or remove it';
  return (near !== undefined || ONLY_TOMCATS.test(className)) && { code, message, help };
}

function misplaced(className: string, release: Release): Fault | false {
  const [code, rest] = ['unknown-class', className.slice(className.indexOf('.'))];
  if (STAYED.test(className))
    return { code, message: `there is no ${className}: its package stayed in javax`, help: `write javax${rest}` };
  const own = release > 9 ? 'jakarta' : 'javax';
  const [, root = own] = MOVED.exec(className) ?? [];
  // An application may bring the class along, or be converted as it is deployed.
  return (
    root !== own && {
      code,
      message: `Tomcat ${release} has ${own}${rest} for ${className}`,
      help: `write ${own}${rest}`,
      isWarning: true,
    }
  );
}

/** What is wrong with the name of a class that must be of a kind or, without one, may be any. */
export function faultOfClass(className: string, kind: string | undefined, release: Release): Fault | false {
  const fault = misplaced(className, release);
  if (fault || kind === undefined) return fault;
  const kinds = kindsOf(className);
  if (lineageOf(className).length === 0 || kinds.includes(kind)) return absent(className, release, kind);
  const help = kinds[0] ? `it is a ${kinds[0]}` : 'it is abstract';
  return { code: 'unknown-class', message: `${className} is no ${kind}`, help };
}

export const classes: Check = ({ component: { className, properties } }, { release }) => {
  const fault = absent(className, release);
  return [fault && { ...fault, attribute: 'className', isWarning: properties.optional === true }];
};

export const dropped: Check = ({ component: { properties } }, { release }) =>
  GONE_IN_11.map(
    (attribute) =>
      release >= 11 &&
      attribute in properties && {
        attribute,
        code: 'deprecated',
        message: 'Tomcat 11 removed it',
        help: 'remove it',
        isWarning: true,
      },
  );

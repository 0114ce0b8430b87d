import { toPlain } from 'ts-digester';
import { printable } from '../boot/setup.js';
import { elementFor } from '../model/walk.js';

type Plain = Readonly<Record<string, unknown>>;

/** What a line shows of a component, if it has it. */
const SHOWN: readonly string[] = [
  'name',
  'protocol',
  'address',
  'port',
  'defaultHost',
  'appBase',
  'path',
  'docBase',
  'hostName',
  'global',
];
/** The classes that an element has unless it says otherwise. */
const USUAL: RegExp =
  /^(?:Standard.*|Connector|NamingResourcesImpl|Context(?!Config|Naming).*|ApplicationParameter|SSLHostConfig.*|OpenSSLConf.*|)$/;

function linesOf(element: string, value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [`${element} ${printable(String(value))}`];
  const plain = value as Plain;
  const className = String(plain.className).replace(/^org\.apache\..*\./, '');
  const details = SHOWN.filter((name) => plain[name] !== undefined && (plain[name] !== '' || name === 'path')).map(
    (name) => `${name}=${JSON.stringify(plain[name])}`,
  );
  const children = Object.entries(plain)
    .filter(([key, held]) => key !== 'properties' && typeof held === 'object')
    .flatMap(([key, held]) => [held].flat().map((each) => linesOf(elementFor(key), each)));
  const drawn = children.flatMap((lines, i) => {
    const [branch, trunk] = i < children.length - 1 ? ['├─ ', '│  '] : ['└─ ', '   '];
    return lines.map((line, j) => (j === 0 ? branch : trunk) + line);
  });
  return [printable([element, ...(USUAL.test(className) ? [] : [className]), ...details].join(' ')), ...drawn];
}

/** A model as a tree of lines, with secrets masked. */
export function drawTree(element: string, model: object): string {
  return linesOf(element, toPlain(model)).join('\n');
}

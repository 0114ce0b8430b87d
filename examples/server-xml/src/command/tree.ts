import { toPlain } from 'ts-digester';
import { printable } from '../boot/site.js';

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
/** The elements whose name is not simply that of their property. */
const ELEMENTS: Readonly<Record<string, string>> = {
  aliases: 'Alias',
  globalNamingResources: 'GlobalNamingResources',
  webResources: 'Resources',
  preResources: 'PreResources',
  jarResources: 'JarResources',
  postResources: 'PostResources',
  sslHostConfigs: 'SSLHostConfig',
  openSslConf: 'OpenSSLConf',
  commands: 'OpenSSLConfCmd',
};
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
    .flatMap(([key, held]) =>
      [held]
        .flat()
        .map((each) => linesOf(ELEMENTS[key] ?? key.charAt(0).toUpperCase() + key.slice(1).replace(/s$/, ''), each)),
    );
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

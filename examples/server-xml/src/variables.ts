// Where the value of a `${…}` comes from.
import { readFileSync } from 'node:fs';
import { homedir, tmpdir, userInfo } from 'node:os';
import { delimiter, join, sep } from 'node:path';
import type { PropertySource, Variables } from 'ts-digester/core';

type Values = Readonly<Record<string, string | undefined>>;

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

const unescaped = (text: string): string =>
  text.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, code?: string, character: string = '') =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES[character] ?? character),
  );

/** Tomcat starts without a catalina.properties that it cannot read. */
function textOf(file: string): string {
  try {
    return readFileSync(file, 'latin1');
  } catch {
    return '';
  }
}

/** The entries of a Java properties file. */
function propertiesIn(file: string): Values {
  const lines = textOf(file)
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \t\f]*[#!].*$/gm, '')
    .replace(/\\(?:\\|\n[ \t\f]*)/g, (pair) => (pair === '\\\\' ? pair : ''));
  const entries = lines.matchAll(/^[ \t\f]*((?:\\.|[^\s=:\\])+)[ \t\f]*[=:]?[ \t\f]*(.*)$/gm);
  return Object.fromEntries([...entries].map(([, key = '', value = '']) => [unescaped(key), unescaped(value)]));
}

function userName(): string {
  try {
    return userInfo().username;
  } catch {
    // Java's own answer for a user without an entry.
    return '?';
  }
}

/** What every JVM sets. Where only that JVM could tell the value, its name stands in. */
function ofTheJvm(): Values {
  const unknown = [
    'java.home',
    'java.version',
    'java.vendor',
    'java.class.path',
    'java.library.path',
    'os.name',
    'os.arch',
    'os.version',
  ];
  return {
    ...Object.fromEntries(unknown.map((name) => [name, name])),
    'user.home': homedir(),
    'user.dir': process.cwd(),
    'user.name': userName(),
    'java.io.tmpdir': tmpdir(),
    'file.encoding': 'UTF-8',
    'file.separator': sep,
    'path.separator': delimiter,
    'line.separator': '\n',
  };
}

const SET_IT: string = 'set it with -D or in conf/catalina.properties';
const SOURCE: string = 'org.apache.tomcat.util.digester.PROPERTY_SOURCE';
const ENVIRONMENT: string = `the environment counts only with ${SOURCE}=org.apache.tomcat.util.digester.EnvironmentPropertySource`;

const sourceFor = (values: Values, help: string): PropertySource => ({
  getProperty: (name) => (Object.hasOwn(values, name) ? values[name] : undefined),
  expands: true,
  help,
});

/** The sources of variables. With `isExact` they are Tomcat's own: in its syntax, and without the environment unless that is configured. */
export function variablesOf(given: Values, base: string, isExact: boolean): Variables {
  const file = propertiesIn(join(base, 'conf', 'catalina.properties'));
  const builtIn = { ...ofTheJvm(), 'catalina.base': base, 'catalina.home': base };
  if (!isExact)
    return [
      given,
      process.env,
      sourceFor({ ...builtIn, ...file }, `${SET_IT}, or give a default as in \${name:-value}`),
    ];
  // Tomcat sets what the file says after the JVM has taken its arguments.
  const system: Values = { ...builtIn, ...given, ...file };
  const hasEnvironment = system[SOURCE]?.includes('EnvironmentPropertySource');
  return [hasEnvironment ? process.env : {}, { ...sourceFor(system, `${SET_IT}; ${ENVIRONMENT}`), syntax: 'tomcat' }];
}

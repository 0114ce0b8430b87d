// What a component names outside itself: global resources, files and folders.
import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { sourceOf } from 'ts-digester';
import { choices } from '../checks/issue.js';
import { folderNameOf, StandardContext, StandardHost } from '../model/containers.js';
import { javaPattern } from '../syntax/java-pattern.js';
import { factoryOf } from '../table/factories.js';
import type { Check } from './finding.js';
import { faultOf } from './format-faults.js';

export const realms: Check = ({ component: { className, properties } }, { server }) => {
  if (!className.endsWith('.UserDatabaseRealm') || !server || properties.localJndiResource) return [];
  const { resourceName = 'UserDatabase' } = properties;
  const names = server.globalNamingResources?.resources.map(({ name }) => name) ?? [];
  const help = choices(names, 'add a <Resource> of that name to <GlobalNamingResources>');
  const attribute = 'resourceName' in properties ? 'resourceName' : 'className';
  return [
    !names.includes(String(resourceName)) && {
      attribute,
      code: 'unknown-reference',
      message: `no global resource is called "${resourceName}"`,
      help,
    },
  ];
};

/** The names that Tomcat's JDBC pool and its default one, DBCP 2, have for the same thing. */
const POOLS: readonly (readonly [jdbc: string, dbcp: string])[] = [
  ['maxActive', 'maxTotal'],
  ['maxWait', 'maxWaitMillis'],
  ['removeAbandoned', 'removeAbandonedOnBorrow'],
];

export const pools: Check = ({ component: { properties }, element }) => {
  const factory = factoryOf(properties);
  const isJdbc = factory.startsWith('org.apache.tomcat.jdbc.pool.');
  if (element !== 'Resource' || properties.type !== 'javax.sql.DataSource' || !(isJdbc || factory.includes('.dbcp2.')))
    return [];
  return POOLS.map(([jdbc, dbcp]) => (isJdbc ? [dbcp, jdbc] : [jdbc, dbcp]) as [string, string]).map(
    ([attribute, meant]) =>
      attribute in properties && {
        attribute,
        code: 'unknown-attribute',
        message: 'it belongs to another pool, and this one ignores it',
        help: `write ${meant}`,
        isWarning: true,
      },
  );
};

/** A pattern that cannot be run here is taken to match. */
function ignores({ properties: { deployIgnore } }: StandardHost, name: string): boolean {
  try {
    return deployIgnore !== undefined && javaPattern(String(deployIgnore)).test(name);
  } catch {
    return true;
  }
}

export const servedTwice: Check = ({ component: context, parent }, { base }) => {
  const host = parent?.component;
  if (!(context instanceof StandardContext && host instanceof StandardHost) || context.docBase === undefined) return [];
  const appBase = resolve(base, host.appBase);
  const folder = resolve(appBase, context.docBase);
  const name = basename(folder).replace(/\.war$/, '');
  const path = name === 'ROOT' ? '' : `/${name.replaceAll('#', '/')}`;
  const deploys =
    (host.deployOnStartup || host.autoDeploy) &&
    dirname(folder) === appBase &&
    existsSync(folder) &&
    !ignores(host, basename(folder));
  return [
    deploys &&
      !host.contexts.some((each) => each.path === path) && {
        attribute: 'docBase',
        message: `"${name}" also deploys itself at ${path || '/'}, without this Context's valves and settings`,
        help: 'move it out of appBase, or name it in deployIgnore of the <Host>',
        isWarning: true,
      },
  ];
};

export const docBases: Check = ({ component, parent }, { base, isWholeBase, release }) => {
  if (!(isWholeBase && component instanceof StandardContext)) return [];
  const host = parent?.component instanceof StandardHost ? parent.component : undefined;
  const folder = resolve(base, host?.appBase ?? '', component.docBase ?? folderNameOf(component));
  // Of a context in a file of its own, only a descriptor's docBase outside appBase counts.
  const counts = host || (!folder.startsWith(base) && !sourceOf(component)?.file.includes('META-INF'));
  const fault = counts && !existsSync(`${folder}.war`) && faultOf(folder, { as: 'path' }, release, base);
  return [fault && { ...fault, attribute: 'docBase', help: "a relative path starts at the Host's appBase" }];
};

/** A Host tells its contexts apart by name, which is the path unless given. Two of one version are an error of the rules. */
export const versions: Check = ({ component: context, parent }) => {
  const host = parent?.component;
  if (!(context instanceof StandardContext && host instanceof StandardHost)) return [];
  const first = host.contexts.find(({ name, path }) => (name || path) === (context.name || context.path));
  return [
    first?.properties.webappVersion !== context.properties.webappVersion && {
      attribute: 'path',
      message: 'Tomcat does not start with two Contexts of one path, whatever their webappVersion',
      help: 'give each a name of its own, as in name="/shop##002"',
    },
  ];
};

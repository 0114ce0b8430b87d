// Finds the applications of a host, as Tomcat's HostConfig does.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { formatDiagnostics } from 'ts-digester';
import { StandardContext, type StandardEngine, type StandardHost } from '../model/containers.js';
import { optionsFor } from '../options.js';
import { contextRules } from '../rules/server.js';
import { javaPattern } from './java-pattern.js';
import { messageOf, type Site } from './site.js';
import { checkWebXml } from './web-xml.js';

/** A context with the real path of its folder. */
export interface Application {
  readonly context: StandardContext;
  readonly folder: string;
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();
/** The latest version of an application comes first. */
const namesIn = (folder: string): string[] => (isFolder(folder) ? readdirSync(folder).sort().reverse() : []);
const pathFor = (name: string): string => `/${name.replace(/##.*/, '').replaceAll('#', '/')}`.replace(/^\/ROOT$/, '');

async function loadContext(file: string, site: Site): Promise<StandardContext | undefined> {
  if (!existsSync(file)) return undefined;
  const result = await contextRules.safeLoad(file, optionsFor(file, site.properties, site.base));
  if (result.success)
    for (const line of formatDiagnostics(result.diagnostics).split('\n').filter(Boolean)) site.log(line);
  else site.diagnostics.push(...result.diagnostics);
  return result.success ? result.data : undefined;
}

/** The contexts that deploy themselves: from descriptors in `xmlBase`, then from folders in `appBase`. */
async function discover(host: StandardHost, appBase: string, xmlBase: string, site: Site): Promise<StandardContext[]> {
  const taken = new Set(host.contexts.map(({ path }) => path));
  const found: StandardContext[] = [];
  let ignored: RegExp | undefined;
  try {
    ignored = host.properties.deployIgnore ? javaPattern(String(host.properties.deployIgnore)) : undefined;
  } catch (thrown) {
    site.refuse(host, 'deployIgnore', `"deployIgnore" cannot be used: ${messageOf(thrown)}`);
  }
  const add = (name: string, context: StandardContext, docBase: string): void => {
    context.setPath(pathFor(name));
    context.docBase = docBase;
    taken.add(context.path);
    found.push(context);
  };
  for (const file of namesIn(xmlBase).filter((each) => each.endsWith('.xml'))) {
    const name = file.slice(0, -'.xml'.length);
    const context = taken.has(pathFor(name)) ? undefined : await loadContext(join(xmlBase, file), site);
    if (context) add(name, context, context.docBase ?? name);
  }
  for (const name of namesIn(appBase)) {
    if (ignored?.test(name) || /^(?:WEB|META)-INF$/i.test(name) || taken.has(pathFor(name))) continue;
    if (name.endsWith('.war')) site.inactive.add(`the archive ${name}`);
    if (!isFolder(join(appBase, name))) continue;
    const descriptor = join(appBase, name, 'META-INF', 'context.xml');
    // Its context.xml may restrict access, so Tomcat does not deploy it without.
    if (!host.deployXML && existsSync(descriptor)) site.inactive.add(`the application ${name}, as deployXML is off`);
    else add(name, (await loadContext(descriptor, site)) ?? new StandardContext(), name);
  }
  return found;
}

/** The applications of a host: its own contexts, and those that deploy themselves. */
export async function applicationsOf(engine: StandardEngine, host: StandardHost, site: Site): Promise<Application[]> {
  const appBase = site.resolve(host.appBase);
  const xmlBase = site.resolve(String(host.properties.xmlBase ?? join('conf', engine.name, host.name)));
  const contexts = [...host.contexts, ...(host.deployOnStartup ? await discover(host, appBase, xmlBase, site) : [])];
  const applications: Application[] = [];
  for (const context of contexts) {
    const {
      override,
      altDDName,
      defaultWebXml = 'conf/web.xml',
      defaultContextXml = 'conf/context.xml',
    } = context.properties;
    const given = resolve(appBase, context.docBase ?? (context.path.slice(1).replaceAll('/', '#') || 'ROOT'));
    if (given.endsWith('.war'))
      site.refuse(context, 'docBase', 'a .war archive cannot be served here', 'unpack it, and name its folder');
    else if (!isFolder(given))
      site.refuse(context, 'docBase', `there is no folder ${given} for the Context "${context.path}"`);
    else applications.push({ context, folder: realpathSync(given) });

    for (const file of override
      ? []
      : [join(xmlBase, 'context.xml.default'), site.resolve(String(defaultContextXml))]) {
      context.valves.unshift(...((await loadContext(file, site))?.valves ?? []));
    }
    const own = ['web.xml', 'tomcat-web.xml'].map((name) => join(given, 'WEB-INF', name));
    const shared = [defaultWebXml, join(xmlBase, 'web.xml.default'), ...(altDDName ? [altDDName] : [])].map((file) =>
      site.resolve(String(file)),
    );
    for (const file of [...own, ...shared]) checkWebXml(file, site);
  }
  return applications;
}

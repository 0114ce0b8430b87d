// Finds the applications of a host, as Tomcat's HostConfig does.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { type Diagnostic, formatDiagnostics } from 'ts-digester';
import { descriptorsOf } from '../descriptors/application.js';
import { folderNameOf, StandardContext, type StandardEngine, type StandardHost } from '../model/containers.js';
import { optionsFor } from '../options.js';
import { contextRules } from '../rules/server.js';
import { javaPattern } from '../syntax/java-pattern.js';
import { messageOf, type Site } from './setup.js';
import { WebSettings } from './web-settings.js';

/** A context with the real path of its folder. */
export interface Application {
  readonly context: StandardContext;
  readonly folder: string;
  /** The folder as diagnostics name it. */
  readonly namedFolder: string;
  readonly settings: WebSettings;
  readonly allowsLinks: boolean;
  /** What its own web.xml files have wrong. */
  readonly mistakes: readonly Diagnostic[];
  /** It is served only if this has no obstacle. */
  readonly site: Site;
}

type Found = Pick<Application, 'context' | 'site'>;

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();
/** The latest version of an application comes first. */
const namesIn = (folder: string): string[] => (isFolder(folder) ? readdirSync(folder).sort().reverse() : []);
const pathFor = (name: string): string => `/${name.replace(/##.*/, '').replaceAll('#', '/')}`.replace(/^\/ROOT$/, '');

async function loadContext(path: string, site: Site): Promise<StandardContext | undefined> {
  const file = site.named(path);
  if (!existsSync(file)) return undefined;
  const result = await contextRules.safeLoad(file, optionsFor(file, site.properties, site.base, site.release));
  if (!result.success) site.diagnostics.push(...result.diagnostics);
  else if (!site.contextFiles.has(file))
    for (const line of formatDiagnostics(result.diagnostics).split('\n').filter(Boolean)) site.log(line);
  site.contextFiles.add(file);
  return result.success ? result.data : undefined;
}

/** The contexts that deploy themselves: from descriptors in `xmlBase`, then from folders in `appBase`. */
async function discover(host: StandardHost, appBase: string, xmlBase: string, outer: Site): Promise<Found[]> {
  const taken = new Set(host.contexts.map(({ path }) => path));
  const found: Found[] = [];
  let ignored: RegExp | undefined;
  try {
    ignored = host.properties.deployIgnore ? javaPattern(String(host.properties.deployIgnore)) : undefined;
  } catch (thrown) {
    outer.refuse(host, 'deployIgnore', `"deployIgnore" cannot be used: ${messageOf(thrown)}`);
  }
  const add = async (name: string, descriptor: string | undefined, mayPoint: boolean): Promise<Site> => {
    const site = outer.within();
    const context = (descriptor !== undefined && (await loadContext(descriptor, site))) || new StandardContext();
    const isInside =
      context.docBase !== undefined && `${resolve(appBase, context.docBase)}${sep}`.startsWith(appBase + sep);
    if (mayPoint && isInside) site.log(`Warning: the docBase of ${descriptor} is inside appBase, and is ignored`);
    if (!mayPoint || isInside || context.docBase === undefined) context.docBase = name;
    context.setPath(pathFor(name));
    taken.add(context.path);
    found.push({ context, site });
    return site;
  };
  for (const file of namesIn(xmlBase).filter((each) => each.endsWith('.xml'))) {
    const name = file.slice(0, -'.xml'.length);
    if (!taken.has(pathFor(name))) await add(name, join(xmlBase, file), true);
  }
  const names = namesIn(appBase).filter((name) => !ignored?.test(name) && !/^(?:WEB|META)-INF$/i.test(name));
  for (const name of names) {
    if (taken.has(pathFor(name)) || !isFolder(join(appBase, name))) continue;
    const descriptor = join(appBase, name, 'META-INF', 'context.xml');
    const site = await add(name, host.deployXML ? descriptor : undefined, false);
    // Its context.xml may restrict access, so Tomcat does not deploy it without.
    if (!host.deployXML && existsSync(descriptor))
      site.refuse(host, 'deployXML', `${name} has a context.xml, and deployXML is off`);
  }
  for (const name of names.filter((each) => each.endsWith('.war'))) {
    if (taken.has(pathFor(name.slice(0, -'.war'.length)))) continue;
    (await add(name.slice(0, -'.war'.length), undefined, false)).refuse(
      host,
      'appBase',
      `the archive ${name} cannot be served here`,
      'unpack it',
    );
  }
  return found;
}

async function prepare({ context, site }: Found, appBase: string, xmlBase: string): Promise<Application> {
  const {
    override,
    altDDName,
    defaultWebXml = 'conf/web.xml',
    defaultContextXml = 'conf/context.xml',
  } = context.properties;
  const given = resolve(appBase, context.docBase ?? folderNameOf(context));
  if (given.endsWith('.war'))
    site.refuse(context, 'docBase', 'a .war archive cannot be served here', 'unpack it, and name its folder');
  else if (!isFolder(given))
    site.refuse(context, 'docBase', `there is no folder ${given} for the Context "${context.path}"`);

  const contexts = [context];
  let allowLinking = context.webResources?.properties.allowLinking;
  for (const file of override ? [] : [join(xmlBase, 'context.xml.default'), site.resolve(String(defaultContextXml))]) {
    const shared = await loadContext(file, site);
    if (shared) contexts.push(shared);
    context.valves.unshift(...(shared?.valves ?? []));
    allowLinking ??= shared?.webResources?.properties.allowLinking;
  }
  const namedFolder = site.named(given);
  const own = [
    join(namedFolder, 'WEB-INF', 'tomcat-web.xml'),
    join(namedFolder, 'WEB-INF', 'web.xml'),
    ...(altDDName ? [site.named(String(altDDName))] : []),
  ];
  const defaults = [site.named(String(defaultWebXml)), site.named(xmlBase, 'web.xml.default')];
  const { variables } = optionsFor(given, site.properties, site.base, site.release);
  const { apps, diagnostics: mistakes } = await descriptorsOf(
    { defaults, own, folder: namedFolder },
    { variables, unresolved: 'warn' },
    { release: site.release, contexts },
  );
  site.diagnostics.push(...mistakes);
  const folder = isFolder(given) ? realpathSync(given) : given;
  return {
    context,
    folder,
    namedFolder,
    settings: new WebSettings(apps, site),
    allowsLinks: allowLinking === true,
    mistakes,
    site,
  };
}

/** The folder of a host's own files. */
export function xmlBaseOf(engine: StandardEngine, host: StandardHost, site: Site): string {
  return site.resolve(String(host.properties.xmlBase ?? join('conf', engine.name, host.name)));
}

/** The applications of a host: its own contexts, and those that deploy themselves. */
export async function applicationsOf(engine: StandardEngine, host: StandardHost, site: Site): Promise<Application[]> {
  const appBase = site.resolve(host.appBase);
  const xmlBase = xmlBaseOf(engine, host, site);
  if (!isFolder(appBase)) site.log(`The appBase of ${host.name}, ${appBase}, is not there`);
  const found = [
    ...host.contexts.map((context) => ({ context, site: site.within() })),
    ...(host.deployOnStartup ? await discover(host, appBase, xmlBase, site) : []),
  ];
  const applications: Application[] = [];
  for (const each of found) applications.push(await prepare(each, appBase, xmlBase));
  return applications;
}

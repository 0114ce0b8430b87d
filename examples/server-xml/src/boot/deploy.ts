// Finds the applications of a host, as Tomcat's HostConfig does.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { type Diagnostic, formatDiagnostics } from 'ts-digester';
import { descriptorsOf } from '../descriptors/application.js';
import { folderNameOf, StandardContext, type StandardEngine, type StandardHost } from '../model/containers.js';
import { optionsFor } from '../options.js';
import { contextRules } from '../rules/server.js';
import { javaPattern } from '../syntax/java-pattern.js';
import { messageOf, type Setup } from './setup.js';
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
  readonly setup: Setup;
}

type Found = Pick<Application, 'context' | 'setup'>;

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();
/** The latest version of an application comes first. */
const namesIn = (folder: string): string[] => (isFolder(folder) ? readdirSync(folder).sort().reverse() : []);
const pathFor = (name: string): string => `/${name.replace(/##.*/, '').replaceAll('#', '/')}`.replace(/^\/ROOT$/, '');

async function loadContext(path: string, setup: Setup): Promise<StandardContext | undefined> {
  const file = setup.named(path);
  if (!existsSync(file)) return undefined;
  const result = await contextRules.safeLoad(file, optionsFor(file, setup.properties, setup.base, setup.release));
  if (!result.success) setup.diagnostics.push(...result.diagnostics);
  else if (!setup.contextFiles.has(file))
    for (const line of formatDiagnostics(result.diagnostics).split('\n').filter(Boolean)) setup.log(line);
  setup.contextFiles.add(file);
  return result.success ? result.data : undefined;
}

/** The contexts that deploy themselves: from descriptors in `xmlBase`, then from folders in `appBase`. */
async function discover(host: StandardHost, appBase: string, xmlBase: string, outer: Setup): Promise<Found[]> {
  const taken = new Set(host.contexts.map(({ path }) => path));
  const found: Found[] = [];
  let ignored: RegExp | undefined;
  try {
    ignored = host.properties.deployIgnore ? javaPattern(String(host.properties.deployIgnore)) : undefined;
  } catch (thrown) {
    outer.refuse(host, 'deployIgnore', `"deployIgnore" cannot be used: ${messageOf(thrown)}`);
  }
  const add = async (name: string, descriptor: string | undefined, mayPoint: boolean): Promise<Setup> => {
    const setup = outer.within();
    const context = (descriptor !== undefined && (await loadContext(descriptor, setup))) || new StandardContext();
    const isInside =
      context.docBase !== undefined && `${resolve(appBase, context.docBase)}${sep}`.startsWith(appBase + sep);
    if (mayPoint && isInside) setup.log(`Warning: the docBase of ${descriptor} is inside appBase, and is ignored`);
    if (!mayPoint || isInside || context.docBase === undefined) context.docBase = name;
    context.setPath(pathFor(name));
    taken.add(context.path);
    found.push({ context, setup });
    return setup;
  };
  for (const file of namesIn(xmlBase).filter((each) => each.endsWith('.xml'))) {
    const name = file.slice(0, -'.xml'.length);
    if (!taken.has(pathFor(name))) await add(name, join(xmlBase, file), true);
  }
  const names = namesIn(appBase).filter((name) => !ignored?.test(name) && !/^(?:WEB|META)-INF$/i.test(name));
  for (const name of names) {
    if (taken.has(pathFor(name)) || !isFolder(join(appBase, name))) continue;
    const descriptor = join(appBase, name, 'META-INF', 'context.xml');
    const setup = await add(name, host.deployXML ? descriptor : undefined, false);
    // Its context.xml may restrict access, so Tomcat does not deploy it without.
    if (!host.deployXML && existsSync(descriptor))
      setup.refuse(host, 'deployXML', `${name} has a context.xml, and deployXML is off`);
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

async function prepare({ context, setup }: Found, appBase: string, xmlBase: string): Promise<Application> {
  const {
    override,
    altDDName,
    defaultWebXml = 'conf/web.xml',
    defaultContextXml = 'conf/context.xml',
  } = context.properties;
  const given = resolve(appBase, context.docBase ?? folderNameOf(context));
  if (given.endsWith('.war'))
    setup.refuse(context, 'docBase', 'a .war archive cannot be served here', 'unpack it, and name its folder');
  else if (!isFolder(given))
    setup.refuse(context, 'docBase', `there is no folder ${given} for the Context "${context.path}"`);

  const contexts = [context];
  let allowLinking = context.webResources?.properties.allowLinking;
  for (const file of override ? [] : [join(xmlBase, 'context.xml.default'), setup.resolve(String(defaultContextXml))]) {
    const shared = await loadContext(file, setup);
    if (shared) contexts.push(shared);
    context.valves.unshift(...(shared?.valves ?? []));
    allowLinking ??= shared?.webResources?.properties.allowLinking;
  }
  const namedFolder = setup.named(given);
  const own = [
    join(namedFolder, 'WEB-INF', 'tomcat-web.xml'),
    join(namedFolder, 'WEB-INF', 'web.xml'),
    ...(altDDName ? [setup.named(String(altDDName))] : []),
  ];
  const defaults = [setup.named(String(defaultWebXml)), setup.named(xmlBase, 'web.xml.default')];
  const { variables } = optionsFor(given, setup.properties, setup.base, setup.release);
  const { apps, diagnostics: mistakes } = await descriptorsOf(
    { defaults, own, folder: namedFolder },
    { variables, unresolved: 'warn' },
    { release: setup.release, contexts },
  );
  setup.diagnostics.push(...mistakes);
  const folder = isFolder(given) ? realpathSync(given) : given;
  return {
    context,
    folder,
    namedFolder,
    settings: new WebSettings(apps, setup),
    allowsLinks: allowLinking === true,
    mistakes,
    setup,
  };
}

/** The folder of a host's own files. */
export function xmlBaseOf(engine: StandardEngine, host: StandardHost, setup: Setup): string {
  return setup.resolve(String(host.properties.xmlBase ?? join('conf', engine.name, host.name)));
}

/** The applications of a host: its own contexts, and those that deploy themselves. */
export async function applicationsOf(engine: StandardEngine, host: StandardHost, setup: Setup): Promise<Application[]> {
  const appBase = setup.resolve(host.appBase);
  const xmlBase = xmlBaseOf(engine, host, setup);
  if (!isFolder(appBase)) setup.log(`The appBase of ${host.name}, ${appBase}, is not there`);
  const found = [
    ...host.contexts.map((context) => ({ context, setup: setup.within() })),
    ...(host.deployOnStartup ? await discover(host, appBase, xmlBase, setup) : []),
  ];
  const applications: Application[] = [];
  for (const each of found) applications.push(await prepare(each, appBase, xmlBase));
  return applications;
}

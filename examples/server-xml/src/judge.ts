// Loads any of Tomcat's files, or all of a base, as a release would.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { type Diagnostic, defineRules, type LoadOptions, type LoadResult } from 'ts-digester';
import { applicationsOf, xmlBaseOf } from './boot/deploy.js';
import { Setup } from './boot/setup.js';
import { REMOVED_IN_10 } from './checks/removed.js';
import { descriptorsOf, LENIENT } from './descriptors/application.js';
import { userRules } from './descriptors/rules.js';
import type { StandardContext } from './model/containers.js';
import { StandardServer } from './model/server.js';
import { walk } from './model/walk.js';
import { baseOf, optionsFor, type Release, type SystemProperties } from './options.js';
import { contextNode } from './rules/containers.js';
import { AS_TOMCAT, serverNode } from './rules/server.js';
import type { Setting } from './verdicts/finding.js';
import { checkRewrites } from './verdicts/rewrite-config.js';
import { type Holder, rewrites } from './verdicts/rewrites.js';
import { findings } from './verdicts/server.js';

export type Model = StandardServer | StandardContext;

/** The server.xml of a `conf` folder or a base. Any other path is itself. */
export function mainFileOf(path: string): string {
  if (!existsSync(path) || !statSync(path).isDirectory()) return path;
  const isConf = existsSync(join(path, 'server.xml')) || basename(resolve(path)) === 'conf';
  return join(path, isConf ? '' : 'conf', 'server.xml');
}

const isRewriteConfig = (file: string): boolean => file.endsWith('rewrite.config');

/** The name of a file's top element, as far as a look tells. The rules say what is wrong with any other. */
function topOf(file: string): string | undefined {
  try {
    if (!statSync(file).isFile()) return undefined;
    const text = readFileSync(file, 'latin1').replaceAll('\0', '');
    return /<([A-Za-z][\w.-]*)/.exec(text.replace(/<!--[\s\S]*?(?:-->|$)|<!ENTITY[^>]*>/g, ''))?.[1];
  } catch {
    return undefined;
  }
}

/** Of what is said to be unknown or gone at one place, the release's verdict comes last, and stands for all. */
function sifted(diagnostics: readonly Diagnostic[], release: Release | undefined): Diagnostic[] {
  const keyOf = ({ code, file, line, column }: Diagnostic, i: number): unknown =>
    code === 'unknown-class' || code === 'deprecated' ? `${file}:${line}:${column}` : i;
  const applying = diagnostics.filter(({ message }) => release !== 9 || !message.endsWith(REMOVED_IN_10));
  const kept = new Map<unknown, Diagnostic>();
  for (const [i, each] of applying.entries())
    if (kept.get(keyOf(each, i))?.severity !== 'error') kept.set(keyOf(each, i), each);
  return [...kept.values()];
}

const identityOf = ({ file, line, column, message }: Diagnostic): string =>
  JSON.stringify([resolve(file), line, column, message]);

/** Whether it is a base's conf/web.xml. A project may keep its application's own in a folder of that name. */
const isDefaultWebXml = (file: string): boolean =>
  resolve(file).endsWith(join(sep, 'conf', 'web.xml')) && existsSync(join(dirname(file), 'server.xml'));

/** What a file is judged in, where that is more than its own folder tells. */
type Around = Partial<Omit<Setting, 'release'>>;

export class Judge {
  readonly #properties: SystemProperties;
  readonly #release: Release | undefined;
  readonly #showSecrets: boolean;

  constructor(properties: SystemProperties, release: Release | undefined, showSecrets: boolean) {
    this.#properties = properties;
    this.#release = release;
    this.#showSecrets = showSecrets;
  }

  optionsFor(file: string, base: string = baseOf(file, this.#properties)): LoadOptions {
    return { ...optionsFor(file, this.#properties, base, this.#release), showSecrets: this.#showSecrets, file };
  }

  /** Loads a server.xml or a context.xml. */
  load(file: string): Promise<LoadResult<Model>> {
    return this.#load(file, {});
  }

  /** The mistakes that a server.xml or a context.xml would have with another content. */
  async checkContent(file: string, content: Uint8Array): Promise<readonly Diagnostic[]> {
    return (await this.#load(file, {}, content)).diagnostics;
  }

  /** Corrects the misspelt names of a file of any kind. Gives what it changed. */
  async fix(file: string, inPlace: boolean): Promise<string[]> {
    if (isRewriteConfig(file)) return [];
    const { fixFile } = await import('ts-digester/write');
    const top = topOf(file);
    const options = { ...this.optionsFor(file), unresolved: 'warn', inPlace } as const;
    const fixed = await (top === 'tomcat-users'
      ? fixFile(userRules, file, options)
      : top === 'web-app' || top === 'web-fragment'
        ? fixFile(LENIENT, file, options)
        : fixFile(defineRules({ Server: serverNode, Context: contextNode }, AS_TOMCAT), file, options));
    return fixed.map(({ line, column, what }) => `${file}:${line}:${column}: ${what}`);
  }

  /** All the mistakes of a file of any kind, or of a `conf` folder or a base. */
  async check(path: string): Promise<readonly Diagnostic[]> {
    const file = mainFileOf(path);
    const all = file === path ? await this.#file(file, {}) : await this.#base(file);
    return [...new Map(all.map((each) => [identityOf(each), each])).values()];
  }

  async #load(file: string, around: Around, content?: Uint8Array): Promise<LoadResult<Model>> {
    const { base = baseOf(file, this.#properties), server, isWholeBase = false } = around;
    const check = findings(this.#release, { base, server, isWholeBase });
    const rules = defineRules({ Server: serverNode.validate(check), Context: contextNode.validate(check) }, AS_TOMCAT);
    const options = this.optionsFor(file, base);
    const result = content ? rules.safeParse(content, options) : await rules.safeLoad(file, options);
    return Object.assign(result, { diagnostics: sifted(result.diagnostics, this.#release) });
  }

  async #base(file: string): Promise<Diagnostic[]> {
    const base = baseOf(file, this.#properties);
    const result = await this.#load(file, { base, isWholeBase: true });
    const model = result.success ? result.data : result.partial;
    const server = model instanceof StandardServer ? model : undefined;
    const all = [...result.diagnostics];
    const setup = new Setup(server ?? {}, { ...this.#properties, 'catalina.base': base }, {}, this.#release);
    const holders: Holder[] = [];
    let hasApplications = false;
    for (const engine of server?.services.flatMap((service) => service.engine ?? []) ?? []) {
      holders.push([engine.valves, setup.named('conf', engine.name)]);
      for (const host of engine.hosts) {
        holders.push([host.valves, setup.named(xmlBaseOf(engine, host, setup))]);
        for (const { context, namedFolder, mistakes } of await applicationsOf(engine, host, setup)) {
          holders.push([context.valves, join(namedFolder, 'WEB-INF')]);
          hasApplications = true;
          all.push(...mistakes);
        }
      }
    }
    all.push(...rewrites(holders, this.#release !== undefined, base));
    const users = (server ? walk(server, 'Server') : []).flatMap(({ component: { className, properties } }) =>
      /\.Memory(?:Realm|UserDatabaseFactory)$/.test(String(properties.factory ?? className)) && properties.pathname
        ? [setup.named(String(properties.pathname))]
        : [],
    );
    const usual = ['context.xml', 'web.xml', 'tomcat-users.xml'].map((name) => join(dirname(file), name));
    const ofApplications = new Set(all.map(identityOf));
    // What conf/web.xml maps may be declared by each application, or by its Host's defaults.
    const isDeclaredElsewhere = (each: Diagnostic): boolean =>
      hasApplications &&
      each.code === 'unknown-reference' &&
      isDefaultWebXml(each.file) &&
      !ofApplications.has(identityOf(each));
    for (const path of [...users, ...usual, ...setup.contextFiles].filter(existsSync)) {
      const found = await this.#file(path, { base, server, isWholeBase: true });
      all.push(...found.filter((each) => !isDeclaredElsewhere(each)));
    }
    return all;
  }

  async #file(file: string, around: Around): Promise<readonly Diagnostic[]> {
    if (isRewriteConfig(file)) return checkRewrites(file, this.#release !== undefined);
    const top = topOf(file);
    if (top !== 'tomcat-users' && top !== 'web-app' && top !== 'web-fragment')
      return (await this.#load(file, around)).diagnostics;
    const folder = basename(dirname(resolve(file))) === 'WEB-INF' ? dirname(dirname(file)) : undefined;
    const options: LoadOptions = { ...this.optionsFor(file, around.base), unresolved: 'warn' };
    if (top === 'tomcat-users') return (await userRules.safeLoad(file, options)).diagnostics;
    const deployment = {
      release: this.#release,
      isPart: top === 'web-fragment',
      contexts: folder !== undefined && existsSync(join(folder, 'META-INF', 'context.xml')) ? undefined : [],
    };
    const files = isDefaultWebXml(file) ? { defaults: [file], own: [] } : { defaults: [], own: [file], folder };
    return (await descriptorsOf(files, options, deployment)).diagnostics;
  }
}

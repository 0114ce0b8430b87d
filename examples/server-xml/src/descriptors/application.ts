// Reads all the descriptors of one application: Tomcat's defaults, its own, and those in its jars.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Diagnostic, LoadOptions, LoadResult } from 'ts-digester';
import { unreadable } from '../checks/unreadable.js';
import type { Deployment } from '../verdicts/web-app.js';
import { entryOf } from './jar.js';
import { webRules } from './rules.js';
import type { WebApp } from './web-app.js';

/** Those that could be read, the weakest first, and what is wrong with any. */
export interface Descriptors {
  readonly apps: readonly WebApp[];
  readonly diagnostics: readonly Diagnostic[];
}

type Source = (rules: ReturnType<typeof webRules>) => LoadResult<WebApp> | Promise<LoadResult<WebApp>>;

const FRAGMENT: string = 'META-INF/web-fragment.xml';
/** What the conf/web.xml that comes with Tomcat declares. They are assumed only where the real one cannot be read. */
const STOCK_SERVLETS: readonly string[] = ['default', 'jsp'];
/** The rules for a descriptor of which no other is known. */
export const LENIENT: ReturnType<typeof webRules> = webRules({
  declared: { servlet: STOCK_SERVLETS, filter: [] },
  severity: 'warning',
});

function fragmentIn(jar: string, options: LoadOptions): Source[] {
  try {
    const bytes = statSync(jar).isFile() && entryOf(jar, FRAGMENT);
    return bytes ? [(rules) => rules.safeParse(bytes, { ...options, file: `${jar}!/${FRAGMENT}` })] : [];
  } catch (thrown) {
    return [() => ({ success: false, partial: undefined, diagnostics: [unreadable(jar, thrown)] })];
  }
}

function fileAt(file: string, options: LoadOptions): Source[] {
  return existsSync(file)
    ? [(rules) => rules.safeLoad(file, { ...options, file, externalEntities: dirname(file) })]
    : [];
}

/**
 * `defaults` are the files that hold for all applications, conf/web.xml first, and `own` those of this one.
 * Without a `folder` it has no jars. `isPart` is for a fragment by itself, whose names others may declare.
 */
export async function descriptorsOf(
  {
    defaults,
    own,
    folder,
  }: { readonly defaults: readonly string[]; readonly own: readonly string[]; readonly folder?: string },
  options: LoadOptions,
  deployment: Deployment & { readonly isPart?: boolean },
): Promise<Descriptors> {
  const lib = folder === undefined ? '' : join(folder, 'WEB-INF', 'lib');
  const jars =
    existsSync(lib) && statSync(lib).isDirectory()
      ? readdirSync(lib)
          .filter((name) => name.endsWith('.jar'))
          .sort()
      : [];
  const fragments = jars.flatMap((name) => fragmentIn(join(lib, name), options));
  const shared = defaults.map((file) => fileAt(file, options));
  const sources = [...shared.flat(), ...fragments, ...own.flatMap((file) => fileAt(file, options))];
  const first = await Promise.all(sources.map((source) => source(LENIENT)));
  const apps = first.flatMap((result) => (result.success ? [result.data] : []));
  // A file with an error does not tell what it declares.
  const knowsServlets = shared[0]?.length && first.every(({ success }) => success);
  const declared = {
    servlet: [
      ...apps.flatMap(({ servlet }) => servlet.map((each) => each.servletName)),
      ...(knowsServlets ? [] : STOCK_SERVLETS),
    ],
    filter: apps.flatMap(({ filter }) => filter.map((each) => each.filterName)),
  };
  const mayHaveAnnotations =
    folder !== undefined &&
    (jars.length > 0 || existsSync(join(folder, 'WEB-INF', 'classes'))) &&
    !apps.at(-1)?.metadataComplete;
  const { release } = deployment;
  const severity = release && !deployment.isPart && !mayHaveAnnotations ? 'error' : 'warning';
  const skipsFragments = !!(apps.at(-1)?.metadataComplete || apps.at(-1)?.absoluteOrdering);
  // Without a release, only a name may turn out otherwise: it is in another file, or was wrongly assumed.
  const mayDiffer = (result: LoadResult<WebApp>): boolean =>
    result.diagnostics.some(({ code }) => code === 'unknown-reference') ||
    (result.success && result.data.servletMapping.some(({ servletName }) => !declared.servlet.includes(servletName)));
  const results = await Promise.all(
    sources.map((source, i) =>
      release || mayDiffer(first[i] as LoadResult<WebApp>)
        ? source(
            webRules({ ...deployment, declared, severity, isOptional: skipsFragments && fragments.includes(source) }),
          )
        : (first[i] as LoadResult<WebApp>),
    ),
  );
  return { apps, diagnostics: results.flatMap(({ diagnostics }) => diagnostics) };
}

// What an application's descriptors say of serving its files.
import type { WebApp } from '../descriptors/web-app.js';
import type { Setup } from './setup.js';

const DEFAULT_SERVLET: string = 'org.apache.catalina.servlets.DefaultServlet';
const TAKE_OUT: string = 'run it on Tomcat, or take the application out';

/** Of Tomcat's own filters those by address, and any other whose names speak of access. */
function isGuard({ filterName, filterClass = '' }: WebApp['filter'][number]): boolean {
  return filterClass.startsWith('org.apache.catalina.filters.')
    ? /\.Remote(?:Addr|Host|CIDR)Filter$/.test(filterClass)
    : /secur|auth|login|shiro|Remote(?:Addr|Host|CIDR)/i.test(`${filterName} ${filterClass}`);
}

export class WebSettings {
  readonly welcomeFiles: readonly string[];
  /** By extension, in lower case. */
  readonly types: ReadonlyMap<string, string>;
  /** By status, or 0 for any. */
  readonly errorPages: ReadonlyMap<number, string>;
  /** By URL pattern, whether a servlet answers and not the files. */
  readonly #patterns: ReadonlyMap<string, boolean>;

  /** Later descriptors win. What restricts access is refused. */
  constructor(apps: readonly WebApp[], setup: Setup) {
    const welcome = apps
      .map((app) => app.welcomeFileList.flatMap(({ welcomeFile }) => welcomeFile))
      .findLast((list) => list.length > 0);
    const classes = new Map([
      ['default', DEFAULT_SERVLET],
      ...apps.flatMap(({ servlet }) => servlet.map((each) => [each.servletName, each.servletClass] as const)),
    ]);
    this.welcomeFiles = welcome ?? ['index.html', 'index.htm'];
    this.types = new Map(
      apps.flatMap(({ mimeMapping }) =>
        mimeMapping.map(
          ({ extension, mimeType }) => [extension.toLowerCase(), mimeType.replace(/[^ -~]/g, '')] as const,
        ),
      ),
    );
    this.errorPages = new Map(
      apps.flatMap(({ errorPage }) =>
        errorPage
          .filter((each) => !each.exceptionType)
          .map(({ errorCode = 0, location }) => [errorCode, location] as const),
      ),
    );
    const mapped = apps.flatMap(({ servletMapping }) =>
      servletMapping.flatMap(({ servletName, urlPattern }) =>
        urlPattern.map((pattern) => [decoded(pattern), classes.get(servletName) !== DEFAULT_SERVLET] as const),
      ),
    );
    // What a jsp-property-group names is a JSP, whatever its extension.
    const pages = apps
      .flatMap(({ jspConfig }) => jspConfig?.jspPropertyGroup ?? [])
      .flatMap(({ urlPattern }) => urlPattern);
    this.#patterns = new Map([...mapped, ...pages.map((pattern) => [decoded(pattern), true] as const)]);
    if (apps.length > 0) setup.inactive.add('the servlets and filters of web.xml');
    for (const { securityConstraint, filter } of apps) {
      for (const each of securityConstraint)
        setup.refuse(
          each,
          undefined,
          'this web.xml has a security-constraint, which cannot be enforced here',
          TAKE_OUT,
        );
      for (const each of filter.filter(isGuard))
        setup.refuse(
          each,
          'filterClass',
          'this web.xml has a filter that keeps requests out, which cannot be run here',
          TAKE_OUT,
        );
    }
  }

  /** Whether Tomcat would have a servlet answer for a path: by the exact one, the longest prefix, the extension, or else the default. */
  isForServlet(segments: readonly string[]): boolean {
    const path = `/${segments.join('/')}`;
    const prefixes = Array.from({ length: segments.length + 1 }, (_, i) =>
      ['', ...segments.slice(0, segments.length - i), '*'].join('/'),
    );
    const extension = /\.[^./]*$/.exec(path)?.[0];
    const pattern = [path === '/' ? '' : path, ...prefixes, ...(extension ? [`*${extension}`] : []), '/'].find((each) =>
      this.#patterns.has(each),
    );
    return pattern !== undefined && (this.#patterns.get(pattern) as boolean);
  }
}

function decoded(pattern: string): string {
  try {
    return decodeURIComponent(pattern);
  } catch {
    return pattern;
  }
}

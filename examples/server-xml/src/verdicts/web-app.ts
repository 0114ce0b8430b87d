// What a release makes of a web.xml or a fragment, although each name and type is right by itself.
import * as z from 'zod';
import { choices, complain, type Path } from '../checks/issue.js';
import type { WebApp } from '../descriptors/web-app.js';
import type { StandardContext } from '../model/containers.js';
import { attributeOf, type Visit, walk } from '../model/walk.js';
import type { Release } from '../options.js';
import { lineageOf, readingsOf } from '../table/classes.js';
import { ENVIRONMENT_VALUES } from '../table/factories.js';
import { CHARSET, CLASS, classOf, ignored, type Reading, type Readings } from '../table/value-formats.js';
import { faultsOfParameters } from './filters.js';
import type { Fault } from './finding.js';
import { faultOf } from './format-faults.js';

/** What a descriptor is judged in. */
export interface Deployment {
  /** Without one, the findings are those of Tomcat 10, and all are warnings. */
  readonly release?: Release | undefined;
  /** The Context and its defaults, which may overrule the descriptor. Absent if they are not known. */
  readonly contexts?: readonly StandardContext[] | undefined;
  /** Set for a fragment that Tomcat may not read. */
  readonly isOptional?: boolean;
}

type Placed = readonly [Path, Fault | false];
type Text = readonly [Path, string | undefined, Reading | undefined];
/** Whether the Context may have such a part. */
type MayHave = (test: (visit: Visit) => boolean) => boolean;

const METHODS: readonly string[] = ['BASIC', 'FORM', 'DIGEST', 'CLIENT-CERT', 'SPNEGO', 'NONE'];
const LISTENER: Reading = classOf('ServletContextListener');

const ENVIRONMENT: Readings = readingsOf('org.apache.tomcat.util.descriptor.web.ContextEnvironment');
const DOMAIN: Reading = { as: 'cookieDomain' };

/** Tomcat's authenticators, and perhaps a third party's valve, take the place of the `auth-method`. */
const mayAuthenticate = ({ element, component }: Visit): boolean =>
  element === 'Valve' && !/^org\.apache\.catalina\.(?!.*Authenticator$)/.test(component.className);
const mayRuleCookies = ({ element, component: { className, properties } }: Visit): boolean =>
  element === 'CookieProcessor'
    ? !className.endsWith('.Rfc6265CookieProcessor')
    : properties.cookies === false || 'sessionCookieDomain' in properties;

/** The texts that Tomcat reads further. */
function textsOf(app: WebApp, mayHave: MayHave): Text[] {
  const each = <Key extends keyof WebApp>(
    key: Key,
    field: WebApp[Key] extends (infer Item)[] ? keyof Item & string : never,
    reading: Reading,
  ): Text[] => (app[key] as Record<string, string>[]).map((item, i) => [[key, i, field], item[field], reading]);
  return [
    ...each('filter', 'filterClass', classOf('Filter')),
    ...app.servlet.map(({ servletName, servletClass, loadOnStartup }, i): Text => {
      const isUsed = loadOnStartup !== undefined || app.servletMapping.some((one) => one.servletName === servletName);
      return [['servlet', i, 'servletClass'], servletClass, isUsed ? classOf('Servlet') : ignored(classOf('Servlet'))];
    }),
    // Tomcat makes a listener of any class that it has, and never calls one of another kind.
    ...app.listener.map(
      ({ listenerClass }, i): Text => [
        ['listener', i, 'listenerClass'],
        listenerClass,
        lineageOf(listenerClass).length > 0 ? ignored(LISTENER) : LISTENER,
      ],
    ),
    ...app.envEntry.flatMap(({ envEntryName, envEntryType, envEntryValue }, i): Text[] =>
      // Without a value, or where the Context has one, the entry only declares.
      !envEntryValue || mayHave(({ component }) => attributeOf(component, 'name') === envEntryName)
        ? []
        : [
            [['envEntry', i, 'envEntryType'], envEntryType, ENVIRONMENT.type],
            [['envEntry', i, 'envEntryValue'], envEntryValue, ENVIRONMENT_VALUES.get(envEntryType)],
          ],
    ),
    [
      ['sessionConfig', 'cookieConfig', 'domain'],
      app.sessionConfig?.cookieConfig?.domain,
      mayHave(mayRuleCookies) ? ignored(DOMAIN) : DOMAIN,
    ],
    ...each('resourceRef', 'resType', ignored(CLASS)),
    ...each('resourceEnvRef', 'resourceEnvRefType', ignored(CLASS)),
    ...each('errorPage', 'exceptionType', ignored(CLASS)),
    [['requestCharacterEncoding'], app.requestCharacterEncoding, CHARSET],
    [['responseCharacterEncoding'], app.responseCharacterEncoding, CHARSET],
    ...(app.jspConfig?.jspPropertyGroup ?? []).map(
      ({ pageEncoding }, i): Text => [['jspConfig', 'jspPropertyGroup', i, 'pageEncoding'], pageEncoding, CHARSET],
    ),
    ...app.localeEncodingMappingList.flatMap(({ localeEncodingMapping }, i) =>
      localeEncodingMapping.map(
        ({ encoding }, j): Text => [
          ['localeEncodingMappingList', i, 'localeEncodingMapping', j, 'encoding'],
          encoding,
          ignored(CHARSET),
        ],
      ),
    ),
  ];
}

function ofLogin({ loginConfig, securityConstraint }: WebApp, hasAuthenticator: boolean): Fault | false {
  const { authMethod = 'NONE', formLoginConfig: pages } = loginConfig ?? {};
  if (!METHODS.includes(authMethod)) {
    const meant = METHODS.find((method) => method === authMethod.toUpperCase());
    const help = meant ? `write ${meant}` : choices(METHODS, '');
    // A library may bring another method.
    const isWarning = !meant || hasAuthenticator;
    return { code: 'invalid-value', message: 'Tomcat has no authenticator for it', help, isWarning };
  }
  const lacking = !pages?.formLoginPage ? 'login' : !pages.formErrorPage && 'error';
  return (
    authMethod === 'FORM' &&
    lacking !== false && {
      code: 'missing-value',
      message: `FORM has no ${lacking} page, and answers 500 in its place`,
      help: 'add a <form-login-config> with <form-login-page> and <form-error-page>',
      isWarning: hasAuthenticator || !securityConstraint.some(({ authConstraint }) => authConstraint),
    }
  );
}

/** For the top element of a descriptor. */
export function webFindings({ release, contexts, isOptional }: Deployment): z.ZodType<WebApp, WebApp> {
  const judged = release ?? 10;
  const parts = contexts?.flatMap((context) => walk(context, 'Context'));
  const mayHave: MayHave = (test) => parts?.some(test) ?? true;
  return z.custom<WebApp>().superRefine((app, context) => {
    const all: Placed[] = [
      ...textsOf(app, mayHave).map(
        ([path, text, reading]): Placed => [path, !!text && !!reading && faultOf(text, reading, judged)],
      ),
      ...app.filter.flatMap(({ filterClass = '', initParam }, i) =>
        faultsOfParameters(
          filterClass,
          initParam.map(({ paramName, paramValue }) => [paramName, paramValue]),
          judged,
        ).map(
          (fault): Placed => [
            ['filter', i, 'initParam', fault.index, fault.part === 'name' ? 'paramName' : 'paramValue'],
            fault,
          ],
        ),
      ),
      [['loginConfig', 'authMethod'], ofLogin(app, mayHave(mayAuthenticate))],
    ];
    for (const [path, fault] of all) {
      if (!fault) continue;
      const { message, help, code = 'validation', isWarning } = fault;
      complain(context, path, message, {
        code,
        help,
        severity: release && !isWarning && !isOptional ? 'error' : 'warning',
      });
    }
  });
}

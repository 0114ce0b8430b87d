// web.xml and web-fragment.xml. Names are taken as written, so each of the descriptor's namespaces will do.
import * as z from 'zod';
import { attribute, described, environment, flag, maybe, params, text, texts, whole } from './parts.js';

const matching = (isRight: (value: string) => boolean, message: string, help: string): z.ZodString =>
  text.refine(isRight, { message, params: { code: 'invalid-value', help } });
const urlPatterns = (...others: string[]): z.ZodArray<z.ZodString> =>
  z.array(
    matching(
      (value) => others.includes(value) || /^(?:|\*\.[^/]*|\/(?!.*\*\.).*)$/.test(value),
      'it is no URL pattern',
      'write /path, /path/* or *.extension',
    ),
  );
const page = matching(
  (value) => value.startsWith('/'),
  "it does not start at the application's root",
  'put a / before it',
);
const taglib = z.array(z.object({ id: attribute, taglibUri: text, taglibLocation: text }));
const names = z.object({ name: texts, others: z.array(z.object({ id: attribute })) });
const size = z.union([z.int(), z.bigint()]).optional();

const servlet = z.object({
  ...described,
  servletName: text,
  servletClass: maybe,
  jspFile: maybe,
  initParam: params,
  loadOnStartup: z
    .int()
    .meta({ xml: { as: 'element' } })
    .optional(),
  enabled: flag,
  asyncSupported: flag,
  runAs: z.object({ ...described, roleName: text }).optional(),
  securityRoleRef: z.array(z.object({ ...described, roleName: text, roleLink: maybe })),
  multipartConfig: z
    .object({ location: maybe, maxFileSize: size, maxRequestSize: size, fileSizeThreshold: size })
    .optional(),
});

const securityConstraint = z.object({
  ...described,
  webResourceCollection: z.array(
    z.object({
      ...described,
      webResourceName: maybe,
      urlPattern: urlPatterns(),
      httpMethod: texts,
      httpMethodOmission: texts,
    }),
  ),
  authConstraint: z.object({ ...described, roleName: texts }).optional(),
  userDataConstraint: z.object({ ...described, transportGuarantee: maybe }).optional(),
});

const cookieConfig = z.object({
  id: attribute,
  name: maybe,
  domain: maybe,
  path: maybe,
  comment: maybe,
  httpOnly: flag,
  secure: flag,
  maxAge: whole,
  attribute: z.array(z.object({ ...described, attributeName: text, attributeValue: maybe })),
});

const jspPropertyGroup = z.object({
  ...described,
  urlPattern: texts,
  elIgnored: flag,
  errorOnElNotFound: flag,
  pageEncoding: maybe,
  scriptingInvalid: flag,
  isXml: flag,
  includePrelude: texts,
  includeCoda: texts,
  deferredSyntaxAllowedAsLiteral: flag,
  trimDirectiveWhitespaces: flag,
  defaultContentType: maybe,
  buffer: maybe,
  errorOnUndeclaredNamespace: flag,
});

/** The top element of either file. */
export const webApp = z.object({
  ...described,
  ...environment,
  version: attribute,
  metadataComplete: z
    .boolean()
    .meta({ xml: { as: 'attribute' } })
    .optional(),
  name: maybe,
  moduleName: maybe,
  distributable: z.array(z.object({ id: attribute })),
  contextParam: z.array(params.element.extend({ paramValue: text })),
  filter: z.array(
    z.object({ ...described, filterName: text, filterClass: maybe, asyncSupported: flag, initParam: params }),
  ),
  filterMapping: z.array(
    z.object({ id: attribute, filterName: text, urlPattern: urlPatterns('*'), servletName: texts, dispatcher: texts }),
  ),
  listener: z.array(z.object({ ...described, listenerClass: text })),
  servlet: z.array(servlet),
  servletMapping: z.array(z.object({ id: attribute, servletName: text, urlPattern: urlPatterns() })),
  sessionConfig: z
    .object({
      id: attribute,
      sessionTimeout: whole,
      cookieConfig: cookieConfig.optional(),
      trackingMode: z.array(z.enum(['COOKIE', 'URL', 'SSL'])),
    })
    .optional(),
  mimeMapping: z.array(z.object({ id: attribute, extension: text, mimeType: text })),
  welcomeFileList: z.array(z.object({ id: attribute, welcomeFile: texts })),
  errorPage: z.array(z.object({ id: attribute, errorCode: whole, exceptionType: maybe, location: page })),
  taglib,
  jspConfig: z.object({ id: attribute, taglib, jspPropertyGroup: z.array(jspPropertyGroup) }).optional(),
  securityConstraint: z.array(securityConstraint),
  loginConfig: z
    .object({
      id: attribute,
      authMethod: maybe,
      realmName: maybe,
      formLoginConfig: z
        .object({ id: attribute, formLoginPage: page.optional(), formErrorPage: page.optional() })
        .optional(),
    })
    .optional(),
  securityRole: z.array(z.object({ ...described, roleName: texts })),
  localeEncodingMappingList: z.array(
    z.object({
      id: attribute,
      localeEncodingMapping: z.array(z.object({ id: attribute, locale: text, encoding: text })),
    }),
  ),
  defaultContextPath: maybe,
  requestCharacterEncoding: maybe,
  responseCharacterEncoding: maybe,
  denyUncoveredHttpMethods: z.object({ id: attribute }).optional(),
  absoluteOrdering: names.optional(),
  ordering: z.object({ after: names.optional(), before: names.optional() }).optional(),
});

export type WebApp = z.output<typeof webApp>;

// The rules for web.xml, web-fragment.xml and tomcat-users.xml.
import { defineRules, fromSchema, type RuleTree, type TreeOptions } from 'ts-digester';
import * as z from 'zod';
import { choices, complain, complainOfTwins, type Path } from '../checks/issue.js';
import { type Deployment, webFindings } from '../verdicts/web-app.js';
import { type WebApp, webApp } from './web-app.js';

/** What is known of the application that a descriptor belongs to. */
export interface Around extends Deployment {
  /** The servlets and filters that its other descriptors declare. */
  readonly declared: Readonly<Record<'servlet' | 'filter', readonly string[]>>;
  /** How a name that nothing declares counts. Annotations may declare more. */
  readonly severity: 'error' | 'warning';
}

/** Tomcat goes on after an unknown name, unless it is told to validate. */
const AS_DESCRIPTOR: TreeOptions = { naming: 'kebab', unknown: 'warn', hints: false };
/** Tomcat has its own copies of these DTDs, whatever the system id says. They declare no entity. */
const OWN_DTD: RegExp = /^-\/\/Sun Microsystems, Inc\.\/\/DTD Web Application 2\.[23]\/\/EN$/;
const AS_WEB_XML: TreeOptions = { ...AS_DESCRIPTOR, entityResolver: (id = '') => (OWN_DTD.test(id) ? '' : undefined) };

function checkMappings({ declared, severity }: Around): z.ZodType<WebApp, WebApp> {
  return z.custom<WebApp>().superRefine((app, context) => {
    const known = {
      servlet: app.servlet.map(({ servletName }) => servletName),
      filter: app.filter.map(({ filterName }) => filterName),
    };
    const expect = (kind: keyof typeof known, name: string, path: Path): void => {
      if (known[kind].includes(name) || declared[kind].includes(name)) return;
      complain(context, path, `no ${kind} is called "${name}"`, {
        code: 'unknown-reference',
        severity,
        help: choices([...known[kind], ...declared[kind]], `declare a <${kind}> of that name`),
      });
    };
    const owners = new Map<string, [name: string, path: Path]>();
    for (const [i, { servletName, urlPattern }] of app.servletMapping.entries()) {
      expect('servlet', servletName, ['servletMapping', i, 'servletName']);
      for (const [j, pattern] of urlPattern.entries()) {
        const path = ['servletMapping', i, 'urlPattern', j];
        const [owner, first] = owners.get(pattern) ?? [];
        if (first)
          complain(context, path, `"${pattern}" is already mapped to the servlet "${owner}"`, {
            code: 'duplicate-name',
            help: 'remove one of them',
            related: { path: first, message: 'the first is here' },
          });
        else owners.set(pattern, [servletName, path]);
      }
    }
    for (const [i, { filterName, urlPattern, servletName }] of app.filterMapping.entries()) {
      expect('filter', filterName, ['filterMapping', i, 'filterName']);
      if (urlPattern.length + servletName.length === 0)
        complain(context, ['filterMapping', i], 'it maps nothing', {
          code: 'missing-value',
          help: 'add a <url-pattern> or a <servlet-name>',
        });
    }
    complainOfTwins(
      context,
      'a filter',
      known.filter.map((name, i): [string, Path] => [name, ['filter', i, 'filterName']]),
    );
  });
}

const maybe = z.string().optional();
const listed = z.array(z.string()).meta({ xml: { separator: ',' } });
const named = (name: string): z.ZodString => z.string().meta({ xml: { name, aliases: ['name'] } });
const users = z.object({
  version: maybe,
  role: z.array(z.object({ name: named('rolename'), description: maybe })),
  group: z.array(z.object({ name: named('groupname'), description: maybe, roles: listed })),
  user: z.array(
    z.object({
      name: named('username'),
      password: maybe,
      fullName: maybe.meta({ xml: { name: 'fullName', aliases: ['fullname'] } }),
      roles: listed,
      groups: listed,
    }),
  ),
});
const userNames = z.object({ user: z.array(z.object({ name: z.string() })) }).superRefine(({ user }, context) =>
  complainOfTwins(
    context,
    'a user',
    user.map(({ name }, i): [string, Path] => [name, ['user', i, 'name']]),
    'warning',
  ),
);

/** The rules for a web.xml or a web-fragment.xml. */
export function webRules(around: Around): RuleTree<WebApp> {
  const node = fromSchema(webApp).validate(checkMappings(around)).validate(webFindings(around));
  return defineRules({ 'web-app': node, 'web-fragment': node }, AS_WEB_XML) as unknown as RuleTree<WebApp>;
}

/** The rules for a tomcat-users.xml. */
export const userRules = defineRules({ 'tomcat-users': fromSchema(users).validate(userNames) }, AS_DESCRIPTOR);

// Checks that names are unique, and that what is named exists.
import * as z from 'zod';
import { choices, complain, complainOfTwins, type Path } from './issue.js';

const named = z.array(z.object({ name: z.string() }));
const hosts = z.array(z.object({ name: z.string(), aliases: z.array(z.string()) }));

const pathsOf = (list: z.infer<typeof named>, key: string): [string, Path][] =>
  list.flatMap(({ name }, i): [string, Path][] => (name ? [[name, [key, i, 'name']]] : []));

export const serviceNames = z
  .object({ services: named })
  .superRefine(({ services }, context) => complainOfTwins(context, 'a Service', pathsOf(services, 'services')));

export const executorNames = z
  .object({ executors: named })
  .superRefine((service, context) => complainOfTwins(context, 'an Executor', pathsOf(service.executors, 'executors')));

export const hasEngine = z.object({ engine: z.object({}).meta({ xml: { name: 'Engine' } }) });

export const executors = z
  .object({ executors: named, connectors: z.array(z.object({ executor: z.string().optional() })) })
  .superRefine((service, context) => {
    const names = service.executors.map(({ name }) => name);
    for (const [i, { executor }] of service.connectors.entries()) {
      if (executor === undefined || names.includes(executor)) continue;
      const help = choices(names, 'add an <Executor> of that name to the <Service>, or remove this attribute');
      complain(context, ['connectors', i, 'executor'], `the Service has no Executor "${executor}"`, {
        help,
        severity: 'warning',
      });
    }
  });

export const hostNames = z.object({ hosts }).superRefine((engine, context) => {
  const all = engine.hosts.flatMap(({ name, aliases }, i): [string, Path][] => [
    [name, ['hosts', i, 'name']],
    ...aliases.flatMap((alias, j): [string, Path][] => (alias === name ? [] : [[alias, ['hosts', i, 'aliases', j]]])),
  ]);
  complainOfTwins(context, 'a Host or Alias', all);
});

export const defaultHost = z.object({ defaultHost: z.string().optional(), hosts }).superRefine((engine, context) => {
  const names = engine.hosts.flatMap(({ name, aliases }) => [name, ...aliases]);
  const help = choices(names, 'add a <Host> of that name');
  if (engine.defaultHost === undefined)
    complain(context, [], 'without a defaultHost, requests for other names fail', {
      severity: 'warning',
      help: 'add defaultHost="…"',
    });
  else if (!names.includes(engine.defaultHost))
    complain(context, ['defaultHost'], `no Host or Alias is called "${engine.defaultHost}"`, { help });
});

export const contextPaths = z
  .object({ contexts: z.array(z.object({ path: z.string(), properties: z.record(z.string(), z.unknown()) })) })
  .superRefine(({ contexts }, context) => {
    const versioned = contexts.map(({ path, properties: { webappVersion } }, i): [string, Path] => [
      `${path || '/'}${webappVersion ? `##${webappVersion}` : ''}`,
      ['contexts', i, 'path'],
    ]);
    complainOfTwins(context, 'a Context at', versioned);
  });

const links = z.array(z.object({ global: z.string() }));

export const resourceLinks = z
  .object({
    globalNamingResources: z
      .object({
        resources: named,
        environments: named,
        resourceEnvRefs: named,
        serviceRefs: named,
        ejbs: named,
        localEjbs: named,
      })
      .optional(),
    services: z.array(
      z.object({
        engine: z
          .object({ hosts: z.array(z.object({ contexts: z.array(z.object({ resourceLinks: links })) })) })
          .optional(),
      }),
    ),
  })
  .superRefine((server, context) => {
    const names = Object.values(server.globalNamingResources ?? {}).flatMap((list) => list.map(({ name }) => name));
    const help = choices(names, 'add a <Resource> of that name to <GlobalNamingResources>');
    for (const [s, { engine }] of server.services.entries()) {
      for (const [h, host] of engine?.hosts.entries() ?? []) {
        for (const [c, { resourceLinks: own }] of host.contexts.entries()) {
          for (const [i, { global }] of own.entries()) {
            const path = ['services', s, 'engine', 'hosts', h, 'contexts', c, 'resourceLinks', i, 'global'];
            if (!names.includes(global)) complain(context, path, `no global resource is called "${global}"`, { help });
          }
        }
      }
    }
  });

// The checks that every contender makes.
import * as z from 'zod';

export const hasDefaultHost = (engine) => engine.Host.some(({ name }) => name === engine.defaultHost);

/** The schema of the file, given how a whole number and a boolean are read. */
export function serverSchema(int, boolean) {
  const port = int().min(0).max(65535);
  const Parameter = z.object({ name: z.string(), value: z.string(), override: boolean() });
  const Context = z.object({
    path: z.string(),
    docBase: z.string(),
    reloadable: boolean(),
    unloadDelay: int().min(0),
    Parameter: z.array(Parameter),
  });
  const Valve = z.object({
    className: z.literal('org.apache.catalina.valves.AccessLogValve'),
    directory: z.string(),
    prefix: z.string(),
    suffix: z.string(),
    pattern: z.string(),
    maxDays: int().min(-1),
  });
  const Host = z.object({
    name: z.string().min(1),
    appBase: z.string(),
    unpackWARs: boolean(),
    autoDeploy: boolean(),
    Alias: z.array(z.string()),
    Valve: z.array(Valve),
    Context: z.array(Context),
  });
  const Engine = z.object({ name: z.string(), defaultHost: z.string(), Host: z.array(Host) }).refine(hasDefaultHost);
  const Connector = z.object({ port, protocol: z.string(), connectionTimeout: int(), redirectPort: port });
  return z.object({
    port,
    shutdown: z.string(),
    Service: z.array(z.object({ name: z.string(), Connector: z.array(Connector), Engine })),
  });
}

/** For parsers that give only text. */
export const textSchema = () => serverSchema(() => z.coerce.number().int(), z.stringbool);

export const LISTS = new Set(['Service', 'Connector', 'Host', 'Alias', 'Valve', 'Context', 'Parameter']);

import { dirname, resolve } from 'node:path';
import type { LoadOptions } from 'ts-digester';

/** What Tomcat's `-D name=value` sets. */
export type SystemProperties = Readonly<Record<string, string>>;

/** `catalina.base`: as given, else the folder above the file's. */
export function baseOf(file: string, properties: SystemProperties): string {
  return resolve(properties['catalina.base'] ?? process.env['catalina.base'] ?? dirname(dirname(resolve(file))));
}

/** The options that read a file as Tomcat does: variables from `properties`, then the environment, and includes from its folder. */
export function optionsFor(
  file: string,
  properties: SystemProperties,
  base: string = baseOf(file, properties),
): LoadOptions {
  return {
    variables: [properties, process.env, { 'catalina.base': base, 'catalina.home': base }],
    externalEntities: dirname(file),
  };
}

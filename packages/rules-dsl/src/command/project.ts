// What the nearest package.json says.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { messageOf, suggest } from '../core.js';
import { UsageError } from './usage-error.js';

/** The key `digester`. Its paths have been made relative to the working directory. */
export interface Settings {
  readonly rules?: string;
  readonly export?: string;
  readonly files?: readonly string[];
}

const KEYS: readonly string[] = ['rules', 'export', 'files'];

/** The package.json of a folder, or of the nearest above it. */
export function manifestAt(
  start: string,
): { readonly folder: string; readonly content: Record<string, unknown> } | undefined {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    const path = join(folder, 'package.json');
    try {
      if (existsSync(path))
        return { folder, content: Object(JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, ''))) };
    } catch (cause) {
      throw new UsageError(`cannot read ${path}: ${messageOf(cause)}`);
    }
    if (folder === dirname(folder)) return undefined;
  }
}

export function settingsHere(): Settings {
  const { folder = '', content } = manifestAt('.') ?? {};
  const { digester: given = {} } = content ?? {};
  const { rules, export: name, files } = Object(given);
  const strange = Object.keys(Object(given)).find((key) => !KEYS.includes(key));
  const isText = (value: unknown): boolean => value === undefined || typeof value === 'string';
  if (Object(given) !== given || ![rules, name, ...[files].flat()].every(isText))
    throw new UsageError('"digester" in package.json is like { "rules": "src/rules.ts", "files": ["config.xml"] }');
  if (strange !== undefined)
    throw new UsageError(`"digester" in package.json has no "${strange}": ${suggest(strange, KEYS)}`);
  const here = (path: string): string => relative('.', resolve(folder, path));
  return { rules: rules && here(rules), export: name, files: files && [files].flat().map(here) };
}

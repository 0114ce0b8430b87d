// Finds the TypeScript project that a file belongs to.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { TsConfigResult } from 'get-tsconfig';
import { getTsconfig } from './tools.js';

/** What get-tsconfig has read. */
const cache: Map<string, never> = new Map<string, never>();

/** The nearest tsconfig.json, followed by all the projects that it refers to, directly or not. */
function projectsAt(file: string): TsConfigResult[] {
  const nearest = getTsconfig().getTsconfig(dirname(file), 'tsconfig.json', cache);
  const projects = new Map(nearest ? [[resolve(nearest.path), nearest]] : []);
  for (const { path: from, config } of projects.values()) {
    for (const reference of config.references ?? []) {
      const path = resolve(dirname(from), reference.path, reference.path.endsWith('.json') ? '' : 'tsconfig.json');
      if (!projects.has(path) && existsSync(path))
        projects.set(path, { path, config: getTsconfig().parseTsconfig(path, cache) });
    }
  }
  return [...projects.values()];
}

/** The project that lists a file, of those at the file itself and at the rule module. Else the nearest. */
export function tsconfigOf(file: string, entry: string): TsConfigResult | undefined {
  const own = projectsAt(file);
  const lists = (project: TsConfigResult): unknown => getTsconfig().createFilesMatcher(project)(file);
  return own.find(lists) ?? projectsAt(entry).find(lists) ?? own[0];
}

// The packages that read TypeScript. Each is loaded at first use, since plain JavaScript needs none, and at once, since `require` may ask.
import { createRequire } from 'node:module';

const load: NodeJS.Require = createRequire(import.meta.url);

export const esbuild = (): typeof import('esbuild') => load('esbuild');
export const getTsconfig = (): typeof import('get-tsconfig') => load('get-tsconfig');

/** jiti for a file. It finds modules and rewrites their imports, but runs none: it would run again each one that throws. */
export function jitiAt(file: string): import('jiti').Jiti {
  const { createJiti } = load('jiti') as typeof import('jiti');
  return createJiti(file, { interopDefault: false, fsCache: false, sourceMaps: true });
}

// The packages that read TypeScript. Each is loaded at first use, since plain JavaScript needs none, and at once, since `require` may ask.
import { createRequire } from 'node:module';
import type { Node } from '@typescript/typescript6';

const load: NodeJS.Require = createRequire(import.meta.url);

/** The part of TypeScript that scripts/vendor.mjs puts into this package. Its nodes have no methods. */
type Compiler = Pick<
  typeof import('@typescript/typescript6'),
  | 'convertCompilerOptionsFromJson'
  | 'createProgram'
  | 'createSourceFile'
  | 'flattenDiagnosticMessageText'
  | 'forEachChild'
  | 'getLineAndCharacterOfPosition'
  | 'isDecorator'
> & {
  nodeCanBeDecorated(isLegacy: boolean, node: Node, parent: Node, grandparent: Node): boolean;
};

export const typescript = (): Compiler => load('#typescript');
export const getTsconfig = (): typeof import('get-tsconfig') => load('get-tsconfig');

/** jiti for a file. It finds modules and rewrites their imports, but runs none: it would run again each one that throws. */
export function jitiAt(file: string): import('jiti').Jiti {
  const { createJiti } = load('jiti') as typeof import('jiti');
  return createJiti(file, { interopDefault: false, fsCache: false, sourceMaps: true });
}

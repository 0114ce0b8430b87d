// Turns one file of TypeScript into JavaScript, with TypeScript's own compiler. jiti's cannot decorate fields.
import type { CompilerHost, CompilerOptions, Decorator, Node } from '@typescript/typescript6';
import { CompileError } from './compile-error.js';
import type { Importer } from './resolve-import.js';
import { typescript } from './tools.js';
import { tsconfigOf } from './tsconfig.js';

/** Each file is compiled alone, for Node 20, and its imports and exports stay of the kind they are. */
const FIXED: object = {
  target: 'es2022',
  module: 'preserve',
  isolatedModules: true,
  noCheck: true,
  noLib: true,
  noResolve: true,
  types: [],
  inlineSourceMap: true,
};

/** Of a project's options, only those count that change what its code does. */
function optionsOf({ file, entry }: Importer): CompilerOptions {
  const project = tsconfigOf(file, entry);
  const own = project?.config.compilerOptions;
  const { experimentalDecorators, jsx, jsxFactory, jsxFragmentFactory, jsxImportSource } = own ?? {};
  const hasOldTarget = /^es(?:\d|201\d|202[01])$/i.test(own?.target ?? '');
  const options = {
    ...FIXED,
    experimentalDecorators: project ? experimentalDecorators : true,
    useDefineForClassFields: own?.useDefineForClassFields ?? !hasOldTarget,
    verbatimModuleSyntax: own?.verbatimModuleSyntax || own?.preserveValueImports,
    // Node cannot run JSX that is left as it is.
    jsx: /^react-jsx/i.test(jsx ?? '') ? jsx : 'react',
    jsxFactory,
    jsxFragmentFactory,
    jsxImportSource: /^react-jsx/i.test(jsx ?? '') ? jsxImportSource : undefined,
  };
  return typescript().convertCompilerOptionsFromJson(options, '/').options;
}

/** A decorator where its kind may not stand. The compiler would drop it without a word. */
function misplacedDecorator(node: Node, isLegacy: boolean): Decorator | undefined {
  const { forEachChild, isDecorator, nodeCanBeDecorated } = typescript();
  const { parent } = node;
  if (isDecorator(node) && !nodeCanBeDecorated(isLegacy, parent, parent.parent, parent.parent.parent)) return node;
  return forEachChild(node, (child) => misplacedDecorator(child, isLegacy));
}

/** JavaScript with a source map at its end. */
export function stripTypes(text: string, module: Importer): string {
  const { createProgram, createSourceFile, flattenDiagnosticMessageText, getLineAndCharacterOfPosition } = typescript();
  const options = optionsOf(module);
  const name = module.file.endsWith('.tsx') ? '/module.tsx' : '/module.ts';
  const source = createSourceFile(name, text, options.target as number, true);
  let code = '';
  const host: CompilerHost = {
    getSourceFile: (asked) => (asked === name ? source : undefined),
    fileExists: (asked) => asked === name,
    readFile: () => undefined,
    writeFile: (_, written) => {
      code = written;
    },
    getDefaultLibFileName: () => 'lib.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (asked) => asked,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  };
  const program = createProgram([name], options, host);
  const faultAt = (offset: number, message: string): CompileError => {
    const { line, character } = getLineAndCharacterOfPosition(source, offset);
    return new CompileError(message, { file: module.file, line: line + 1, column: character + 1 });
  };
  const [fault] = program.getSyntacticDiagnostics(source);
  if (fault) throw faultAt(fault.start, flattenDiagnosticMessageText(fault.messageText, ' '));
  const isLegacy = options.experimentalDecorators === true;
  const misplaced = misplacedDecorator(source, isLegacy);
  if (misplaced) {
    const message = `A decorator cannot stand here ${isLegacy ? 'with' : 'without'} "experimentalDecorators".`;
    throw faultAt(misplaced.expression.pos - 1, message);
  }
  program.emit();
  // Standard decorators get `context.metadata` only if this symbol exists, which in Node it does not yet.
  if (!isLegacy) (Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');
  return code;
}

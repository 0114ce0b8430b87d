// Turns a module into the body of a function, and remembers where its lines came from.
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import type { TransformFailure } from 'esbuild';
import type { Position } from '../../core.js';
import { isTypeScript } from './file-kinds.js';
import type { Importer } from './resolve-import.js';
import { esbuild, jitiAt } from './tools.js';
import { tsconfigOf } from './tsconfig.js';

/** A module that does not compile. */
export class CompileError extends Error {
  readonly position: Position;

  constructor(message: string, position: Position) {
    super(message);
    this.position = position;
  }
}

const MAP: string = 'base64,';
/** What jiti gives in place of the code, before the fault as JSON. */
const FAULT: string = 'exports.__JITI_ERROR__ = ';

/** The code of each module. It ends in its source map. */
const compiled: Map<string, string> = new Map();

/** JavaScript with a source map at its end. jiti's own compiler cannot decorate fields, so this is not left to it. */
function withoutTypes(source: string, { file, entry }: Importer): string {
  const { compilerOptions } = tsconfigOf(file, entry)?.config ?? { compilerOptions: { experimentalDecorators: true } };
  try {
    return esbuild().transformSync(source, {
      loader: file.endsWith('.tsx') ? 'tsx' : 'ts',
      target: 'node20',
      sourcefile: file,
      sourcemap: 'inline',
      tsconfigRaw: JSON.stringify({ compilerOptions }),
    }).code;
  } catch (thrown) {
    const [first] = (thrown as Partial<TransformFailure>).errors ?? [];
    if (!first?.location) throw thrown;
    throw new CompileError(first.text, { file, line: first.location.line, column: first.location.column + 1 });
  }
}

/** CommonJS. If it may wait, it imports through `jitiImport`, and else through `require`. */
export function compileModule(module: Importer, mayWait: boolean): string {
  const { file } = module;
  const text = readFileSync(file, 'utf8');
  const source = isTypeScript(file) ? withoutTypes(text, module) : text;
  const code = jitiAt(file).transform({ source, filename: file, async: mayWait });
  if (code.startsWith(FAULT)) {
    const { message, line, column } = JSON.parse(code.slice(FAULT.length));
    throw new CompileError(message.replace(/\s*\(\d+:\d+\)\n.*/s, '').trim(), { file, line, column: column + 1 });
  }
  compiled.set(file, code);
  return code;
}

/** Where a position in the code that ran stands in its file. */
export function originalPosition(position: Position): Position {
  const code = compiled.get(position.file);
  if (code === undefined) return position;
  const map = JSON.parse(Buffer.from(code.slice(code.lastIndexOf(MAP) + MAP.length), 'base64').toString());
  const found = new SourceMap(map).findEntry(position.line - 1, position.column - 1);
  if (!('originalLine' in found)) return position;
  return { file: position.file, line: found.originalLine + 1, column: found.originalColumn + 1 };
}

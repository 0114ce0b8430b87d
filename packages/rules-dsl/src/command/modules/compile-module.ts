// Turns a module into the body of a function, and remembers where its lines came from.
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import type { Position } from '../../core.js';
import { CompileError } from './compile-error.js';
import { isTypeScript } from './file-kinds.js';
import type { Importer } from './resolve-import.js';
import { stripTypes } from './strip-types.js';
import { jitiAt } from './tools.js';

const MAP: string = 'base64,';
/** What jiti gives in place of the code, before the fault as JSON. */
const FAULT: string = 'exports.__JITI_ERROR__ = ';

/** The code of each module. It ends in its source map. */
const compiled: Map<string, string> = new Map();

/** Where a position in some code stands in its source, by the map at the code's end. */
function mappedBack(position: Position, code: string): Position {
  const map = JSON.parse(Buffer.from(code.slice(code.lastIndexOf(MAP) + MAP.length), 'base64').toString());
  const found = new SourceMap(map).findEntry(position.line - 1, position.column - 1);
  if (!('originalLine' in found)) return position;
  return { file: position.file, line: found.originalLine + 1, column: found.originalColumn + 1 };
}

/** CommonJS. If it may wait, it imports through `jitiImport`, and else through `require`. */
export function compileModule(module: Importer, mayWait: boolean): string {
  const { file } = module;
  const text = readFileSync(file, 'utf8');
  const source = isTypeScript(file) ? stripTypes(text, module) : text;
  const code = jitiAt(file).transform({ source, filename: file, async: mayWait });
  if (code.startsWith(FAULT)) {
    const { message, line, column } = JSON.parse(code.slice(FAULT.length));
    const position = { file, line, column: column + 1 };
    const words = message.replace(/\s*\(\d+:\d+\)\n.*/s, '').trim();
    throw new CompileError(words, isTypeScript(file) ? mappedBack(position, source) : position);
  }
  compiled.set(file, code);
  return code;
}

/** Where a position in the code that ran stands in its file. */
export function originalPosition(position: Position): Position {
  const code = compiled.get(position.file);
  if (code === undefined) return position;
  const original = mappedBack(position, code);
  if (!isTypeScript(position.file)) return original;
  // The call of an imported function is mapped to the end of its name, but a reader looks for the start.
  const line = readFileSync(position.file, 'utf8').split(/\r\n|[\n\r\u2028\u2029]/)[original.line - 1] ?? '';
  const name = /(?<![$\p{IDC}])[$\p{IDC}]+$/u.exec(line.slice(0, original.column - 1))?.[0] ?? '';
  return { ...original, column: original.column - name.length };
}

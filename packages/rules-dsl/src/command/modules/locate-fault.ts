// Says where in a user's modules an exception came from.
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf, type Position } from '../../core.js';
import { CompileError } from './compile-error.js';
import { originalPosition } from './compile-module.js';
import { isInstalled } from './file-kinds.js';

/** A frame of a stack, with or without the name of its function. */
const FRAME: RegExp = /^ +at (?:async )?(?:.*? \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/gm;
/** What Node puts before the stack of a script that does not compile. */
const HEAD: RegExp = /^(.+):(\d+)\n.*\n( *)\^/;
/** This package's code, which is not under node_modules if it is linked. */
const OWN: string = dirname(fileURLToPath(import.meta.url)) + sep;

/** The innermost place in a stack that is the user's own, or else in any package but this one. */
function positionIn(stack: string): Position | undefined {
  const [, script, row, indent = ''] = HEAD.exec(stack) ?? [];
  const places = [...stack.matchAll(FRAME)].map((groups) => groups.slice(1).filter(Boolean));
  if (script && row) places.unshift([script, row, String(indent.length + 1)]);
  const positions = places
    .map(([name = '', line, column]) => ({
      file: name.startsWith('file:') ? fileURLToPath(name) : name,
      line: Number(line),
      column: Number(column),
    }))
    .filter(({ file }) => isAbsolute(file) && !file.startsWith(OWN));
  const position = positions.find(({ file }) => !isInstalled(file)) ?? positions[0];
  return position && originalPosition(position);
}

/** The message of an exception, after its file, line and column if it has any. */
export function describeFault(thrown: unknown): string {
  const at = thrown instanceof CompileError ? thrown.position : positionIn(String(Object(thrown).stack));
  return `${at ? `${relative('.', at.file)}:${at.line}:${at.column}: ` : ''}${messageOf(thrown)}`;
}

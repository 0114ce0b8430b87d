// The module for a description: its text, and its rules.
import type { Diagnostic } from '../core.js';
import { fromSchema } from '../from-schema/from-schema.js';
import { defineRules } from '../load/define-rules.js';
import type { Loader } from '../load/rule-tree.js';
import { anyElement } from '../schemas/built-in/any-element.js';
import { choice } from '../schemas/built-in/choice.js';
import { z } from '../schemas/zod/whole-library.js';
import type { Description } from './description.js';
import { type Form, printModule } from './print/printer.js';

/** What samples or an XML Schema lead to. */
export interface Inferred {
  /** There is none if there is an error. */
  readonly description?: Description | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** The lines to print once the module is written. */
  readonly notes: readonly string[];
}

const IMPORTS = { anyElement, choice, defineRules, fromSchema, z } as const;

export function moduleText(description: Description, form: Form): string {
  const { imports, statements, rules } = printModule(description, form);
  return `${imports}\n${statements}export default ${rules};\n`;
}

/** What the module would export. Throws if its rules cannot be defined. */
export function rulesOf(description: Description): Loader {
  const { statements, rules } = printModule(description, 'function');
  return new Function(...Object.keys(IMPORTS), `${statements}return ${rules};`)(...Object.values(IMPORTS));
}

/** A path as one word of a command. One that would need quoting is left for the user to fill in. */
const wordFor = (path: string, placeholder: string): string =>
  /^[\p{L}\p{N}_./][\p{L}\p{N}_./@+-]*$/u.test(path) ? path : placeholder;

export const nextStep = (file: string, out: string): string =>
  `Next, see what the rules load: npx digester dump ${wordFor(file, 'FILE')} --rules ${wordFor(out, 'MODULE')}`;

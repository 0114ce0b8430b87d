import type { Place, Position } from '../source/source.js';

/** The codes that the library gives. Rules and refinements may add their own. */
export type DiagnosticCode =
  | 'malformed-xml'
  | 'encoding'
  | 'unreadable'
  | 'external-entity'
  | 'include'
  | 'limit-exceeded'
  | 'unknown-element'
  | 'unknown-attribute'
  | 'unknown-class'
  | 'unexpected-text'
  | 'invalid-value'
  | 'missing-value'
  | 'duplicate-element'
  | 'misplaced-element'
  | 'unresolved-variable'
  | 'unknown-reference'
  | 'duplicate-name'
  | 'deprecated'
  | 'unknown-type'
  | 'validation'
  | 'invalid-rule'
  | 'rule-failed'
  | 'missing-link'
  | 'not-awaited'
  | 'not-writable'
  | 'invalid-schema'
  | 'not-expressed'
  | (string & {});

/** An error fails the load; a warning does not. */
export type Severity = 'error' | 'warning';

/** One mistake in a file. It holds no secret, so it is safe to log. */
export interface Diagnostic extends Position {
  readonly code: DiagnosticCode;
  readonly severity: Severity;
  readonly message: string;
  /** Just after the name or sign that it points at. The library always gives both. */
  readonly endLine?: number;
  readonly endColumn?: number;
  /** The path of the element, as in `Server/Service/Connector`. */
  readonly path: string;
  /** What to write instead. */
  readonly help?: string;
  /** The other place involved, such as the first of two duplicates. */
  readonly related?: Position & { readonly message: string };
  /** What a constructor, setter or rule threw. Not enumerable, since it may quote a secret. */
  readonly cause?: unknown;
}

/** The name that must have been meant, and whether there may be several elements of it. */
export interface Fix {
  readonly meant: string;
  readonly mayRepeat?: boolean;
}

/** A diagnostic whose position has not been worked out. Its texts are already free of secrets. */
export interface Problem {
  readonly code: DiagnosticCode;
  readonly severity?: Severity | undefined;
  readonly message: string;
  readonly at: Place;
  readonly path?: string | undefined;
  readonly help?: string | undefined;
  /** What the author of the rules can do if the file is right. */
  readonly hint?: string | undefined;
  readonly related?: { readonly at: Place; readonly message: string } | undefined;
  readonly cause?: unknown;
  /** How long the name at the place is, for a source without its text. */
  readonly length?: number | undefined;
  readonly fix?: Fix | undefined;
  /** Set if nothing that `cause` holds can be a secret. */
  readonly isHarmless?: boolean | undefined;
}

/** A wrong rule that shows only while a file is read. Its message is ours, and quotes no value. */
export class RuleError extends Error {}

/** Ends a parse. It never reaches users: it becomes the last diagnostic. */
export class Fatal extends Error {
  readonly problem: Problem;
  /** Problems after this place follow from the fatal one, and are dropped. */
  readonly noiseFrom: Place | undefined;

  constructor(problem: Problem, noiseFrom?: Place) {
    super(problem.message);
    this.problem = problem;
    this.noiseFrom = noiseFrom;
  }
}

/** Ends a parse with what the user's error handler threw. */
export class Abort extends Error {}

/** Whether an exception must pass through the guards around users' code. */
export function endsParse(thrown: unknown): boolean {
  return thrown instanceof Fatal || thrown instanceof Abort;
}

/** The message of whatever was thrown. */
export function messageOf(thrown: unknown): string {
  if (thrown instanceof Error) return thrown.message;
  return typeof thrown === 'object' && thrown !== null ? 'an object that is no Error was thrown' : String(thrown);
}

import type { Position } from '../../core.js';

/** A module that does not compile. */
export class CompileError extends Error {
  readonly position: Position;

  constructor(message: string, position: Position) {
    super(message);
    this.position = position;
  }
}

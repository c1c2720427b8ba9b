import type { Path, Problem } from '../tree/index.js';

/** A text that a lens cannot read (`syntax`, `repeated-label`), or a value that it cannot write (`cannot-hold`, `not-read-back`). */
export class LensError extends Error {
  override readonly name = 'LensError';
  /** The line where the text went wrong, counted from 1. Undefined for a value that cannot be written. */
  readonly line: number | undefined;
  /** The column in `line`, counted from 1. */
  readonly column: number | undefined;
  /** The part of the value that cannot be written. Undefined for a text that cannot be read. */
  readonly path: Path | undefined;
  /** The kind of failure. It is stable; the wording of `message` is not. */
  readonly code: string;

  constructor({
    code,
    message,
    line,
    column,
    path,
  }: Pick<Problem, 'code' | 'message'> & Partial<Problem> & { path?: Path }) {
    super(line === undefined ? message : `Line ${line}, column ${column}: ${message}`);
    this.code = code;
    this.path = path;
    this.line = line;
    this.column = column;
  }
}

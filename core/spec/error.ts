/** One thing that keeps a file from being read. `code` is stable; the wording of `message` is not. */
export interface SpecProblem {
  /** `missing-section`, `missing-field`, `bad-section`, `bad-value`, `unknown-field`, or a code of the document's. */
  readonly code: string;
  /** What is wrong, as a sentence. */
  readonly message: string;
  /** The names of the enclosing sections, joined by dots; undefined at the top level. */
  readonly section: string | undefined;
  /** The name of the field, where the problem is about one. */
  readonly key: string | undefined;
  /** From 1. For what is missing, the line on which its section begins. */
  readonly line: number;
}

/** Everything that is wrong with a file, in the order of its lines. */
export class SpecError extends Error {
  override readonly name = 'SpecError';
  /** The same for every `SpecError`. Each of its `problems` has a code of its own. */
  readonly code = 'invalid-file';

  constructor(
    /** Each thing that is wrong, in the order of the lines. */
    readonly problems: readonly SpecProblem[],
  ) {
    super(problems.map(({ line, message }) => `Line ${line}: ${message}`).join('\n'));
  }
}

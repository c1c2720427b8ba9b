// What `@codemirror/commands` gets in place of `@codemirror/language` (see app/build/plain-indentation.ts). Our keys need only the
// unit of indentation, and importing that from the real package would bring its whole parser runtime along.
import { Facet } from '@codemirror/state';

// Only commands that we do not bind use these, so the build leaves them out.
export { getIndentation, IndentContext, matchBrackets, syntaxTree } from '@codemirror/language';

const UNIT = '  ';

/** The text of one level of indentation. */
export const indentUnit = Facet.define<never, string>({ combine: () => UNIT });

/** The width of one level, in columns. */
export const getIndentUnit = (): number => UNIT.length;

/** The indentation that reaches a column. */
export const indentString = (_state: unknown, columns: number): string => ' '.repeat(columns);

// Code that is no literal is given to the language's parser, so that a missing comma or quote is an error.
import type { Parser } from '@lezer/common';
import type { Language } from './language.js';

/** Longer code is a program rather than a setting, and parsing it again would slow every key down. */
const LONGEST = 4000;

/** `assignment` and `end` make a statement of an expression. */
export function syntaxCheckWith(parser: Parser, assignment: string, end = ''): NonNullable<Language['firstErrorIn']> {
  return (code, brackets) => {
    if (code.length > LONGEST) return undefined;
    const head = brackets ? assignment + brackets[0] : '';
    const cursor = parser.parse(brackets ? `${head}${code}\n${brackets[1]}${end}\n` : `${code}\n`).cursor();
    while (cursor.next()) if (cursor.type.isError) return cursor.from - head.length;
    return undefined;
  };
}

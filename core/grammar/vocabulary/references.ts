// What `$` means in the values of a script, and where a variable must be set for the lines that refer to it.
import { escapePattern } from '../../lens/index.js';
import type { Expansion, Meaning, OrderRule } from '../../syntax/index.js';
import { escapeAll } from './codecs.js';

/** How a value's `$` is read. `other` is its spelling with the other meaning, if it has one. */
export const dollarMeaning = (expands: boolean, other: string | false): Meaning => ({
  expands,
  note: expands ? 'What follows $ is filled in when the file is read.' : 'The $ is plain text.',
  other: other === false ? undefined : { written: other },
});

/** For words that are quoted as in a shell. `special` matches what needs a backslash between double quotes, but `$`. */
export const dollarsInWords = (
  special: RegExp,
  applies: (keys: readonly string[]) => boolean = () => true,
): Expansion => ({
  mark: '$',
  meaningOf({ value, written, keys }) {
    if (!applies(keys) || !/\$[\w{(]/.test(value)) return undefined;
    const expands = /\$[\w{(]/.test(
      written.replace(/\\[^]|'[^']*'|"(?:[^"\\]|\\[^])*"/g, (piece) =>
        piece[0] === '"' ? piece.replace(/\\[^]/g, '') : '',
      ),
    );
    const double = `"${escapeAll(value, special)}"`;
    if (expands) return dollarMeaning(true, value.includes("'") ? double.replaceAll('$', '\\$') : `'${value}'`);
    // No switch is offered for `$(`, since it would turn plain text into a command that runs.
    return dollarMeaning(false, !value.includes('$(') && double);
  },
});

/** A new variable goes above the first entry that refers to it. The one group of `adding` is its name. */
export const aboveItsUses = (adding: RegExp, unless = /(?!)/): OrderRule => ({
  adding,
  above: (sibling, added) =>
    !unless.test(sibling) &&
    new RegExp(String.raw`\$[{(]?${escapePattern(adding.exec(added)![1]!)}(?!\w)`).test(sibling),
});

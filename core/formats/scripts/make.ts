// Variables in a makefile (GNU make). Conditionals are sections; rules, their recipes and all else are kept as code.
// `+=` adds to a variable and is part of its key. Quotes are part of a value.
import {
  aboveItsUses,
  BACKSLASH_BREAK,
  dollarMeaning,
  codeLines,
  endOfLine,
  EOL,
  escapedWord,
  folding,
  retouchings,
  run,
  script,
  textCodec,
  wordsLabel,
} from '../../grammar/index.js';
import { choice, indent, label, optional, separator, sequence, skip, token, tolerated } from '../../lens/index.js';
import type { Expansion, Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'make',
  label: 'Make variables',
  fileName: 'config.mk',
  extensions: 'mk mak',
  names: /^(?:gnu)?makefile\b|^makevars$/,
  lines: /^\s|^(?:\S+\s*[:?+]?=|-?include |if|else|endif|export |.*:)/,
  signs: /^[A-Z_]+\s*[:?]=/,
} as const satisfies FormatAbout;

const nested = (open: string, close: string, depth = 6): string =>
  depth === 0
    ? '(?!)'
    : `\\${open}[^${open}${close}]*(?:${nested(open, close, depth - 1)}[^${open}${close}]*)*\\${close}`;
const DOLLAR = new RegExp(String.raw`(\$(?:${nested('(', ')')}|${nested('{', '}')}|[^\s({])?)`);

const lines = folding(BACKSLASH_BREAK);

/** `$$` reads as `$`, and a reference as it is written. Undefined where one could be taken for the other. */
function read(text: string): string | undefined {
  const parts = lines.decode(text)!.split(DOLLAR);
  const shown = parts.map((part) => (part === '$$' ? '$' : part)).join('');
  const count = (each: readonly string[]): number =>
    each.filter((part, i) => i % 2 === 1 && part !== '$$' && parts.includes(part)).length;
  return count(shown.split(DOLLAR)) === count(parts) ? shown.replaceAll('\\#', '#') : undefined;
}

/** The references that the old value had go on expanding, also with a word in them changed. Any other `$` is written as plain text. */
const codec = textCodec(read, (value, context) => {
  const old = lines.decode(context.old)!;
  const live = new Set(old.split(DOLLAR).filter((part, i) => i % 2 === 1 && part !== '$$' && part !== '$'));
  const text = value.replaceAll('#', '\\#');
  const parts = text.split(DOLLAR).map((part) => (live.has(part) ? part : part.replaceAll('$', () => '$$')));
  const isRetouched = !old.includes('$$') && !old.endsWith('$') && retouchings(old, old, text).includes(text);
  return [lines.encode(isRetouched ? text : parts.join(''), context)].flat();
});

const expansion: Expansion = {
  mark: '$',
  meaningOf({ written }) {
    const expands = written.replaceAll('$$', '').includes('$');
    // One click never makes a call of a text.
    const other = expands
      ? written.replace(/\$\$?/g, () => '$$')
      : !/\$[({]\S+\s/.test(written) && written.replaceAll('$$', '$');
    return dollarMeaning(expands, other);
  },
};

const WORD = escapedWord('#');
const value = token(new RegExp(String.raw`(?:${WORD}(?:(?:${BACKSLASH_BREAK}|[ \t]+)${WORD})*)?`), codec, 'a value');

const inlineComments = { markers: '#', where: 'anywhere' } as const;
const end = endOfLine(inlineComments);
const modifier = choice(tolerated(/(?:override|private)[ \t]+/), optional(skip(/export[ \t]+(?=\w)/, 'export ')));
const NAME = String.raw`[\w.][\w.-]*`;
/** Blanks that lead only to a comment belong to that comment. */
const AFTER = String.raw`(?:${BACKSLASH_BREAK}|[ \t]+(?![ \t#]))?`;

const JOINED = String.raw`(?:[^\r\n\\]+|\\${EOL}?)*`;
const RECIPE = String.raw`(?:${EOL}(?:(?:#[^\r\n]*)?${EOL})*\t${JOINED})*`;
const CONDITION = String.raw`ifn?(?:eq|def)(?![^ \t(])[ \t]*${run(escapedWord('#'), String.raw`\\${EOL}`)}`;

export const syntax = (): Syntax =>
  script(
    [
      sequence(
        indent,
        modifier,
        label(new RegExp(NAME)),
        separator(new RegExp(String.raw`[ \t]*(?::{1,3}|\?)?=${AFTER}`), ' = '),
        value,
        end,
      ),
      sequence(
        indent,
        modifier,
        wordsLabel(new RegExp(String.raw`${NAME}[ \t]*\+=`)),
        separator(new RegExp(AFTER), ' '),
        value,
        end,
      ),
      codeLines(
        new RegExp(
          String.raw`(?:(?:export|override)[ \t]+)?define[ \t][^\r\n]*(?:${EOL}(?![ \t]*endef\b)[^\r\n]*)*(?:${EOL}[^\r\n]*)?`,
        ),
      ),
      codeLines(new RegExp(String.raw`(?=[^\s:#][^\r\n:]*:)${JOINED}${RECIPE}`)),
    ],
    {
      inlineComments,
      enclosures: [
        {
          header: new RegExp(CONDITION),
          branch: new RegExp(String.raw`else(?:[ \t]+${CONDITION})?(?![^\s#])`),
          close: /endif\b/,
          closer: 'endif',
        },
      ],
      // BSD make and Automake have conditionals of their own, whose ends must be no error.
      code: codeLines(new RegExp(String.raw`[^ \t\r\n]${JOINED}`)),
      order: [aboveItsUses(/^([\w.-]+) /)],
      expansion,
      usual: /^(?:export +)?[A-Za-z_][\w.-]*\s*[:?+]?=/,
    },
  );

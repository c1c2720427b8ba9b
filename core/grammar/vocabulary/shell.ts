// Just enough of the shell's grammar to find where a command ends, with all the lines of its loops, functions and
// here-documents.
import { choice, code, mistake, newline, repeat, sequence, skip, type Unstored } from '../../lens/index.js';
import { either, EOL } from './patterns.js';
import { wordPiece, type WordQuoting } from './quoted-word.js';

/** How the shell quotes a word. */
export const SHELL: WordQuoting = { stops: ';&|<>()', special: '"\\$`', overLines: true };

/** How deep compound commands and substitutions may nest. */
const DEEPEST = 16;

const BLANK = String.raw`[ \t]|\\${EOL}`;
const keyword = (words: string): string => String.raw`(?:${words})(?![^\s;&|<>()])`;

const WORD = `(?!#)${wordPiece({ ...SHELL, overLines: false })}+`;

/** The source of a pattern for commands on one line, up to a `;`. */
export const shellWords = String.raw`${either(WORD, '[(!]')}(?:(?:${BLANK})*${either(WORD, '[&|<>()]')})*`;

const HERE_DOCUMENT = String.raw`<<-?[ \t]*[\\"']?([A-Za-z_][\w-]*)[^\r\n]*(?:${EOL}(?!\t*\1(?![^\r\n]))[^\r\n]*)*(?:${EOL}[^\r\n]*)?`;

const piece = (pattern: string): Unstored => skip(new RegExp(pattern));

/** Once its start has matched this never fails, so no text is read twice. */
const enclosed = (open: string, item: Unstored, close: string, closer: string): Unstored =>
  sequence(piece(open), repeat(item), choice(piece(close), mistake(/(?:)/, `This has no closing ${closer}.`)));

const escape = piece(String.raw`\\(?:${EOL}|[^]|$)`);
const backticks = piece('`[^`\\\\]*(?:\\\\[^][^`\\\\]*)*`');
const singleQuoted = piece(String.raw`\$'[^'\\]*(?:\\[^][^'\\]*)*'|'[^']*'`);
/** In zsh, `(#q…)` qualifies a pattern. */
const bare = piece(String.raw`[^ \t\r\n"'\\$\`;&|<>()]+|\$(?!\{)|(?<=\S)\(#\w[^()\s]*\)`);
const beforeCommand = piece(String.raw`${keyword('then|else|elif|while|until|time|!')}|function[ \t]+[\w:.-]+`);
const arithmetic = piece(String.raw`\(\((?:[^()\r\n]|\((?:[^()\r\n]|\([^()\r\n]*\))*\))*\)\)`);
/** A line that ends in `&&`, `||` or `|` goes on. */
const operator = piece(String.raw`(?:${BLANK})+|<<<|${HERE_DOCUMENT}|(?:&&|\|\|?)[ \t]*${EOL}|[;&|<>]|#[^\r\n]*`);

/** One piece of a command line. A compound command is one piece, whatever lines it has. */
function part(depth: number): Unstored {
  if (depth === 0) return piece('(?!)');
  const inner = choice(part(depth - 1), piece(EOL));
  const expansion = choice(
    escape,
    sequence(piece('\\$'), arithmetic),
    enclosed('\\$\\(', inner, '\\)', '")"'),
    piece(String.raw`\$\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`),
    backticks,
  );
  const doubleQuoted = enclosed(
    '"(?=[^"]*")',
    choice(piece('[^"\\\\$`]+'), expansion, piece('\\$(?!\\{)')),
    '"',
    'quote',
  );
  // In zsh, a `}` needs no `;` before it.
  const word = sequence(
    piece(String.raw`(?![#(]|${keyword('\\}')})`),
    repeat(choice(expansion, singleQuoted, doubleQuoted, bare), { min: 1 }),
  );
  return choice(
    operator,
    arithmetic,
    enclosed(keyword('if'), inner, keyword('fi'), '"fi"'),
    enclosed(keyword('do'), inner, keyword('done'), '"done"'),
    enclosed(keyword('\\{'), inner, keyword('\\}'), '"}"'),
    enclosed('\\(', inner, '\\)', '")"'),
    // The patterns of a `case` end in a bracket that nothing opened.
    enclosed(keyword('case'), choice(piece(String.raw`(?!esac)[\w|-]*\)`), inner), keyword('esac'), '"esac"'),
    beforeCommand,
    // A keyword counts only as the first word of a command, so a command takes all its words at once.
    sequence(piece(`(?!${keyword('fi|done|esac')})`), repeat(word, { min: 1, separator: piece(`(?:${BLANK})+`) })),
  );
}

/** A command line as code. It also ends before a `fi` that is not its own. */
export const shellCommands: Unstored = code(
  sequence(
    piece(String.raw`[ \t]*(?=[^ \t\r\n])`),
    repeat(part(DEEPEST), { min: 1 }),
    choice(newline, piece(`(?=${keyword('fi')})`)),
  ),
);

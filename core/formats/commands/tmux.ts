// tmux.conf (tmux(1), "Parsing syntax"). A global option is an entry under its own name. With any other flags, such as
// `-a`, which appends, the whole command is the key. A line of several commands is kept as code.
import {
  codeLines,
  commands,
  endOfLine,
  EOL,
  foldedGap,
  foldedWords,
  noteIncludes,
  quotedLines,
  quotedWord,
  setting,
  wordsLabel,
} from '../../grammar/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'tmux',
  label: 'tmux',
  fileName: '.tmux.conf',
  names: /tmux.*\.conf$/,
  paths: /\/\.?tmux\/[^/]+\.conf$/,
  lines: /^\s*(?:[a-z%][a-z-]*(?:\s|$)|\w+=|['"}])|^\s/,
  signs: /^set(?:w|-option|-window-option)? -\w*g/,
  punctuated: true,
} as const satisfies FormatAbout;

const SET = 'set(?:-option|-window-option|w)?';
const NAME = String.raw`[@a-z][\w-]*(?:\[\d+\])?`;

/** Commands in braces, which may nest and hold any lines. */
const braces = (depth: number): string =>
  depth === 0 ? '(?!)' : String.raw`\{[^{}]*(?:${braces(depth - 1)}[^{}]*)*\}`;
const QUOTED = String.raw`${quotedLines('"')}|'[^']*'`;
const WORD = String.raw`(?!#)(?:[^ \t\r\n"'\\;{}]+|;(?=[^ \t\r\n])|\\[^\r\n]|${QUOTED}|${braces(5)})+`;
const KEY = String.raw`(?:-[nr]+[ \t]+|-[nr]*[TtN][ \t]*(?:${QUOTED}|[^\s"']+)[ \t]+)*(?:[{}](?!\S)|${WORD})`;

const inlineComments = { markers: '#', where: 'after-blank' } as const;
const value = quotedWord({ stops: ';{}', special: '"\\$~`', letters: 'nrt' });
const flagged = wordsLabel(new RegExp(String.raw`${SET}(?:[ \t]+-[A-Za-z]+)*[ \t]+${NAME}`));
const CONDITION = String.raw`[ \t]+(?:#${braces(5)}|${WORD})`;

export const syntax = (): Syntax =>
  commands({
    inlineComments,
    setter: {
      command: new RegExp(String.raw`${SET}[ \t]+(?:-[wq]+[ \t]+)?-[wq]*[gs][gswq]*[ \t]+(?:-[gwq]+[ \t]+)?`),
      written: 'set -g ',
      name: new RegExp(NAME),
      value,
    },
    statements: [setting(flagged, foldedGap, value, endOfLine(inlineComments))],
    definition: new RegExp(String.raw`bind(?:-key)?[ \t]+${KEY}`),
    keywords: `
      ${SET} (?:un)?bind(?:-key)? source(?:-file)? run(?:-shell)? if(?:-shell)? set(?:env|-environment|-hook)
      new(?:w|-session|-window)? split(?:w|-window) select(?:[lpw]|-layout|-pane|-window) send(?:-keys)?
      attach(?:-session)? display(?:-message)?`,
    rest: foldedWords(WORD, 'arguments whose quotes are closed'),
    enclosures: [
      {
        header: new RegExp(`%if${CONDITION}`),
        branch: new RegExp(`%else|%elif${CONDITION}`),
        close: /%endif/,
        closer: '%endif',
      },
    ],
    review: noteIncludes('source(?:-file)?'),
    // Quotes and braces may hold further lines here too, and one that is never closed is an error.
    code: codeLines(new RegExp(String.raw`(?!%endif)${WORD}(?:[ \t;]|\\${EOL}|${WORD}|#[^\r\n]*)*`)),
    // Plugins read their options when they are run.
    order: [{ adding: /^@/, above: /^run(?:-shell)? / }],
    usual: /^(?:set\S* +-|(?:un)?bind(?:-key)? +(?:-|(?:[CMS]-\S+|\S{1,3})(?: |$))|(?:source|run|if)\S* +["'~/-])/,
  });

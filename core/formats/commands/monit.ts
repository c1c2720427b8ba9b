// monitrc (monit(1), "Control file"). Monit does not mind line ends: a statement runs up to the keyword of the next.
// Each `check` is a section, as are the two `set` statements that are lists of options. Values are shown as written.
import {
  codeLines,
  endOfLine,
  entries,
  EOL,
  foldedWords,
  noteIncludes,
  script,
  setting,
  wordsLabel,
} from '../../grammar/index.js';
import { choice, commentLine, indent, type Lens, separator, sequence, skip, tolerated } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'monit',
  label: 'Monit',
  fileName: 'monitrc',
  names: /monitrc$|^monit\.conf$/,
  paths: /\/monit(?:\.d|\/conf(?:\.d|-\w+))\/[^/]+$/,
  lines: /^\s*[a-z]+\b(?!\s*=)|^\s/,
  signs: /^\s*check (?:process|file|filesystem|directory|host|program) \S+ (?:with|path|matching)\b/,
} as const satisfies FormatAbout;

const TOP = String.raw`(?:set|check|include)[ \t]`;
const IN_CHECK = String.raw`(?:start|stop|restart)(?:[ \t]+program)?|depends(?:[ \t]+on)?|if|group|mode|every|not[ \t]+every|alert|noalert|onreboot|(?:with[ \t]+)?(?:pidfile|path|address|matching|interface)`;
const IN_SET = String.raw`(?:with[ \t]+)?(?:port|unixsocket|ssl|pemfile)|(?:use[ \t]+)?address|allow|signature|basedir|slots`;

const QUOTED = String.raw`"[^"\r\n]*"|'[^'\r\n]*'`;
const BRACES = String.raw`\{[^{}]*\}`;
const WORD = String.raw`(?!#)(?:[^ \t\r\n"'{}]+|${QUOTED}|${BRACES})+`;

const end = endOfLine({ markers: '#', where: 'after-blank' });
const between = separator(/[ \t]*=[ \t]*|[ \t]+/, ' ', 'a blank and a value');

/** A statement that goes on over the lines that start with none of `next`. A sentence below a commented-out one is no part of it. */
function statement(keyword: string, next: string): Lens {
  const breaks = String.raw`(?:[ \t]*(?:#[^\r\n]*)?${EOL})+[ \t]*(?![\s#]|[A-Z][a-z]|${next})`;
  return setting(
    wordsLabel(new RegExp(String.raw`(?:${keyword})(?![\w-])`)),
    between,
    foldedWords(WORD, 'a value', breaks),
    end,
  );
}

/** A section's first statement may stand on the line of its header. */
function section(header: string, keywords: string): Lens {
  const lines = [commentLine('#'), statement(keywords, String.raw`${TOP}|(?:${keywords})(?![\w-])`)];
  const body = entries(lines, { until: skip(new RegExp(String.raw`[ \t]*${TOP}`)), indent: '    ' });
  return sequence(indent, wordsLabel(new RegExp(header)), choice(end, tolerated(/(?=[ \t]+[a-z])/)), body);
}

export const syntax = (): Syntax =>
  script(
    [
      section(String.raw`check[ \t]+[a-z]+[ \t]+${WORD}`, IN_CHECK),
      section(String.raw`set[ \t]+(?:httpd|eventqueue)\b`, IN_SET),
      statement(String.raw`set[ \t]+[a-z-]+|include`, TOP),
      // A file that is included may hold the statements of a check that began in another.
      statement(IN_CHECK, String.raw`${TOP}|(?:${IN_CHECK})(?![\w-])`),
    ],
    {
      code: codeLines(/[^\s{][^\r\n{]*/),
      review: noteIncludes('include'),
      usual: /^(?:set|check|include|if|start|stop|allow|group|depends|alert) /,
    },
  );

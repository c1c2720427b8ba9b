// logrotate.conf(5). A block's header is its log files. A script is one value, without `endscript` and its indent.
import { braces, type CommentStyle, headerOf, rawQuotes, REST, spaceIn, textCodec } from '../../grammar/index.js';
import { label, separator, sequence, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import { indentAt, splitLines } from '../../text/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'logrotate',
  label: 'logrotate',
  fileName: 'logrotate.conf',
  extensions: 'logrotate',
  names: /^logrotate\.conf$/,
  paths: /\/logrotate\.d\/[^/]+$/,
  signs: /^\s*(?:rotate \d+|missingok|notifempty|delaycompress|copytruncate|endscript)$/,
} as const satisfies FormatAbout;

const comments: CommentStyle = { line: ['#'], afterBlank: true };
const SCRIPTS = String.raw`(?:(?:pre|post)rotate|(?:first|last)action|preremove)\b`;
const PATH = String.raw`"[^"\r\n]*"|'[^'\r\n]*'|[/~*$.](?:\$?\{[\w,]+\}|[^\s{}])*`;

/** Without a bound, a long list that no brace follows would be read again from each of its lines. */
const PATHS = new RegExp(String.raw`(?:${PATH})(?:(?=\s)${spaceIn(comments)}(?:${PATH})){0,300}`);

const marginOf = (lines: readonly string[]): string => indentAt(lines.find((line) => line.trim() !== '') ?? '', 0);
const linesOf = (script: string): string[] => splitLines(script).slice(1, -1);

const script = token(
  new RegExp(String.raw`[ \t]*(?=[\r\n])[^]*?[\r\n][ \t]*endscript\b`),
  textCodec(
    (text) => {
      const [lines, margin] = [linesOf(text), marginOf(linesOf(text))];
      const shared = lines.every((line) => line === '' || line.startsWith(margin));
      return lines.map((line) => (shared ? line.slice(margin.length) : line)).join('\n');
    },
    (value, { old, indent, eol }) =>
      [marginOf(linesOf(old)) || indent + indent, ''].map((margin) => {
        const lines = value.split('\n').map((line) => line && margin + line);
        return ['', ...lines, splitLines(old).at(-1) || `${indent}endscript`].join(eol);
      }),
  ),
  'a script that ends in "endscript"',
);

export const syntax = (): Syntax =>
  braces({
    comments,
    name: label(new RegExp(`(?!${SCRIPTS}|endscript)[a-z]+`), undefined, 'a directive'),
    separator: separator(/[ \t]*=[ \t]*|[ \t]+/, ' '),
    value: token(new RegExp(`(?![#}=])${REST}`)),
    flags: true,
    unmarked: true,
    names:
      /^(?:(?:no|delay)?(?:compress|create|copy|dateext|mail|olddir|missingok)\w*|(?:dai|week|month|year)ly|rotate|(?:max|min)?size|maxage|su|notifempty|sharedscripts)$/,
    others: [sequence(label(new RegExp(SCRIPTS)), script)],
    ending: { by: 'line' },
    header: headerOf(PATHS, {
      quotings: [rawQuotes('"'), rawQuotes("'")],
    }),
    includes: 'include',
    // A global directive counts only for the logs below it.
    order: [{ adding: /^(?!include )[a-z]+ /, above: /^(?:include |[^a-z])/ }],
  });

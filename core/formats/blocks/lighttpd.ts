// lighttpd ("Configuration File Syntax"). Parentheses hold a list, or a map if its first entry has `=>`. A condition is
// a block whose key keeps its quotes.
import {
  braces,
  type CommentStyle,
  either,
  guardedQuotes,
  headerOf,
  keywordWith,
  phraseOf,
  quotableName,
  scalarOf,
  spaceIn,
} from '../../grammar/index.js';
import { label, separator } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'lighttpd',
  label: 'lighttpd',
  fileName: 'lighttpd.conf',
  paths: /\/lighttpd(?:\/.*|[^/]*)\.conf$/,
  signs:
    /^\s*(?:\$(?:HTTP|SERVER)\["|(?:server\.document-root|(?:dir-listing|accesslog|index-file)\.[a-z-]+)\s*=|[a-z-]+\.[a-z-]+\s*\+?=\s*\((?:\s*"|$))/,
} as const satisfies FormatAbout;

const comments: CommentStyle = { line: ['#'] };
const quotings = [guardedQuotes('"', { lines: true })];
const STRING = quotings[0]!.pattern;
const space = spaceIn(comments);

const value = scalarOf(
  phraseOf({ comments, strings: [STRING, String.raw`\+${space}`], stops: '",=+{}', brackets: '()' }),
  {
    quotings,
    bare: /^\d+$/,
    isCode: (text) => !/^\d+$/.test(text),
  },
);
const CONDITION = String.raw`\$\w+[ \t]*\[[ \t]*${STRING}[ \t]*\][ \t]*[=!][=~^$][ \t]*(?:${STRING}|[\w.]+)(?:[ \t]*\+[ \t]*(?:${STRING}|[\w.]+))*`;
const ending = { by: 'comma' } as const;

export const syntax = (): Syntax =>
  braces({
    comments,
    name: label(/[A-Za-z][\w.-]*/),
    separator: separator(/[ \t]*[+:]?=(?!>)(?:\s*(?=[("])|[ \t]*)/, ' = ', '"="'),
    value,
    ending: { by: 'line' },
    header: headerOf(new RegExp(String.raw`(?:(?:else\s*)?(?:(?:els?)?if\s+)?)${CONDITION}|else|global`), {
      quotings,
      asWritten: /^/,
    }),
    map: {
      brackets: '()',
      only: `(?=${space}(?:${STRING}|[\\w.]+)${space}=>)`,
      name: quotableName(new RegExp(either(STRING, String.raw`[\w.]+`)), quotings, /$^/),
      separator: separator(/\s*=>\s*/, ' => ', '"=>"'),
      ending,
    },
    lists: [{ brackets: '()', ending }],
    examples: { map: '"a" => 1' },
    others: [keywordWith('include_shell include', value)],
    includes: 'include include_shell',
    setOnce: true,
    indent: '\t',
  });

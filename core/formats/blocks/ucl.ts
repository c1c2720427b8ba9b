// UCL, the syntax of rspamd and of FreeBSD's pkg. A macro such as `.include` is a setting, with its options in its key.
import {
  braces,
  codeLines,
  type CommentStyle,
  either,
  guardedQuotes,
  headerOf,
  heredoc,
  jsonQuotes,
  patternsOf,
  quotableName,
  run,
  scalarOf,
  series,
} from '../../grammar/index.js';
import { label, separator, sequence } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'ucl',
  label: 'UCL (rspamd)',
  fileName: 'rspamd.conf',
  extensions: 'ucl',
  names: /^rspamd\.conf|^worker-\w+\.inc$/,
  paths: /\/rspamd\/.*\.(?:conf|inc)$/,
  signs: /^\s*\.include\(|\$\{?(?:DBDIR|(?:LOCAL_)?CONFDIR)\b.*";$/,
  guess: {
    typical: /^\s*\w+ = (?:.*;|\{)\s*(?:#.*)?$/,
    share: 0.1,
    never: /^(?:\$|(?:var|let|const|return|import|local) )/,
  },
} as const satisfies FormatAbout;

const comments: CommentStyle = { line: ['#'], block: true };
const quotes = [jsonQuotes(), guardedQuotes("'", { lines: true })];
const quotings = [...quotes, heredoc({ opener: '<<', finalBreak: false, margin: () => '' })];
const NAME = either(...patternsOf(quotes), String.raw`[\w/\xaa-\uffff][\w./\xaa-\uffff-]*`);
const BARE = String.raw`(?!["'=:]|<<)${run(String.raw`\$\{\w+\}`, String.raw`[^\s#;,{}[\]/]`, String.raw`/(?!\*)`)}`;

const value = scalarOf(new RegExp(either(...patternsOf(quotings), BARE)), {
  quotings,
  bare: /^(?:-?\d+(?:\.\d+)?(?:[kmg]b?|ms|min|[shdwy])?|true|false)$/i,
  staysBare: /^[\w./:-]+$/,
});
const macro = sequence(label(/\.\w+(?:[ \t]*\([^()\r\n]*\))?/), separator(/[ \t]*/, ' '), value);

export const syntax = (): Syntax =>
  braces({
    comments,
    name: quotableName(new RegExp(NAME), quotes, /^\w[\w.-]*$/),
    separator: separator(/[ \t]*[=:](?:\s*(?=[{["])|[ \t]*)|[ \t]+|(?=\[)/, ' = ', '"="'),
    value,
    ending: { by: 'line', marks: ',;', usual: true },
    header: headerOf(new RegExp(series(NAME)), {
      quotings: quotes,
      quotesAfter: (before, word) => before !== '' || !/^\w[\w.-]*$/.test(word),
    }),
    map: { brackets: '{}' },
    lists: [{ brackets: '[]', ending: { by: 'line', marks: ',' } }],
    others: [macro],
    otherLines: [codeLines(/\{=.*=\}.*/)],
    includes: String.raw`\.(?:try_)?include.*`,
    wrapped: true,
  });

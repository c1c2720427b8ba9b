// syslog-ng.conf(5). In `name(arguments);` the arguments are the value. A statement of another form, such as a filter with
// `and`, has the key `expression` and is shown as written.
import {
  braces,
  type CommentStyle,
  escapedQuotes,
  headerOf,
  patternsOf,
  phraseOf,
  rawQuotes,
  REST,
  scalarOf,
  spaceIn,
} from '../../grammar/index.js';
import { choice, label, newline, optional, sequence, skip, trailing } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'syslog-ng',
  label: 'syslog-ng',
  fileName: 'syslog-ng.conf',
  names: /^syslog-ng.*\.conf$/,
  paths: /\/syslog-ng\/.*\.conf$/,
  signs: /^(?:@version: ?\d|@(?:define|module) |(?:source|destination|filter) [sdf]_\w+\s*\{|log\s*\{\s*source)/,
} as const satisfies FormatAbout;

const comments: CommentStyle = { line: ['#'] };
const quotings = [escapedQuotes('"', { letters: 'nrt', lines: true }), rawQuotes("'", { lines: true })];
const phrase = { comments, strings: patternsOf(quotings), stops: `"';{}`, brackets: '()' };
const space = spaceIn(comments);
const EXPRESSION = 'expression';

const bare = /^(?:[\w.-]*|`\w+`)$/;
const argumentsOfCall = scalarOf(optional(phraseOf({ ...phrase, brackets: '(){}', continues: 'always' })), {
  quotings,
  bare,
  staysBare: (value, { old = '' }) => /[\s,(]/.test(old) || /^\w+(?:(?:, ?| ?\.\. ?)\w+)+$/.test(value),
  splits: true,
});
const call = sequence(
  label(new RegExp(String.raw`(?!(?:not|${EXPRESSION})\b)[\w.-]+`)),
  skip(new RegExp(String.raw`[ \t]*\(${space}`), '(', { role: 'comment' }),
  argumentsOfCall,
  skip(new RegExp(String.raw`${space}\)(?!${space}(?:and|or)\b)`), ')', { role: 'comment' }),
);
const pragma = sequence(
  label(/@[\w-]+/),
  choice(skip(/(?<=@version):?[ \t]*/, ': ', { role: 'tolerated' }), skip(/:?[ \t]*/, ' ', { role: 'comment' })),
  scalarOf(new RegExp(REST), { quotings, bare: (_, { label }) => label !== '@include' }),
  trailing(/[ \t]*/),
  newline,
);

export const syntax = (): Syntax =>
  braces({
    comments,
    name: label(/(?:)/, { decode: () => EXPRESSION, encode: () => '' }),
    separator: skip(/(?:)/),
    value: scalarOf(phraseOf({ ...phrase, continues: 'always' }), { quotings: [], bare: true }),
    others: [call],
    wholeLines: [pragma],
    ending: { by: 'semicolon' },
    header: headerOf(phraseOf({ ...phrase, continues: 'indent' }), { quotings, asWritten: /\(/ }),
    afterBlock: { by: 'blank', marks: ';', usual: true },
    includes: '@include',
  });

// HOCON, as Lightbend Config specifies it. A dotted key is one key. A value with a substitution is shown as written.
import {
  braces,
  type CommentStyle,
  JSON_LITERALS,
  jsonQuotes,
  keywordWith,
  phraseOf,
  quotableName,
  type Quoting,
  rawQuotes,
  scalarOf,
  spaceIn,
  wordsPattern,
} from '../../grammar/index.js';
import { separator } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'hocon',
  label: 'HOCON',
  fileName: 'application.conf',
  extensions: 'hocon',
  names: /^(?:application|reference)(?:[.-]\w+)?\.conf$/,
  mayOpenWith: /^\{/,
  signs: /[=:] *\$\{\?\w+\}|^(?:akka|pekko|play|ktor|slick)(?:\.[\w.-]+ *[={]| \{)|^include (?:required|classpath)\(/,
  guess: { typical: /^[a-z][\w.-]* *=? *\{$/, never: /;$/ },
} as const satisfies FormatAbout;

const comments: CommentStyle = { line: ['#', '//'] };
const string = jsonQuotes();
const long: Quoting = { ...rawQuotes('"""', { lines: true }), pattern: '"""[^]*?"{3,}' };
const strings = [long.pattern, `(?!""")${string.pattern}`];
const SUBSTITUTION = /\$\{|^[[{]|"/;

const name = quotableName(
  new RegExp(wordsPattern({ comments, strings, stops: '"{}[]:=,+$' }).source),
  [string],
  /^[\w.-]+$/,
);
const value = scalarOf(phraseOf({ comments, strings, stops: '",', brackets: '{}[]' }), {
  quotings: [string, long],
  staysBare: /^[\p{L}\d_./%-]+(?: [\p{L}\d_./%-]+)*$/u,
  literals: JSON_LITERALS,
  isCode: (text) => SUBSTITUTION.test(text),
});
const ending = { by: 'line', marks: ',' } as const;
const included = scalarOf(new RegExp(String.raw`(?:\w+\( *)*${string.pattern}(?: *\))*`), {
  quotings: [string],
  staysBare: true,
});

export const syntax = (): Syntax =>
  braces({
    comments,
    leaves: 'typed',
    name,
    separator: separator(
      new RegExp(String.raw`[ \t]*(?:\+?=|:)(?:${spaceIn(comments)}(?=["[{])|[ \t]*)`),
      ' = ',
      '"="',
    ),
    value,
    ending,
    header: name,
    map: { brackets: '{}' },
    lists: [{ brackets: '[]', ending }],
    others: [keywordWith('include', included)],
    includes: 'include',
    wrapped: true,
    setOnce: true,
    indent: '  ',
  });

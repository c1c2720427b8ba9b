// libconfig's syntax, which picom, Shairport Sync and others use. Arrays and lists both read as lists.
import {
  braces,
  type CommentStyle,
  either,
  endingOf,
  escapedQuotes,
  keywordWith,
  scalarOf,
  series,
  spaceIn,
} from '../../grammar/index.js';
import { label, separator, sequence } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'libconfig',
  label: 'libconfig',
  fileName: 'picom.conf',
  names: /^\.?(?:picom|compton|shairport-sync|sslh|janus.*)\.(?:conf|j?cfg)$/,
  signs: /^(?:shadow|fade|corner)-[a-z-]+ = .*;$/,
  guess: { typical: /^[})]+;$/, never: /^\s*(?:var|let|const|export|module)\b/ },
} as const satisfies FormatAbout;

const comments: CommentStyle = { line: ['#', '//'], block: true };
const quotings = [escapedQuotes('"', { letters: 'nrtf', lines: true })];
const value = scalarOf(new RegExp(either(series(quotings[0]!.pattern, String.raw`\s*`), String.raw`[\w.+-]+`)), {
  quotings,
  bare: /^(?:[+-]?(?:\d*\.?\d+(?:e[+-]?\d+)?|0x[\da-f]+)L?|true|false)$/i,
});
const commas = { by: 'comma' } as const;

export const syntax = (): Syntax =>
  braces({
    comments,
    name: label(/[A-Za-z*][\w*-]*/),
    separator: separator(new RegExp(String.raw`[ \t]*[=:](?:${spaceIn(comments)}(?=[{[("])|[ \t]*)`), ' = ', '"="'),
    value,
    ending: { by: 'blank', marks: ';', usual: true },
    map: { brackets: '{}' },
    lists: [
      { brackets: '[]', flat: true, ending: commas },
      { brackets: '()', ending: commas },
    ],
    wholeLines: [sequence(keywordWith('@include', value), endingOf({ by: 'line' }, comments))],
    includes: '@include',
    setOnce: true,
    indent: '  ',
  });

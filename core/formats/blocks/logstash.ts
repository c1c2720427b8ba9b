// A Logstash pipeline ("Structure of a pipeline"). Plugins and conditions are blocks. By default Logstash reads no escapes
// in strings, so a backslash is shown as it stands.
import {
  braces,
  type CommentStyle,
  either,
  headerOf,
  NUMBER_OR_BOOLEAN,
  patternsOf,
  quotableName,
  quotedLines,
  rawQuotes,
  scalarOf,
} from '../../grammar/index.js';
import { separator } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'logstash',
  label: 'Logstash',
  fileName: 'logstash.conf',
  paths: /logstash(?:\/.*|[^/]*)\.conf$/,
  opening: /^input\s*\{\s*(?:beats|file|stdin|tcp|udp|http|kafka|jdbc|syslog)\s*\{/,
  signs: /^(?:filter|output) ?\{$|^\s*(?:hosts|codec|match|port|path) +=> [^;]*[^,;]$/,
} as const satisfies FormatAbout;

const comments: CommentStyle = { line: ['#'] };
const quotings = ['"', "'"].map((quote) => ({ ...rawQuotes(quote), pattern: quotedLines(quote) }));
const STRING = either(...patternsOf(quotings));
const WORD = new RegExp(either(STRING, String.raw`[\w.@-]+|\$\{[^{}\r\n]*\}`));
const TERM = either(STRING, String.raw`[=!]~\s*/(?:[^/\\\r\n]|\\.)*/`, String.raw`[^\s{}"'#]`);
const CONDITION = String.raw`(?:else\s+)?if(?![\w-]|\s*=>)(?:\s*${TERM})+`;
const separated = separator(/\s*=>\s*/, ' => ', '"=>"');
const ending = { by: 'blank' } as const;

export const syntax = (): Syntax =>
  braces({
    comments,
    name: quotableName(WORD, quotings, /^[\w-]+$/),
    separator: separated,
    value: scalarOf(WORD, { quotings, bare: NUMBER_OR_BOOLEAN, staysBare: /^[A-Za-z_]\w+$/ }),
    ending,
    header: headerOf(new RegExp(String.raw`${CONDITION}|(?:codec[ \t]*=>[ \t]*)?[\w-]+`), { quotings, asWritten: /^/ }),
    map: { brackets: '{}', name: quotableName(WORD, quotings, /$^/), ending },
    lists: [{ brackets: '[]', ending: { by: 'comma' } }],
    isBlock: (key, parent) =>
      key.includes(' ') || parent === undefined || /^(?:input|filter|output|else|if)\b/.test(parent),
    setOnce: true,
    indent: '  ',
  });

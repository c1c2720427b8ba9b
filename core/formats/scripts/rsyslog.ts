// rsyslog.conf(5) and syslog.conf: `$Directives`, a selector with its action, and objects such as `module(…)`, each a
// map of its parameters. A condition or a ruleset in braces is a section. All else is kept as code.
import {
  codeLines,
  endOfLine,
  EOL,
  escapeAll,
  escapedWord,
  foldedGap,
  foldedWords,
  joinWords,
  noteIncludes,
  quoted,
  quotedLines,
  script,
  setting,
  SPACE_AND_COMMENTS,
  textCodec,
  unescapeLetter,
  wordsLabel,
} from '../../grammar/index.js';
import { choice, indent, label, list, multimap, sequence, separator, skip, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'rsyslog',
  label: 'rsyslog',
  fileName: 'rsyslog.conf',
  names: /^r?syslog\.conf$/,
  paths: /\/rsyslog\.d\/[^/]+$/,
  lines: /^\s|^(?:[$:&})*]|\w+\s*\(|[a-z][\w,]*\.\S+\s|(?:if|else|stop|call|set|then)\b)/,
  signs:
    /^(?:(?:module|input|template|action)\((?:load|type|name)=|\$(?:ModLoad|AddUnixListenSocket|template) |:\w+, *!?\w+, *"|if \$\w+ .*then\b|[a-z*][\w,]*\.[*a-z]\S*\s+(?:-?\/var\/log|@))/,
  punctuated: true,
} as const satisfies FormatAbout;

const inlineComments = { markers: '#', where: 'after-blank' } as const;
const end = endOfLine(inlineComments);
const space = (pattern: string, written: string) => skip(new RegExp(pattern), written);
const SPACE = `(?:${SPACE_AND_COMMENTS})`;

const string = token(
  new RegExp(quotedLines('"')),
  textCodec(
    (text) =>
      /\\[\dx]/.test(text.replaceAll('\\\\', ''))
        ? undefined
        : text.slice(1, -1).replace(/\\([^])/g, (_, letter: string) => unescapeLetter(letter, 'nrtb')),
    (value) => [`"${escapeAll(value, /["\\\n\r\t]/g)}"`],
  ),
  'a string in double quotes',
);
const strings = sequence(
  space(String.raw`\[${SPACE}?`, '['),
  list(string, { separator: space(`${SPACE}?,${SPACE}?`, ', '), min: 1 }),
  space(String.raw`${SPACE}?\]`, ']'),
);
const parameter = sequence(
  label(/[A-Za-z][\w.-]*/, undefined, 'a parameter'),
  separator(/[ \t]*=[ \t]*/, '='),
  choice(string, strings),
);
const parameters = sequence(
  space(String.raw`[ \t]*\(${SPACE}?`, '('),
  multimap(parameter, { separator: space(SPACE, ' ') }),
  space(String.raw`${SPACE}?\)`, ')'),
);

const OBJECTS =
  'module|input|global|main_queue|template|action|include|parser|timezone|lookup_table|dyn_stats|constant|property';
const PRIORITY = String.raw`(?:\*|[a-z][a-z\d,]*)\.!?=?(?:\*|[a-z]+)`;
const SELECTOR = String.raw`${PRIORITY}(?:[;,](?:\\${EOL}[ \t]*)?${PRIORITY})*;?`;
const FILTER = String.raw`:[\w$!.-]+[ \t]*,[ \t]*!?\w+[ \t]*,[ \t]*${quoted('"')}`;
const CONDITION = String.raw`if[ \t(](?:(?!\bthen\b)[^{}]){0,2000}then`;

const joined = textCodec(
  (text) => joinWords(text.replace(/\\[\r\n]\s*/g, '')),
  (key) => [key],
);
const filter = label(new RegExp(`${SELECTOR}|${FILTER}|${CONDITION}|&`), joined, 'a selector');
const rest = foldedWords(String.raw`(?![#{]|action\()(?:${quoted('"')}|${escapedWord('"')})+`, 'a value');

const COMMENT = String.raw`#[^\r\n]*(?![^\r\n])`;
const brackets = (depth: number): string =>
  depth === 0
    ? '(?!)'
    : String.raw`\((?:[^()"'#]|${quotedLines('"')}|'[^'\r\n]*'|${COMMENT}|${brackets(depth - 1)})*\)`;
/** What is kept as code goes on to the bracket that closes it, and a condition to its `then`. */
const CODE = String.raw`(?:${CONDITION}|(?!if[ \t(]))(?:${quoted('"')}|${COMMENT}|${brackets(4)}|\\${EOL}|[^\r\n(])*`;

export const syntax = (): Syntax =>
  script(
    [
      setting(label(/\$[A-Za-z]\w*/, undefined, 'a $Directive'), foldedGap, rest, end),
      sequence(indent, label(new RegExp(OBJECTS, 'i'), undefined, 'an object'), parameters, end),
      sequence(indent, filter, foldedGap, 'action', parameters, end),
      sequence(indent, filter, foldedGap, rest, end),
    ],
    {
      inlineComments,
      otherLines: [codeLines(/\/\*[^]*?(?:\*\/|$(?![^]))[^\r\n]*/)],
      enclosures: [
        {
          header: new RegExp(
            String.raw`${CONDITION}|else(?:[ \t]+${CONDITION})?|${SELECTOR}|${FILTER}|(?:ruleset|template)[ \t]*\([^()\r\n]*\)`,
          ),
          opener: skip(/\s*\{/, ' {'),
          branch: {
            start: /\}[ \t]*else\b/,
            line: sequence(
              space(String.raw`\}[ \t]*`, '} '),
              wordsLabel(new RegExp(String.raw`else(?:[ \t]+${CONDITION})?`)),
              skip(/[ \t]*\{/, ' {'),
              end,
            ),
          },
          close: /\}(?![ \t]*else\b)/,
          closer: '}',
        },
      ],
      code: codeLines(new RegExp(String.raw`(?=\S)${CODE}`)),
      review: noteIncludes('\\$IncludeConfig include'),
      order: [
        { adding: /^(?:module|\$ModLoad) /, above: /^(?:input|action|\S*\.\S*) / },
        { adding: /^(?::|if |\S*\.)/, above: /^\*\.\* (?:stop|~)$/ },
      ],
      usual: new RegExp(
        String.raw`^(?:\$[A-Za-z]\w* |(?:${OBJECTS})\(|${SELECTOR}\s+[-/@:|*~]|${FILTER}|& *(?:stop|~))`,
      ),
    },
  );

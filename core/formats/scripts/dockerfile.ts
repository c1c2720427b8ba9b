// The Dockerfile reference. Each instruction is an entry whose arguments are shown as written. A variable or a label
// has its name in the key, as `ENV PORT`; an instruction that sets several is a map of them. Comments are whole lines.
// An instruction with a here-document is kept as code, and so is a file that changes the escape character.
import {
  aboveItsUses,
  codeLines,
  dollarsInWords,
  EOL,
  foldedWords,
  plainEnd,
  quotedWord,
  script,
  wordsLabel,
} from '../../grammar/index.js';
import { constant, indent, label, multimap, separator, sequence, skip } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'dockerfile',
  label: 'Dockerfile',
  fileName: 'Dockerfile',
  extensions: 'dockerfile containerfile',
  names: /^(?:docker|container)file(?![\w.-]*ignore$)\b/,
  opening: /^(?:ARG .*\n)*FROM +(?:--\S+ +)?\S+(?: +[Aa][Ss] +\S+)?\n[A-Z]+ /,
} as const satisfies FormatAbout;

const INSTRUCTIONS =
  'ADD|ARG|CMD|COPY|ENTRYPOINT|ENV|EXPOSE|FROM|HEALTHCHECK|LABEL|MAINTAINER|ONBUILD|RUN|SHELL|STOPSIGNAL|USER|VOLUME|WORKDIR';

/** After a final backslash, comment lines and empty ones are skipped. */
const BREAK = String.raw`[ \t]*(?:\\[ \t]*${EOL}(?:[ \t]*(?:#[^\r\n]*)?${EOL})*[ \t]*)+(?![ \t#])`;
const WORD = String.raw`(?:[^ \t\r\n\\]+|\\(?![ \t]*(?:[\r\n]|$)))+`;
const HERE_DOCUMENT = String.raw`(?:RUN|COPY|ADD)[ \t](?:[^\r\n<\\]|\\${EOL}?|<(?!<))*<<-?["']?([A-Za-z_]\w*)[^\r\n]*(?:${EOL}(?!\t*\1(?![^\r\n]))[^\r\n]*)*${EOL}\t*\1`;

const between = separator(new RegExp(String.raw`${BREAK}|[ \t]+`), ' ', 'a blank and arguments');
const SETS = '(?:ARG|ENV|LABEL)';
const NAME = String.raw`(?:[\w.:/@-]+|"[\w.:/@-]+")`;
const value = quotedWord({ stops: '', special: '"\\$' }, true);
const pair = sequence(label(new RegExp(NAME), undefined, 'a name'), '=', value);
const variable = wordsLabel(new RegExp(String.raw`${SETS}[ \t]+${NAME}`, 'i'));
const rest = foldedWords(WORD, 'arguments', BREAK);

export const syntax = (): Syntax =>
  script(
    [
      sequence(indent, variable, '=', value, plainEnd),
      sequence(indent, wordsLabel(new RegExp(String.raw`ARG[ \t]+${NAME}`, 'i')), constant(null), plainEnd),
      sequence(indent, label(new RegExp(SETS, 'i')), between, multimap(pair, { separator: between, min: 1 }), plainEnd),
      // The older way to write one variable.
      sequence(indent, variable, skip(/[ \t]+/, ' ', { role: 'tolerated' }), rest, plainEnd),
      sequence(
        indent,
        label(new RegExp(String.raw`(?:${INSTRUCTIONS})\b`, 'i'), undefined, 'an instruction'),
        between,
        rest,
        plainEnd,
      ),
    ],
    {
      otherLines: [codeLines(/#[ \t]*escape[ \t]*=[ \t]*`[^]*/i), codeLines(new RegExp(HERE_DOCUMENT, 'i'))],
      code: false,
      looksFar: /<<-?["']?[A-Za-z_]/,
      // Only an ARG may stand above the first FROM.
      order: [aboveItsUses(/^ARG (\w+)/), aboveItsUses(/^ENV (\w+)/, /^(?:FROM|ARG) /)],
      expansion: dollarsInWords(/["\\]/g, ([key = '']) => new RegExp(`^${SETS}`, 'i').test(key)),
      usual: new RegExp(`^(?:${INSTRUCTIONS}) `),
    },
  );

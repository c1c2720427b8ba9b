// go.mod and go.work ("Go Modules Reference"). A block such as `require ( … )` is a section. Outside one, a directive
// that names a module has it in its key. `// indirect` is a comment, and stays.
import { entries, gap, grammar, isRecord, series, wordsLabel } from '../../grammar/index.js';
import {
  choice,
  commentLine,
  constant,
  indent,
  label,
  type Lens,
  mistake,
  newline,
  separator,
  sequence,
  skip,
  token,
  trailing,
} from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'go-mod',
  label: 'go.mod',
  fileName: 'go.mod',
  names: /^go\.(?:mod|work)$/,
  opening: /^module \S+\ngo \d/,
} as const satisfies FormatAbout;

const WORD = String.raw`(?!//|=>)(?:"[^"\r\n]*"|(?:[^\s"()/=]|/(?!/)|=(?!>))+)`;
const end = sequence(trailing(/[ \t]*(?:\/\/[^\r\n]*)?/), newline);
const words = token(new RegExp(series(WORD)), undefined, 'a value');
const version = token(new RegExp(WORD), undefined, 'a version');
const arrow = separator(/[ \t]*=>[ \t]*/, ' => ');
const comment = commentLine('//');

/** What the directives say about one module, with `before` in front of it. */
const replaced = (before: string) =>
  sequence(
    indent,
    wordsLabel(new RegExp(String.raw`${before}${WORD}(?:[ \t]+${WORD})?`), 'a module'),
    arrow,
    words,
    end,
  );
const versioned = (before: string) =>
  sequence(indent, wordsLabel(new RegExp(before + WORD), 'a module'), gap(), version, end);

function block(keywords: RegExp, line: Lens) {
  const close = sequence(indent, ')');
  return sequence(
    sequence(indent, label(keywords), skip(/[ \t]*\(/, ' ('), end),
    entries([line, comment], { until: close, indent: '\t' }),
    choice(sequence(close, end), mistake(/(?:)/, 'This block has no closing ")".')),
  );
}

export const syntax = (): Syntax =>
  grammar(
    entries([
      block(/require|exclude/, versioned('')),
      block(/replace/, replaced('')),
      block(
        /retract|use|tool|ignore|godebug/,
        sequence(indent, wordsLabel(new RegExp(series(WORD))), constant(null), end),
      ),
      versioned(String.raw`(?:require|exclude)[ \t]+`),
      replaced(String.raw`replace[ \t]+`),
      sequence(
        indent,
        label(/module|toolchain|godebug|go|retract|use|tool|ignore/, undefined, 'a directive'),
        gap(),
        words,
        end,
      ),
      comment,
    ]),
    {
      comments: ['//'],
      local: true,
      isSetting: isRecord(/\sv\d+\.\d|=>|^(?:go|toolchain) \S*\d$|^module \S*\/\S*$/, false),
    },
  );

// Git's config files and .gitmodules (git-config(1), "Syntax"). Double quotes may cover any part of a value, and an
// unknown escape is an error. A subsection's key is `remote "origin"`, of which only the first word ignores letter case.
import {
  EOL,
  escapeAll,
  ini,
  lowerFirstWord,
  maybeRun,
  quoted,
  respell,
  textCodec,
  unescapeLetter,
} from '../grammar/index.js';
import { label, token } from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'gitconfig',
  label: 'Git config',
  fileName: '.gitconfig',
  lines: /^\s*(?:\[.+\]|[A-Za-z][A-Za-z\d-]*\s*(?:=|$))/,
} as const satisfies FormatAbout;

const ESCAPE = String.raw`\\(?:[ntb"\\]|${EOL})`;
const QUOTED = String.raw`"[^"\\\r\n]*(?:${ESCAPE}[^"\\\r\n]*)*"`;
const marks = {
  pattern: new RegExp(`(${ESCAPE})`, 'g'),
  read: (mark: string) => (/[\r\n]/.test(mark) ? '' : unescapeLetter(mark[1]!, 'ntb')),
  escape: (text: string) => escapeAll(text, /["\\\n\t\b]/g),
};
const PARTS = new RegExp(String.raw`${QUOTED}|${ESCAPE}|[ \t]+|[^"\\ \t]+`, 'g');

function decode(text: string): string {
  let [value, blanks] = ['', 0];
  for (const part of text.match(PARTS) ?? []) {
    // Blanks outside quotes count only between other parts, and then as spaces.
    if (/^[ \t]/.test(part)) blanks = value === '' ? 0 : part.length;
    else {
      value +=
        ' '.repeat(blanks) + (part.startsWith('"') ? part.slice(1, -1) : part).replace(marks.pattern, marks.read);
      blanks = 0;
    }
  }
  return value;
}

const quoting = textCodec(decode, (value, { old }) => {
  const enclosed = /^"[^]*"$/.test(old);
  const texts = [respell(enclosed ? old.slice(1, -1) : old, value, marks), marks.escape(value)];
  return [...(enclosed ? [] : texts), ...texts.map((text) => `"${text}"`)];
});

const subsection = textCodec(
  (text) => text.replace(/[ \t]+"/, ' "').replace(/\\(.)/g, '$1'),
  (key) => [key.replace(/(?<=^[^"]*").*(?="$)/, (inner) => escapeAll(inner, /["\\]/g))],
);

export const syntax = (): Syntax =>
  ini({
    comments: ['#', ';'],
    inlineComments: { markers: '#;', where: 'anywhere' },
    ignoreCase: lowerFirstWord,
    name: label(/[A-Za-z][A-Za-z\d-]*/),
    value: token(maybeRun(String.raw`[^ \t\r\n"\\#;]+`, ESCAPE, QUOTED), quoting),
    sectionName: label(new RegExp(String.raw`[A-Za-z\d.-]+(?:[ \t]+${quoted('"')})?`), subsection, 'a section name'),
    entryAfterHeader: true,
    indent: '\t',
  });

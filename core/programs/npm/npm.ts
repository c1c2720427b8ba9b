// npm: npmrc(5). Only `=` ends a name, and `#` or `;` starts a comment even inside a word.
import { leadingQuote, maybeRun, textCodec } from '../../grammar/index.js';
import { token } from '../../lens/index.js';
import { cannotHold } from '../../tree/index.js';
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'npm',
  label: 'npm',
  format: 'ini',
  names: /^\.?npmrc$/,
} as const satisfies ProgramAbout;

/** A value in double quotes is a JSON string. In a bare one, a backslash protects `\`, `;` and `#`. */
function decode(text: string): string {
  if (/^'.*'$/.test(text)) return text.slice(1, -1);
  if (!/^".*"$/.test(text)) return text.replace(/\\([\\;#])/g, '$1');
  try {
    return JSON.parse(text) as string;
  } catch {
    return text;
  }
}

const value = token(
  new RegExp(
    String.raw`(?:".*"|'.*')(?=[ \t]*(?![^\r\n]))|${maybeRun(String.raw`[^ \t\r\n;#\\]+`, String.raw`\\[\\;#]?`).source}`,
  ),
  textCodec(decode, (text, { old }) => {
    if (text !== text.trim()) cannotHold('npm takes off the blanks at the ends of a value, even in quotes.');
    const bare = text.replace(/[;#]|\\(?=[\\;#])/g, '\\$&');
    return [
      leadingQuote(old) === "'" && !/["\\]/.test(text) && `'${text}'`,
      leadingQuote(old) === '' && bare,
      JSON.stringify(text),
    ];
  }),
);

export const data: ProgramData<'ini'> = {
  dialect: {
    separators: '=',
    firstSeparator: '=',
    inlineComments: { markers: ';#', where: 'anywhere' },
    value,
    ignoreCase: false,
  },
  duplicates: { wins: 'last', addUp: String.raw`.*\[\]` },
};

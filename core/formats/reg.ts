// Windows Registry files, as regedit exports them. A key is a section. A string is shown without its quotes, and a
// value of another type as written: `dword:0000001f`, `hex(2):25,00`, or `-`, which deletes it.
import {
  codeLines,
  commentedEnd,
  entries,
  EOL,
  escapeAll,
  grammar,
  quoted,
  respell,
  textCodec,
} from '../grammar/index.js';
import { commentLine, indent, label, separator, sequence, skip, token } from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import { cannotHold } from '../tree/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'reg',
  label: 'Windows Registry',
  fileName: 'settings.reg',
  extensions: 'reg',
  opening: /^(?:Windows Registry Editor Version|REGEDIT4)/,
} as const satisfies FormatAbout;

const BREAK = String.raw`\\${EOL}[ \t]*`;
const TYPED = String.raw`-|dword:[\da-f]{1,8}|hex(?:\([\da-f]+\))?:(?:${BREAK})?(?:[\da-f]{1,2}(?:,[ \t]*(?:${BREAK})?[\da-f]{1,2})*,?)?`;
const isTyped = (text: string): boolean => new RegExp(`^(?:${TYPED})$`, 'i').test(text);

const unquote = (text: string): string => text.slice(1, -1).replace(/\\(["\\])/g, '$1');
const quote = (text: string): string => `"${escapeAll(text, /["\\]/g)}"`;

/** A value keeps its type: a string stays one whatever is typed, and no other turns into one. */
const data = textCodec(
  (text) => (text.startsWith('"') ? unquote(text) : text.replace(new RegExp(BREAK, 'g'), '')),
  (value, { old }) => {
    if (old.startsWith('"') || (old === '' && !isTyped(value))) return [quote(value)];
    if (isTyped(value)) return [respell(old, value, { pattern: new RegExp(`(${BREAK})`), read: () => '' }), value];
    return old === '-' ? [quote(value)] : cannotHold('This is no string. Write it as dword:0000001f or hex:01,ff.');
  },
);

/** `@` is the key's default value. */
const name = textCodec(
  (text) => (text === '@' ? text : unquote(text)),
  (key) => [key === '@' ? key : quote(key)],
);

const [end, comment] = [commentedEnd(';'), commentLine(';')];
const value = sequence(
  sequence(indent, label(new RegExp(`@|${quoted('"')}`), name, 'a name in quotes'), separator(/[ \t]*=[ \t]*/, '=')),
  token(new RegExp(`${quoted('"')}|${TYPED}`, 'i'), data, 'a string, a dword or hex bytes'),
  end,
);
const key = sequence(
  sequence(
    indent,
    '[',
    label(/-?HK[^\r\n]*(?=\][ \t]*(?:;|[\r\n]|$))|-?HK[^\r\n]*/i, undefined, 'a key such as HKEY_CURRENT_USER'),
    ']',
    end,
  ),
  entries([value, comment], { until: skip(/[ \t]*\[/) }),
);

export const syntax = (): Syntax =>
  grammar(entries([key, comment, codeLines(/Windows Registry Editor Version [\d.]+[ \t]*|REGEDIT4[ \t]*/)]), {
    comments: [';'],
    ignoreCase: true,
    local: true,
    isSetting: (line) => /^(?:\[-?HK|["@].*=)/.test(line),
  });

// Writes a value in a spelling on which Node's dotenv, python-dotenv, Compose and sh agree, wherever there is one.
import { type Offer, textCodec } from '../../grammar/index.js';
import { withEol } from '../../text/index.js';
import { cannotHold } from '../../tree/index.js';
import { meansReference } from './references.js';

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\' };
/** Escapes that only some readers know. They are shown as written, and a value that has one may go on using it. */
const SHELL_ESCAPES = ['\\$', '\\`', '\\\n'];

function decode(text: string): string {
  if (/^`[^`]*`$|^'/.test(text)) return withEol(text.slice(1, -1), '\n');
  if (!text.startsWith('"')) return text;
  return withEol(text.slice(1, -1), '\n').replace(/\\([nrt"\\])/g, (_, char: string) => ESCAPES[char]!);
}

/** Characters that the file already has bare are known to suit its reader. Others might not suit a shell. */
function bare(value: string, old: string, expands: boolean): Offer {
  const literal = expands ? value.replace(/\$\{[^{}]*\}|\$\([^()]*\)|\$/g, '') : value;
  const risky = literal.match(/[^\p{L}\p{N}_@%+=:,./-]/gu) ?? [];
  const isKnown = (char: string): boolean => !/^["'`]/.test(old) && old.includes(char) && !'$#'.includes(char);
  return risky.every(isKnown) && (!value.endsWith('\\') || old.endsWith('\\')) && value;
}

const firstWord = (text: string): string | undefined => /[^\s`]+/.exec(text)?.[0];

export const quoting = textCodec(decode, (value, { old, eol, label, rest, source = '' }) => {
  const lines = withEol(value, eol);
  const style = /^["'`]/.exec(old)?.[0] ?? '';
  // Compose takes the comment after an empty value for the value.
  if (value === '') return [style === "'" ? "''" : style === '"' || rest?.includes('#') ? '""' : ''];

  const expands = meansReference(value, old, label);
  const known = style === '"' ? SHELL_ESCAPES.filter((escape) => withEol(old, '\n').includes(escape)) : [];
  const plain = known.reduce((text, escape) => text.replaceAll(escape, ''), value);
  const suitsDouble = !plain.includes('`') && (expands || !plain.includes('$'));
  const suitsSingle = !(expands && value.includes('$')) && !/'|\\$/.test(value);

  const single = suitsSingle && !value.includes('\\\\') && `'${lines}'`;
  const double =
    suitsDouble &&
    !/"|\\(?:[nrtabfv'\\$\n]|$)/.test(plain) &&
    `"${old.includes('\\n') ? value.replaceAll('\n', '\\n') : lines}"`;
  // A shell runs what stands in backticks, so they stay only round the same command.
  const ticks = style === '`' && firstWord(value) === firstWord(old) && `\`${lines}\``;
  const unquoted = [ticks, bare(value, old, expands), ...(expands ? [double, single] : [single, double])];
  const agreed = style === '"' ? [double, single] : style === "'" ? [single, double] : unquoted;

  // No spelling suits every reader, so the one is taken that most of them read rightly.
  const escaped = `"${withEol(value.replace(/["\\]/g, '\\$&').replaceAll('\r', '\\r'), eol)}"`;
  // A shell would join the next line to a bare final backslash, and Node would keep the doubled ones.
  const windowsPath = /^[A-Za-z]:\\[\w.\\-]*$/.test(value) && !/^\s*export\s/m.test(source) && value;
  const spellings = [...agreed, windowsPath, suitsSingle && `'${lines}'`, suitsDouble && escaped];
  return spellings.some(Boolean)
    ? spellings
    : cannotHold('No quoting in a .env file keeps "$" or "`" as plain text beside an apostrophe or a final backslash.');
});

// How text is written, between tags and in attributes.
import type { Source } from '../../syntax/index.js';
import { cannotHold, isScalar, type Value } from '../../tree/index.js';
import type { Decoder } from './decoder.js';
import { FORBIDDEN } from './names.js';
import { decoderAt } from './parse.js';

const NAMED: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;', "'": '&apos;' };
const ATOM = /<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>|&[^;&<\s]*;|\s+|[^<&\s]+|[<&]/g;

const reference = (char: string): string => NAMED[char] ?? `&#${char.codePointAt(0)};`;
const isCdata = (atom: string): boolean => atom.startsWith('<![');
const isRemark = (atom: string): boolean => /^<(?:!--|\?)/.test(atom);

function xmlTextOf(value: Value): string {
  if (!isScalar(value)) cannotHold('An attribute or the text of an element holds only text, no list or map.');
  const text = String(value ?? '');
  const forbidden = FORBIDDEN.exec(text)?.[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return forbidden ? cannotHold(`XML has no way to write the character U+${forbidden}.`) : text;
}

/** Readers go by the declared encoding, which may hold less than the one in which the file is saved. */
function canHold(source: Source, text: string): boolean {
  const declared = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)/.exec(source.text.slice(0, 200))?.[1] ?? 'UTF-8';
  if (/^utf/i.test(declared)) return source.canEncode(text);
  const savedAsUnicode = source.canEncode('\u{10000}');
  if (savedAsUnicode || /ascii$/i.test(declared)) return !/[^\0-\x7f]/.test(text);
  return source.canEncode(text) && !(/^(?:iso-8859-1|latin-?1)$/i.test(declared) && /[^\0-\xff]/.test(text));
}

/** `quote` is that of an attribute, or empty between tags. `like` is the text being replaced. */
function escape(text: string, quote: string, like: string, source: Source): string {
  const greater = like.includes('&gt;') || (!like.includes('>') && text.includes('<')) ? '|>' : '|(?<=\\]\\])>';
  const escaped = text.replace(new RegExp(`[<&\\r${quote && `\\n\\t${quote}`}]${greater}`, 'g'), reference);
  if (canHold(source, escaped)) return escaped;
  return escaped.replace(/[^\0-\x7f]/gu, (char) => (canHold(source, char) ? char : reference(char)));
}

/** Writes anew only the part that differs, so references, comments and line breaks round it stay as they are. */
function rewrite(text: string, quote: string, like: string, source: Source, decoder: Decoder): string {
  const read = (written: string) => (quote ? decoder.attribute(quote + written + quote) : decoder.content(written));
  const atoms = like.match(ATOM) ?? [];
  const keeps = (atom: string): string | undefined => {
    const meaning = isCdata(atom) ? undefined : read(atom);
    return typeof meaning === 'string' ? meaning : undefined;
  };
  let [head, tail, from, to] = [0, atoms.length, 0, text.length];
  for (let kept; head < tail && (kept = keeps(atoms[head]!)) !== undefined && text.startsWith(kept, from); head++)
    from += kept.length;
  for (let kept; head < tail && (kept = keeps(atoms[tail - 1]!)) !== undefined; tail--) {
    if (to - kept.length < from || !text.endsWith(kept, to)) break;
    to -= kept.length;
  }

  const [old, middle] = [atoms.slice(head, tail), text.slice(from, to)];
  const unresolved = new Set(old.filter((atom) => atom.startsWith('&') && read(atom) === atom));
  const fresh =
    old.some(isCdata) && !middle.includes('\r') && canHold(source, middle)
      ? `<![CDATA[${middle.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`
      : escape(middle, quote, like, source).replace(/&amp;([^;&\s]+;)/g, (all, rest) =>
          unresolved.has(`&${rest}`) ? `&${rest}` : all,
        );
  const written = [...atoms.slice(0, head), fresh, ...old.filter(isRemark), ...atoms.slice(tail)].join('');
  return read(written) === text ? written : atoms.filter(isRemark).join('') + escape(text, quote, '', source);
}

/** The content of an element. Its line ends are LF, or those of `like`. */
export function spellContent(value: Value, like: string, source: Source, alone = true): string {
  const text = xmlTextOf(value);
  const written = rewrite(text, '', like, source, decoderAt(source.tree.top));
  // Blanks on their own would be taken for layout.
  const isLayout = /^[ \t\n]+$/.test(text) && !written.includes('<![') && (!alone || /[\n<]/.test(written));
  return isLayout ? (like.match(ATOM) ?? []).filter(isRemark).join('') + text.replace(/[^]/g, reference) : written;
}

/** An attribute's value with its quotes. `like` has quotes too. */
export function spellAttribute(value: Value, like: string, source: Source): string {
  const quote = like.startsWith("'") ? "'" : '"';
  return quote + rewrite(xmlTextOf(value), quote, like.slice(1, -1), source, decoderAt(source.tree.top)) + quote;
}

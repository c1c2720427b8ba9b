// Secrets inside a longer text that are known by a name: one just before them, or that of the whole value.
import { execAt, type Span } from '../text/index.js';
import { type Secrecy, secrecyOf } from './names.js';
import { isHarmless, isSecretAs, looksRandom } from './values.js';

const WORD = /[\w.-]+/g;
/** What stands between a name and its value in assignments, maps, calls, elements and plain words. */
const SEPARATOR =
  /["']?,?\s{1,80}"?value"? *[:=] *|<\/\w+>\s{0,80}<(?:value|string)>|\\?["'], ?(?=\\?["'])|(?:\\?["']\]?)?[ \t]{0,40}(?:=>|[:!=]=|(?:for \w{1,40})?[=:])[ \t]{0,40}|>(?=[^<>]{1,500}<\/)|[ \t]{1,40}(?:is )?/y;
const QUOTED = /(\\?["'`])(.{0,2000}?)(?<!\\)\1/y;
const BARE = /\$*\{\{.{0,200}?\}\}|\$[{(].{0,200}?[})]|[\w.]{1,80}[([]["'].{0,200}[)\]]|["'].{1,500}|[^\s"'`]{1,2000}/y;
const REST_OF_LINE = /[,;]?[ \t]{0,40}(?:$|-->|\*\/|#|\/\/)/my;

/** The value that follows a name, if the two make a secret. */
function valueAfter(text: string, name: string, start: number, prose: boolean): Span | undefined {
  const secrecy = secrecyOf(name);
  const separator = secrecy && execAt(SEPARATOR, text, start + name.length)?.[0];
  if (!separator || /^-p[^aw]/.test(name)) return undefined;
  const before = text.slice(Math.max(0, start - 80), start);
  // In `${NAME:?message}`, `//token:password@host` and `secrets/db:/run`, the colon is no separator.
  if (separator === ':' && /[{/]$/.test(before)) return undefined;
  let from = start + name.length + separator.length;
  // In `"NAME="`, the quote closes an empty value.
  if (!/["']/.test(separator) && /["']/.test(text[from]!) && text[from] === before.at(-1)) return undefined;
  const element = /(?<!=)>$/.test(separator);
  const quoted = element ? undefined : execAt(QUOTED, text, from);
  let value = quoted?.[2] ?? execAt(element ? /[^<]*/y : BARE, text, from)?.[0] ?? '';
  if (quoted) from += quoted[1]!.length;
  else {
    // A list of options or a query goes on after the mark that it came with.
    const mark = /[,;&]$/.exec(before.replace(/\?$/, '&'))?.[0];
    value = value.split(mark ?? /[,;&](?=[\w-]+=|$)|-->/)[0]!;
  }
  const to = from + value.length;
  const last = execAt(REST_OF_LINE, text, to + (quoted?.[1]!.length ?? 0));
  const first = /(?:^|\n)[\W]*(?:export )?$/.test(before);
  const blank = /^\s+(?:is )?$/.test(separator);
  // A plain word after a name is mostly the rest of a sentence.
  const certain =
    separator === '=' ||
    element ||
    separator.includes('value') ||
    (blank
      ? name[0] === '-' ||
        /login \S+\s+$/.test(before) ||
        (last &&
          (quoted || /\d/.test(value) || (prose ? first && /[A-Z]_|-[A-Z]/.test(name) : first || /[_-]/.test(name))))
      : separator.includes(',')
        ? /[([] ?\\?["']$/.test(before) && !secrecyOf(value.replace(/\d.*/, ''))
        : separator !== ':' && (quoted || last || (!prose && first)));
  if (
    value === '' ||
    (blank && /^[-<>|&{[(]|^\w+=\w/.test(value)) ||
    /^[!|>{[]/.test(quoted || separator === '=' ? '' : value)
  )
    return undefined;
  if (!isSecretAs(certain ? secrecy : 'likely', value)) return undefined;
  const rest = certain && !quoted && !last && first && /[:=] /.test(separator) && execAt(/.*?(?= #|$)/my, text, to);
  return { from, to: to + (rest ? rest[0].length : 0) };
}

/** The values that follow a secret's name in a text. */
export const partsAfterNames = (text: string, prose: boolean): Span[] =>
  [...text.matchAll(WORD)].flatMap(({ 0: name, index }) => valueAfter(text, name, index, prose) ?? []);

/** Values that have a secret among their words, by the name that they stand under. The first group is the secret. */
const WORDED: readonly (readonly [name: RegExp, value: RegExp])[] = [
  [/community$/i, /^(\S+) /dg],
  [/(?:auth|login|^allow|chpasswd list)$/i, /^[\w.@-]+:(?![\da-f:/]+$|\/)(\S+)(?: read-?only)?$/dgm],
  [/^user$/i, /(?:^\w+:(?=\D+\d)|password )(\S+)/dg],
  [/dns$/i, /^\w+ ([\w-]{30,})$/dg],
];

/** The secret words of a directive's value, as in `auth user:password`. */
export function wordedParts(name: string, text: string): Span[] {
  const pattern = WORDED.find(([named]) => named.test(name))?.[1];
  const spans = [...(pattern ? text.matchAll(pattern) : [])].map(({ indices }) => ({
    from: indices![1]![0],
    to: indices![1]![1],
  }));
  return spans.filter(({ from, to }) => !/^\d+$/.test(text.slice(from, to)) && !isHarmless(text.slice(from, to)));
}

/** A secret at the end of a value: the fallback in `${TOKEN:-abc}`, or the path of a webhook's address. */
export function trailingPart(name: string, text: string, secrecy: Secrecy): Span[] {
  const [, lead, rest = ''] =
    (secrecy && /^(\$\{[\w.]+:[-=]?(?!\?)|[\w.]+\(["']\w+["'], ?["'])(?!-\})(.+?)(?:\}|["']\))$/.exec(text)) ||
    (/hook|notif|ping/i.test(name) && /^(\w+:\/\/[^/]+\/)(\S+)$/.exec(text)) ||
    [];
  if (!lead) return [];
  const secret = lead.endsWith('/') ? looksRandom(rest) : isSecretAs(secrecy, rest);
  return secret ? [{ from: lead.length, to: lead.length + rest.length }] : [];
}

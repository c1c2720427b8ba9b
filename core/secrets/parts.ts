// Secrets inside a text: an address, a command line, a comment, or a whole file that stands in a value.
import { execAt, merged, type Span } from '../text/index.js';
import { secrecyOf } from './names.js';
import { knownShapes } from './shapes.js';
import { isHarmless, isSecretAs } from './values.js';

const WORD = /[\w.-]+/g;
/** What stands between a name and its value in assignments, maps, calls, elements and plain words. */
const JOINT =
  /["']?,?\s{1,80}"?value"? *[:=] *|<\/\w+>\s{0,80}<(?:value|string)>|\\?["'], ?(?=\\?["'])|(?:\\?["']\]?)?[ \t]{0,40}(?:=>|[:!=]=|(?:for \w{1,40})?[=:])[ \t]{0,40}|>(?=[^<>]{1,500}<\/)|[ \t]{1,40}(?:is )?/y;
const QUOTED = /(\\?["'`])(.{0,2000}?)(?<!\\)\1/y;
const BARE = /\$*\{\{.{0,200}?\}\}|\$[{(].{0,200}?[})]|[\w.]{1,80}[([]["'].{0,200}[)\]]|["'].{1,500}|[^\s"'`]{1,2000}/y;
const REST_OF_LINE = /[,;]?[ \t]{0,40}(?:$|-->|\*\/|#|\/\/)/my;

/** The value that follows a name, if the two make a secret. */
function valueAfter(text: string, name: string, start: number, prose: boolean): Span | undefined {
  const secrecy = secrecyOf(name);
  const joint = secrecy && execAt(JOINT, text, start + name.length)?.[0];
  if (!joint || /^-p[^aw]/.test(name)) return undefined;
  const before = text.slice(Math.max(0, start - 80), start);
  // In `${NAME:?message}`, `//token:password@host` and `secrets/db:/run`, the colon is no joint.
  if (joint === ':' && /[{/]$/.test(before)) return undefined;
  let from = start + name.length + joint.length;
  // In `"NAME="`, the quote closes an empty value.
  if (!/["']/.test(joint) && /["']/.test(text[from]!) && text[from] === before.at(-1)) return undefined;
  const element = /(?<!=)>$/.test(joint);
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
  const blank = /^\s+(?:is )?$/.test(joint);
  // A plain word after a name is mostly the rest of a sentence.
  const certain =
    joint === '=' ||
    element ||
    joint.includes('value') ||
    (blank
      ? name[0] === '-' ||
        /login \S+\s+$/.test(before) ||
        (last &&
          (quoted || /\d/.test(value) || (prose ? first && /[A-Z]_|-[A-Z]/.test(name) : first || /[_-]/.test(name))))
      : joint.includes(',')
        ? /[([] ?\\?["']$/.test(before) && !secrecyOf(value.replace(/\d.*/, ''))
        : joint !== ':' && (quoted || last || (!prose && first)));
  if (
    value === '' ||
    (blank && /^[-<>|&{[(]|^\w+=\w/.test(value)) ||
    /^[!|>{[]/.test(quoted || joint === '=' ? '' : value)
  )
    return undefined;
  if (!isSecretAs(certain ? secrecy : 'likely', value)) return undefined;
  const rest = certain && !quoted && !last && first && /[:=] /.test(joint) && execAt(/.*?(?= #|$)/my, text, to);
  return { from, to: to + (rest ? rest[0].length : 0) };
}

/**
 * The parts of a text that are secret, in order. In `prose`, such as a comment or a message, a plain word after
 * "password" is taken to go on with the sentence.
 */
export function secretParts(text: string, prose = !text.includes('\n')): Span[] {
  if (text.length < 5) return [];
  const found: Span[] = [];
  for (const [shape, test] of knownShapes()) {
    for (const match of text.matchAll(shape)) {
      const quote = Number(/^["']/.test(match[1]!));
      const [from, to] = [match.indices![1]![0] + quote, match.indices![1]![1] - quote];
      if (!isHarmless(text.slice(from, to)) && (test?.(match[1]!) ?? true)) found.push({ from, to });
    }
  }
  for (const { 0: name, index } of text.matchAll(WORD)) {
    const value = valueAfter(text, name, index, prose);
    if (value) found.push(value);
  }
  return merged(found);
}

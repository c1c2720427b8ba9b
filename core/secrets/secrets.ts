// The one finder of secrets, for masking and for sharing. It goes by name, place, shape and randomness, and is a guess.
import type { Source } from '../syntax/index.js';
import { lineEnd, lineStart, type Span } from '../text/index.js';
import { type Path, type Place, shifted, type Value } from '../tree/index.js';
import { nameOf, type Secrecy, secrecyOf } from './names.js';
import { secretParts } from './parts.js';
import { PRIVATE_KEY } from './shapes.js';
import { isHarmless, isReference, isSecretAs, isSecretByName, looksRandom } from './values.js';

/** Values that have a secret among their words, by the name that they stand under. The first group is the secret. */
const WORDED: readonly (readonly [name: RegExp, value: RegExp])[] = [
  [/community$/i, /^(\S+) /dg],
  [/(?:auth|login|chpasswd list)$/i, /^[\w.@-]+:([^\s/]\S*)$/dgm],
  [/^user$/i, /(?:^\w+:(?=\D+\d)|password )(\S+)/dg],
  [/dns$/i, /^\w+ ([\w-]{30,})$/dg],
];

function wordedParts(name: string, text: string): Span[] {
  const pattern = WORDED.find(([named]) => named.test(name))?.[1];
  const spans = [...(pattern ? text.matchAll(pattern) : [])].map(({ indices }) => ({
    from: indices![1]![0],
    to: indices![1]![1],
  }));
  return spans.filter(({ from, to }) => !/^\d+$/.test(text.slice(from, to)) && !isHarmless(text.slice(from, to)));
}

/** The secret parts of a value of which nothing is known but its name. */
function partsByName(name: string, text: string, secrecy = secrecyOf(name)): Span[] {
  const worded = wordedParts(name, text);
  if (worded.length > 0 && (secrecy !== 'sure' || text.includes(' '))) return worded;
  if (isSecretAs(secrecy, text)) return [{ from: 0, to: text.length }];
  const parts = secretParts(text);
  if (parts.length > 0) return parts;
  // The fallback of a variable is as secret as the setting. So is the path of an address that takes messages.
  const [, lead, rest = ''] =
    (secrecy && /^(\$\{[\w.]+:[-=]?(?!\?)|[\w.]+\(["']\w+["'], ?["'])(?!-\})(.+?)(?:\}|["']\))$/.exec(text)) ||
    (/hook|notif|ping/i.test(name) && /^(\w+:\/\/[^/]+\/)(\S+)$/.exec(text)) ||
    [];
  if (!lead) return [];
  const secret = lead.endsWith('/') ? looksRandom(rest) : isSecretAs(secrecy, rest);
  return secret ? [{ from: lead.length, to: lead.length + rest.length }] : [];
}

/** Whether a value is, or holds, a secret. Where its place is at hand, `secretPartsAt` knows more. */
export const isSecret = (name: string, value: Value): boolean =>
  isSecretByName(name, value) || (typeof value === 'string' && partsByName(name, value).length > 0);

/** What the collection round a value says about it: `passwords: {alice: …}`, or the `data` of a `kind: Secret`. */
function secrecyAround({ parent, node }: Place): Secrecy {
  const group = parent?.node.key ?? '';
  const kind =
    /^(?:string)?data$/i.test(group) && parent!.parent?.node.children.slice(0, 9).find(({ key }) => key === 'kind');
  if ((kind && kind.value === 'Secret') || group === 'passwords') return 'sure';
  return secrecyOf(group) && !/(?:name|user|id|file|path|key|type)$/i.test(node.key ?? '') ? 'likely' : undefined;
}

/** The secret parts of a scalar's value, as offsets into that value. `name` is for one that has none in its tree. */
export function secretPartsAt(place: Place, name = nameOf(place)): Span[] {
  const { node, parent, index } = place;
  const text = String(node.value ?? '');
  if (node.kind !== 'scalar' || text === '') return [];
  const own = partsByName(
    name === 'list' && parent ? `${nameOf(parent)} list` : name,
    text,
    secrecyAround(place) === 'sure' ? 'sure' : (secrecyOf(name) ?? secrecyAround(place)),
  );
  if (node.key !== undefined || !parent) return own;

  // An item of an environment is all one value, blanks included.
  const [, variable, value] = (/^env|labels$/i.test(name) && /^([\w.-]+)=(.+)$/s.exec(text)) || [];
  if (variable) return partsByName(variable, value!).map((part) => shifted(part, variable.length + 1));
  // The items of a list may be the words of a command.
  const words = parent.node.children.slice(Math.max(0, index - 9), index).map((item) => `${item.value} `);
  if (own.length > 0 || !(text[0] === '-' || words.at(-1)?.[0] === '-')) return own;
  const lead = words.join('');
  return secretParts(lead + text).flatMap((part) => (part.from < lead.length ? [] : shifted(part, -lead.length)));
}

/** A tag such as `!secret` or `!env` makes a reference of the value. */
const isTagged = (text: string, { keySpan, valueSpan }: Place): boolean =>
  /^:\s+![a-z][\w-]*\s/i.test(text.slice(keySpan.to, Math.min(valueSpan.to, keySpan.to + 60)));

/** Whether the value at a place is, or holds, a secret. An empty one is if a secret goes there. */
export const holdsSecret = ({ text }: Pick<Source, 'text'>, place: Place): boolean =>
  place.node.kind === 'scalar' &&
  !isTagged(text, place) &&
  (isSecretByName(nameOf(place), place.node.value) || secretPartsAt(place).length > 0);

/** Its span is in the text. Where escapes hide a part, that is the span of the whole value. */
export interface Secret extends Span {
  /** The scalar that holds it; or, for one in a comment, a key or an unread line, what is round that. */
  readonly place: Place;
  /** Where it stands in the scalar's value. Undefined for one that is in no value. */
  readonly part?: Span;
}

/** The secrets that touch a stretch of the text, in order. `known` names the settings that are secret in any case. */
export function secretsIn(file: Source, span: Span = file.tree.top, known?: (path: Path) => boolean): Secret[] {
  const { text, tree } = file;
  const found: Secret[] = [];
  // Whole lines are searched, unless they are very long.
  const start = Math.max(lineStart(text, span.from), span.from - 2000);
  const end = Math.min(lineEnd(text, span.to), span.to + 2000);
  const search = (from: number, to: number, prose: boolean): void => {
    from = Math.max(from, start);
    for (const part of secretParts(text.slice(from, Math.min(to, end)), prose))
      found.push({ ...shifted(part, from), place: tree.top.enclosing(shifted(part, from)) });
  };
  let done = 0;
  /** What lies between keys and values is comments and punctuation. */
  const pass = ({ from, to }: Span): void => {
    if (from - done > 4) search(done, from, true);
    done = Math.max(done, to);
  };

  tree.top.visit({ from: start, to: end }, (place) => {
    const { node, keySpan, valueSpan } = place;
    if (node.kind === 'unread') {
      pass(place);
      return search(place.from, place.to, false);
    }
    if (node.key) pass(keySpan);
    if (node.key?.includes('://')) search(keySpan.from, keySpan.to, true);
    if (node.kind !== 'scalar') return;
    pass(valueSpan);
    const [raw, value] = [text.slice(valueSpan.from, valueSpan.to), String(node.value ?? '')];
    // In XML, a comment may stand in the middle of an element's text.
    if (raw.includes('<!--') && !value.includes('<!--')) search(valueSpan.from, valueSpan.to, true);
    if (value === '' || isTagged(text, place)) return;
    const whole = value !== 'null' && !isReference(value) && known?.(tree.slotOf(place).path);
    const offset = raw.indexOf(value);
    for (const part of whole ? [{ from: 0, to: value.length }] : secretPartsAt(place)) {
      const secret = value.slice(part.from, part.to);
      const at = offset >= 0 ? offset + part.from : raw.indexOf(secret, part.from);
      const exact = at >= 0 && secret !== value;
      found.push({
        ...(exact ? shifted({ from: at, to: at + secret.length }, valueSpan.from) : valueSpan),
        place,
        part,
      });
    }
  });
  pass({ from: end, to: end });
  // A format that knows nothing of keys reads each of their lines as an entry.
  for (const { indices } of text.slice(start, end).matchAll(PRIVATE_KEY)) {
    const key = shifted({ from: indices![1]![0], to: indices![1]![1] }, start);
    if (!found.some(({ from, to }) => from <= key.from && key.from < to)) found.push({ ...key, place: tree.top });
  }
  return found.sort((a, b) => a.from - b.from || b.to - a.to);
}

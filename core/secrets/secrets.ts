// The one finder of secrets, for masking and for sharing. It goes by name, place, shape and randomness, and is a guess.
import type { Source } from '../syntax/index.js';
import { lineEnd, lineStart, type Span } from '../text/index.js';
import { type Path, type Place, shifted, type Value } from '../tree/index.js';
import { type Secrecy, secrecyOf, settingNameOf } from './names.js';
import { secretParts } from './parts.js';
import { extraRules, PRIVATE_KEY } from './shapes.js';
import { isReference, isSecretAs, isSecretByName } from './values.js';

/** The secret parts of a value of which nothing is known but its name. */
function partsByName(name: string, text: string, secrecy = secrecyOf(name)): Span[] {
  const extra = extraRules();
  const worded = extra?.wordedParts(name, text) ?? [];
  if (worded.length > 0 && (secrecy !== 'sure' || text.includes(' '))) return worded;
  if (isSecretAs(secrecy, text)) return [{ from: 0, to: text.length }];
  const parts = secretParts(text);
  return parts.length > 0 || !extra ? parts : extra.trailingPart(name, text, secrecy);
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
export function secretPartsAt(place: Place, name = settingNameOf(place)): Span[] {
  const { node, parent } = place;
  const text = String(node.value ?? '');
  if (node.kind !== 'scalar' || text === '') return [];
  const own = partsByName(
    name === 'list' && parent ? `${settingNameOf(parent)} list` : name,
    text,
    secrecyAround(place) === 'sure' ? 'sure' : (secrecyOf(name) ?? secrecyAround(place)),
  );
  if (node.key !== undefined || !parent) return own;

  // An item of an environment is all one value, blanks included.
  const [, variable, value] = (/^env|labels$/i.test(name) && /^([\w.-]+)=(.+)$/s.exec(text)) || [];
  if (variable) return partsByName(variable, value!).map((part) => shifted(part, variable.length + 1));
  return own.length > 0 ? own : (extraRules()?.partsOfArgument(place, text) ?? []);
}

/** A tag such as `!secret` or `!env` makes a reference of the value. */
const isTagged = (text: string, { keySpan, valueSpan }: Place): boolean =>
  /^:\s+![a-z][\w-]*\s/i.test(text.slice(keySpan.to, Math.min(valueSpan.to, keySpan.to + 60)));

/** Whether the value at a place is, or holds, a secret. An empty one is if a secret goes there. */
export const holdsSecret = ({ text }: Pick<Source, 'text'>, place: Place): boolean =>
  place.node.kind === 'scalar' &&
  !isTagged(text, place) &&
  (isSecretByName(settingNameOf(place), place.node.value) || secretPartsAt(place).length > 0);

/** Its span is in the text. Where escapes hide a part, that is the span of the whole value. */
interface SecretSpan extends Span {
  /** The scalar that holds it; or, for one in a comment, a key or an unread line, what is round that. */
  readonly place: Place;
  /** Where it stands in the scalar's value. Undefined for one that is in no value. */
  readonly part?: Span;
}

/** How far from a stretch of the text a name is looked for. */
const REACH = 300;

/** The secrets that touch a stretch of the text, in order. `known` names the settings that are secret in any case. */
export function secretsIn(file: Source, span: Span = file.tree.top, known?: (path: Path) => boolean): SecretSpan[] {
  const { text, tree } = file;
  const found: SecretSpan[] = [];
  // Whole lines are searched, unless they are very long.
  const before = text.slice(Math.max(0, span.from - REACH), span.from);
  const start = span.from - before.length + lineStart(before, before.length);
  const end = span.to + lineEnd(text.slice(span.to, span.to + REACH), 0);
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
    if (place.to < span.from || place.from > span.to) return;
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

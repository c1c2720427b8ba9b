// What to call a map that has no name of its own: an item of a list, or one of several blocks of one name.
import { isSecret } from '../secrets/index.js';
import { isMap, isScalar, type Node, type Slot, type Value } from '../tree/index.js';

/** The keys whose values tell a map from its siblings, the most telling first. */
const NAMING_KEYS = [
  /^@?name$/i,
  /^(?!user|group|class)\w*(?:[_-]name|Name)$/,
  /^(?:@include|@?(?:id|key|title|alias|label|artifactId))$/i,
  /^@?(?:path|host|hostname|url|uses|pattern|match|repo|listen|port|type|kind|run)$/i,
];
const LOOKED_AT = 40;
const LONGEST = 60;

function textAt({ children }: Node, keys: Pick<RegExp, 'test'>): string | undefined {
  const found = children
    .slice(0, LOOKED_AT)
    .find(({ kind, key = '', value }) => kind === 'scalar' && keys.test(key) && value !== '' && value !== null);
  if (!found || isSecret('', found.value)) return undefined;
  const [line = ''] = String(found.value).split('\n', 1);
  return line.length > LONGEST ? `${line.slice(0, LONGEST)}…` : line;
}

/** Whether a key is to a block what `server_name` is to `server`. */
const namesBlock = (key: string, block: string): boolean =>
  key.length >= block.length + 4 &&
  /name$/i.test(key) &&
  key.toLowerCase().replace(/_?name$/, '') === block.toLowerCase();

/** Undefined where none of its values names it. */
export function titleOf(item: Slot): string | undefined {
  const { node } = item.sources[0]!;
  const [kind, metadata] = [textAt(node, /^kind$/), node.children.find(({ key }) => key === 'metadata')];
  const name = textAt(metadata ?? node, NAMING_KEYS[0]!);
  if (kind && name) return `${kind} ${name}`;
  for (const keys of NAMING_KEYS) {
    const text = textAt(node, keys);
    if (text) return text;
  }
  return name;
}

/** `dependency` for `dependencies`. Undefined if the word is no plural. */
export function singularOf(word: string): string | undefined {
  if (/[^aeiou]ies$/.test(word)) return `${word.slice(0, -3)}y`;
  if (/(?:ss|x|ch|sh|alias|status)es$/.test(word)) return word.slice(0, -2);
  return /[a-z]{2}[^siu]s$/.test(word) && !/(?:tls|dns|https|cors|alias|redis|postgres)$/.test(word)
    ? word.slice(0, -1)
    : undefined;
}

/** What one item of a list is called. */
export function itemNoun(list: Slot): string {
  if (list.place.node.traits.documents) return 'document';
  return (typeof list.step === 'string' && singularOf(list.step)) || 'item';
}

/** The heading of a map or a list: its key, its title, or both for one of several blocks of one name. */
export function labelOf(slot: Slot): string {
  const { step, parent, kind } = slot;
  if (typeof step !== 'number') {
    // A block that stands once is titled only by a name of its very kind: a `server` by its `server_name`.
    const own = slot.repeatable && textAt(slot.place.node, { test: (key) => namesBlock(key, step ?? '') });
    return own ? `${step} · ${own}` : step || '(no name)';
  }
  const title = kind === 'map' ? titleOf(slot) : undefined;
  if (!parent!.repeated) return title ?? `${itemNoun(parent!)} ${step + 1}`;
  return title === undefined ? String(parent!.step) : `${parent!.step} · ${title}`;
}

/** Like `labelOf`, for what is commented out. An item of a list has an empty `name`. */
export function labelOfValue(name: string, value: Value): string {
  const entries = Object.entries(isMap(value) ? value : {}).filter(
    ([key, held]) => isScalar(held) && held && !isSecret(key, held),
  );
  const isOwn = ([key]: [string, Value]): boolean => key.toLowerCase().replace(/_?name$/, '') === name.toLowerCase();
  const title = (entries.find(isOwn) ??
    (name ? undefined : entries.find(([key]) => NAMING_KEYS.some((keys) => keys.test(key)))))?.[1];
  return [name, String(title ?? '').slice(0, LONGEST)].filter(Boolean).join(' · ') || 'item';
}

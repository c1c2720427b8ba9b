// What can be added to a map or a list, and which fields the form asks for.
import type { ConfigFile } from '../document/index.js';
import type { Guide } from '../schema/index.js';
import { isMap, isScalar, type Path, type Slot } from '../tree/index.js';
import { holdsJobs, lastUserIn, namesUsers } from './jobs.js';
import { isMasked } from './masked.js';
import { blockWord, holdsAlike, keysAmong, peersAt } from './peers.js';
import { itemNoun, singularOf } from './titles.js';

export interface AddOffer {
  /** The map or list to add to. A name that may repeat counts as a list. */
  readonly path: Path;
  /** As on its button: "Add service". */
  readonly label: string;
  /** How the name of a new section starts: `location `. With it, a name alone makes a section. */
  readonly opening?: string | undefined;
  /** What the name field holds at first, where that opens no section: `@` for an attribute. */
  readonly start?: string;
  /** Set where `path` is a name that is to stand once more. */
  readonly twin?: boolean;
  /** Where in a list the item goes, if not last. */
  readonly index?: number | undefined;
  /** Set while the map or list is the empty one that was just added. With `either`, its first entry tells which it is. */
  readonly fresh?: 'known' | 'either' | undefined;
}

const MOST_KINDS = 3;

/** The plain way to add to a value. */
export function offerFor(file: ConfigFile, slot: Slot): AddOffer {
  const { path, step } = slot;
  if (slot.kind === 'list') {
    const noun = holdsJobs(file) ? 'job' : file.syntax.columns ? 'line' : itemNoun(slot);
    return { path, label: noun === 'item' && typeof step === 'string' ? `Add to ${step}` : `Add ${noun}` };
  }
  if (holdsAlike(slot) && singularOf(String(step))) return { path, label: `Add ${singularOf(String(step))}` };
  if (!slot.parent && file.syntax.textKey) return { path, label: 'Add the root element' };
  if (!slot.parent && slot.place.node.children.some(({ kind }) => kind === 'map'))
    return { path, label: 'Add setting or section', opening: file.syntax.leaves === 'text' ? '' : undefined };
  const fresh = slot.kind === 'scalar' && !file.syntax.textKey ? 'either' : undefined;
  return { path, label: file.syntax.textKey ? 'Add element' : 'Add setting', fresh };
}

/** One more of what a map already holds: "Add location", "Add dependency". */
export function offersOfMore(file: ConfigFile, map: Slot): AddOffer[] {
  if (map.kind !== 'map' || file.syntax.repeats !== 'list' || (file.syntax.textKey && !map.parent)) return [];
  const offers = new Map<string, AddOffer>();
  for (const member of map.children()) {
    const key = String(member.step);
    const [word, isBlock] = [blockWord(key), member.place.node.kind === 'map'];
    const label = `Add ${word}`;
    const holdsBlocks = !file.syntax.textKey && member.place.node.children.some(({ key }) => key?.includes(' '));
    if (isBlock && word !== key) offers.set(word, { path: map.path, label, opening: `${word} ` });
    else if ((isBlock && member.repeated) || singularOf(String(map.step)) === key || (holdsBlocks && map.parent))
      offers.set(word, { path: member.path, label, twin: true });
    if (offers.size === MOST_KINDS) break;
  }
  return [...offers.values()];
}

export interface PromptField {
  readonly key: string;
  /** What a sibling has there. */
  readonly example: string;
  /** What the field holds at first. */
  readonly start: string;
}

/** The inputs of the row that adds. It has `fields` for a record, and else one value. */
export interface Prompt {
  readonly named: boolean;
  readonly fields: readonly PromptField[] | undefined;
  /** Whether adding goes on inside the new record, rather than with the next one. */
  readonly enters: boolean;
}

const MOST_FIELDS = 5;
const MOST_NAMED_FIELDS = 3;

/** A sibling's value, to show in an empty field. */
export function exampleOf(file: ConfigFile, slot: Slot | undefined): string {
  return slot?.kind === 'scalar' && !isMasked(file, slot) ? String(slot.toValue() ?? '').slice(0, 60) : '';
}

function columnsOf(file: ConfigFile, last: Slot | undefined): PromptField[] {
  if (!holdsJobs(file))
    return file.syntax.columns!.map((key) => ({ key, example: exampleOf(file, last?.get(key)), start: '' }));
  const user = namesUsers(file) ? [{ key: 'user', example: '', start: lastUserIn(file)[0] }] : [];
  return [{ key: 'schedule', example: '0 3 * * *', start: '' }, ...user, { key: 'command', example: '', start: '' }];
}

/** The path of what an offer adds. For a map, it ends in how the name starts. */
export function pathOfNew(file: ConfigFile, { path, twin, index, opening = '' }: AddOffer): Path {
  const slot = file.tree.find(path);
  return [...path, slot && (twin || slot.kind === 'list') ? (index ?? slot.items().length) : opening];
}

export function promptFor(file: ConfigFile, guide: Guide | undefined, offer: AddOffer): Prompt {
  const path = pathOfNew(file, offer);
  const named = typeof path.at(-1) === 'string';
  const slot = file.tree.find(offer.path);
  if (file.syntax.columns && !named) return { named, fields: columnsOf(file, slot?.items().at(-1)), enters: false };
  if (named && !offer.opening && !(slot && holdsAlike(slot))) return { named, fields: undefined, enters: false };

  const peers = peersAt(file, path);
  const starter = guide?.describe(file, path) ? guide.starter(file, path) : undefined;
  const holdsMaps = peers.length > 0 ? peers.every(({ kind }) => kind === 'map') : isMap(starter);
  if (!named && !holdsMaps) return { named, fields: undefined, enters: false };

  const keys = keysAmong(peers);
  const plain = keys.filter(({ example }) => example.kind === 'scalar');
  const ranked = plain.toSorted((a, b) => b.share - a.share);
  // What has a name is asked for its most usual field in any case, but one other block shows no habit.
  const shared =
    offer.opening && peers.length < 2
      ? []
      : ranked.filter(({ share }, i) => share >= 0.49 || (i === 0 && !offer.opening));
  const usual = named ? shared.slice(0, MOST_NAMED_FIELDS) : ranked.slice(0, MOST_FIELDS);
  const fields = new Map<string, PromptField>();
  for (const { key, example } of plain.filter((each) => usual.includes(each)))
    fields.set(key, { key, example: exampleOf(file, example), start: '' });
  for (const [key, value] of Object.entries(isMap(starter) ? starter : {}))
    if (isScalar(value) && !fields.has(key)) fields.set(key, { key, example: String(value ?? ''), start: '' });
  if (named && !offer.opening && fields.size === 0) return { named, fields: undefined, enters: false };
  const deep = keys.some(({ share, example }) => example.kind !== 'scalar' && share > 0.5);
  return { named, fields: [...fields.values()], enters: named || deep || fields.size === 0 };
}

/** Names for a new entry of a map: from its siblings, from the comments, and from what describes the file. */
export function namesFor(file: ConfigFile, guide: Guide | undefined, path: Path): string[] {
  const map = file.tree.find(path);
  if (!map) return [];
  const shared = keysAmong(peersAt(file, path)).sort((a, b) => b.share - a.share);
  const commented = file.listing.disabledIn(map).map((entry) => entry.path[path.length]);
  const isFree = (name: unknown): name is string => typeof name === 'string' && !map.get(name);
  const described = guide?.addable?.(file, path) ?? guide?.absent(file, path) ?? [];
  return [...new Set([...[...shared.map(({ key }) => key), ...commented].filter(isFree), ...described])];
}

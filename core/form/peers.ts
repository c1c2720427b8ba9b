// What stands at the same place in the siblings of a value. A new value takes its kind and its fields from there.
import type { ConfigFile } from '../document/index.js';
import type { Path, Slot } from '../tree/index.js';
import { singularOf } from './titles.js';

const MOST_PEERS = 40;
/** Plurals that do not say that their members are alike. */
const MIXED = /^(?:settings|options|values|defaults|parameters|params|properties|resources|features|\w*configs?)$/i;

export const blockWord = (key: string): string => key.split(' ', 1)[0]!;

/** Whether a map holds things of one kind under names that the user chose, as `services` does. */
export function holdsAlike(map: Slot): boolean {
  if (typeof map.step !== 'string' || map.kind !== 'map' || map.tree.naming.repeats === 'list') return false;
  const members = map.children().slice(0, MOST_PEERS);
  const maps = members.filter(({ kind }) => kind === 'map');
  if (maps.length === 0 || members.some((each) => each.kind !== 'map' && each.toValue() !== null)) return false;
  if (singularOf(map.step) && !MIXED.test(map.step)) return true;
  return maps.length > 2 && maps[0]!.children().some(({ step }) => maps.every((each) => each.get(step!)));
}

function membersLike(map: Slot, key: string): Slot[] {
  if (holdsAlike(map)) return map.children();
  const same = map.get(key);
  if (map.tree.naming.repeats !== 'list' || (same && !key.includes(' '))) return same ? [same] : [];
  const word = blockWord(key).toLowerCase();
  return map.children().filter(({ step }) => blockWord(String(step)).toLowerCase() === word);
}

/** The values that play the same part as one at `path` would. The path need not exist. */
export function peersAt({ tree }: ConfigFile, path: Path): Slot[] {
  let peers = [tree.root];
  for (const step of path) {
    const below = (peer: Slot): Slot[] =>
      typeof step === 'string' ? membersLike(peer, step) : peer.kind === 'list' ? peer.items() : [peer];
    peers = peers
      .flatMap((peer) => below(peer).slice(-MOST_PEERS))
      .flatMap((each) => each.occurrences())
      .slice(-MOST_PEERS);
  }
  return peers;
}

export interface SharedKey {
  readonly key: string;
  /** The part of the maps that have it, from 0 to 1. */
  readonly share: number;
  readonly example: Slot;
}

/** The keys of some maps, in the order in which they are written. */
export function keysAmong(peers: readonly Slot[]): SharedKey[] {
  const members = peers.filter(({ kind }) => kind === 'map').map((peer) => peer.children().slice(0, 200));
  const filled = members.filter((each) => each.length > 0);
  const found: { key: string; share: number; example: Slot }[] = [];
  for (const children of filled) {
    children.forEach((example, i) => {
      const known = found.find(({ key }) => key === example.step);
      if (known) return void (known.share += 1 / filled.length);
      const later = found.findIndex(({ key }) => children.slice(i + 1).some(({ step }) => step === key));
      found.splice(later < 0 ? found.length : later, 0, {
        key: String(example.step),
        share: 1 / filled.length,
        example,
      });
    });
  }
  return found;
}

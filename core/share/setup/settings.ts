import type { Manual } from '../../comments/index.js';
import type { ConfigFile } from '../../document/index.js';
import type { Guide } from '../../schema/index.js';
import { nameOf } from '../../secrets/index.js';
import { isMap, isScalar, type Path, type Scalar, type Slot, type Value } from '../../tree/index.js';
import type { FoundSecret } from '../redact/find.js';
import { keysOf } from './titles.js';

export interface Drafted {
  /** The name of the finished file. */
  readonly name: string;
  /** The template, with its secrets already taken out, so that none can reach a question. */
  readonly file: ConfigFile;
  readonly guide?: Guide | undefined;
  /** What was taken out of it. */
  readonly removed?: readonly FoundSecret[] | undefined;
}

export interface Setting {
  readonly path: Path;
  readonly name: string;
  readonly value: Scalar | Scalar[];
  readonly help: string;
  readonly at: number;
  readonly state: 'live' | 'commented' | 'absent';
}

/** A schema may require itself without end. */
const DEEPEST_ABSENT = 8;

/** The values of a template in file order: live, commented out, or missing though the schema requires them. */
export const settingsIn = (drafted: Drafted, manual: Manual): Setting[] =>
  [...liveSettings(drafted, manual, drafted.file.tree.root), ...commentedSettings(drafted.file, manual)].sort(
    (a, b) => a.at - b.at,
  );

function liveSettings(drafted: Drafted, manual: Manual, slot: Slot): Setting[] {
  const { place, path } = slot;
  // What an alias shows is asked where it is written.
  if (slot.inherited || slot.alias !== undefined) return [];
  const absent = slot.kind === 'list' ? [] : absentSettings(drafted, path, place.to);
  const children = slot.children();
  if (slot.kind === 'map' || children.length > 0 || absent.length > 0)
    return [...children.flatMap((child) => liveSettings(drafted, manual, child)), ...absent];
  const value = slot.toValue() as Setting['value'];
  return [
    { path, name: nameOf(place), value, help: slot.parent ? manual.helpFor(place) : '', at: place.from, state: 'live' },
  ];
}

/** The keys that the schema requires and the template lacks. */
function absentSettings(drafted: Drafted, parent: Path, at: number, depth = 0): Setting[] {
  const { file, guide } = drafted;
  if (!guide || depth > DEEPEST_ABSENT) return [];
  return guide.absent(file, parent).flatMap((name): Setting[] => {
    const path = [...parent, name];
    const description = guide.describe(file, path);
    if (!description?.required) return [];
    if (description.types[0] === 'object') return absentSettings(drafted, path, at, depth + 1);
    return [{ path, name, value: description.types[0] === 'array' ? [] : null, help: '', at, state: 'absent' }];
  });
}

function commentedSettings(file: ConfigFile, manual: Manual): Setting[] {
  return file.disabled.flatMap((entry) => {
    if (entry.effect?.op !== 'set' || entry.nth > 0) return [];
    const leaves = (value: Value, path: Path): Setting[] => {
      if (isMap(value)) return Object.entries(value).flatMap(([key, member]) => leaves(member, [...path, key]));
      if (Array.isArray(value) && !value.every(isScalar)) return [];
      const help = path === entry.path ? manual.helpForDisabled(entry) : '';
      return [{ path, name: keysOf(path).at(-1) ?? '', value, help, at: entry.from, state: 'commented' }];
    };
    return leaves(entry.value, entry.path);
  });
}

// The places in a set of templates where an answer could go.
import { type Annotations, type Commentable, Manual } from '../../comments/index.js';
import type { ConfigFile } from '../../document/index.js';
import type { Description, Guide } from '../../schema/index.js';
import { settingNameOf, wordsOfName } from '../../secrets/index.js';
import { isMap, isScalar, keysIn, type Path, samePath, type Scalar, type Slot, type Value } from '../../tree/index.js';
import type { FoundSecret } from '../redact/find.js';
import type { Target } from '../setup/definition.js';
import { isDormant } from './dormant.js';
import { commentsFrom, notesAbove } from './notes.js';
import { withoutSharedPrefixes } from './prefixes.js';

export interface Drafted {
  /** What questions call the file in their `writes`. */
  readonly name: string;
  /** The template, with its secrets already taken out, so that none can reach a question. */
  readonly file: ConfigFile;
  readonly guide?: Guide | undefined;
  /** What was taken out of it. */
  readonly removed?: readonly FoundSecret[] | undefined;
}

export interface TemplateSetting {
  readonly target: Target;
  readonly state: 'live' | 'commented' | 'absent';
  /** Whether the section that it is in is not in use. */
  readonly dormant?: boolean | undefined;
  /** Its key, or the name in a `KEY=value` item. */
  readonly name: string;
  /** Whether it is named like a variable, and so means the same wherever it stands. */
  readonly isVariable: boolean;
  /** Its name in lower-case words, after those of the keys round it. A prefix that most names share is left off. */
  readonly words: string;
  /** What the template has now. */
  readonly value: Scalar | Scalar[];
  /** The secret that stood here. It only guides the draft, and is never part of a question. */
  readonly secret?: string | undefined;
  /** What was taken out of the entry that holds it. */
  readonly removal?: FoundSecret | undefined;
  readonly help: string;
  /** The comments above the run of settings that it is in. */
  readonly notes: string;
  /** The comments that open its section. */
  readonly introduction?: string | undefined;
  readonly annotations: Annotations;
  readonly description?: Description | undefined;
  /** The title of the heading that it stands under, if any. */
  readonly heading: string;
}

interface Found {
  readonly path: Path;
  readonly name: string;
  readonly value: TemplateSetting['value'];
  readonly state: TemplateSetting['state'];
  readonly at: number;
  readonly entry?: Commentable | undefined;
}

/** A schema may require itself without end. */
const DEEPEST_ABSENT = 8;
const ITEM = /^([A-Za-z_][\w.-]*)=([^]*)$/;

/** A setting's value as one text. Several programs write `null` for a value that is not set. */
export const settingText = ({ value }: Pick<TemplateSetting, 'value'>): string =>
  Array.isArray(value) ? value.join(', ') : value === 'null' ? '' : String(value ?? '');

/** The values of a template in file order: live, commented out, or missing though the schema requires them. */
export function settingsIn(drafted: Drafted): TemplateSetting[] {
  const { name: fileName, file, guide, removed = [] } = drafted;
  const manual = new Manual(file);
  const removals = new Map(
    removed.flatMap((each) => (each.where === 'live' ? [[JSON.stringify(each.path), each]] : [])),
  );
  const found = [...liveIn(drafted, file.tree.root), ...commentedIn(file)].sort((a, b) => a.at - b.at);
  const seen = new Set<string>();
  // A command between two rules is no title.
  const headings = manual.headings.filter(({ title }) => !title.includes('`'));
  let next = 0;
  const settings = found.flatMap(({ path, name, value, state, at, entry }): TemplateSetting[] => {
    const id = JSON.stringify(path);
    while ((headings[next]?.from ?? Infinity) < at) next++;
    if (seen.has(id) || path.length === 0) return [];
    seen.add(id);
    const [, variable, rest] = (typeof path.at(-1) === 'number' && ITEM.exec(String(value))) || [];
    const isVariable =
      /^[A-Z_][A-Z\d_]*$/.test(variable ?? name) &&
      (path.length === 1 || /_|^TZ$/.test(variable ?? name) || isInEnvironment(path));
    const { help = '', annotations = {} } = entry ? manual.on(entry) : {};
    const description = guide?.describe(file, path);
    const heading = at < (headings[next - 1]?.until ?? 0) ? headings[next - 1] : undefined;
    const keys = [...new Set([...keysIn(path).slice(-3), variable ?? name])];
    return [
      {
        target: { file: fileName, path, as: variable && `${variable}={}`, encode: encodingAt(file, path) },
        state,
        dormant: isDormant(file, path),
        name: variable ?? name,
        isVariable,
        words: wordsOfName(isVariable ? (variable ?? name) : keys.join(' ')),
        value: variable ? rest! : value,
        removal: removals.get(id),
        help: help || (description?.help ?? ''),
        notes: state === 'absent' ? '' : notesAbove(file.text, at),
        introduction: heading ? commentsFrom(file.text, heading.from) : '',
        annotations,
        description,
        heading: heading?.title ?? '',
      },
    ];
  });
  return withoutSharedPrefixes(settings);
}

const isInEnvironment = (path: Path): boolean => keysIn(path).some((key) => /^env(?:ironment)?$/.test(key));

/** Whether a path leads into one of the services of a Compose file. */
export const isInService = (path: Path): boolean =>
  path[0] === 'services' &&
  /^(?:image|environment|command|entrypoint|healthcheck|labels|ports|volumes)$/.test(String(path[2]));

function encodingAt(file: ConfigFile, path: Path): Target['encode'] {
  if (path[0] === 'services' && ['image', 'build'].some((key) => file.tree.find([...path.slice(0, 2), key])))
    return 'dollar';
  return path.at(-2) === 'data' && file.get([...path.slice(0, -2), 'kind']) === 'Secret' ? 'base64' : undefined;
}

function liveIn(drafted: Drafted, slot: Slot): Found[] {
  const { place, path } = slot;
  // What an alias shows is asked where it is written.
  if (slot.inherited || slot.alias !== undefined) return [];
  const absent = slot.kind === 'list' ? [] : absentIn(drafted, path, place.to);
  const children = slot.children();
  if (slot.kind === 'map' || children.length > 0 || absent.length > 0)
    return [...children.flatMap((child) => liveIn(drafted, child)), ...absent];
  const value = slot.toValue() as TemplateSetting['value'];
  return [{ path, name: settingNameOf(place), value, entry: slot.parent && slot, at: place.from, state: 'live' }];
}

/** The keys that the schema requires and the template lacks. */
function absentIn(drafted: Drafted, parent: Path, at: number, depth = 0): Found[] {
  const { file, guide } = drafted;
  if (!guide || depth > DEEPEST_ABSENT) return [];
  return guide.absent(file, parent).flatMap((name): Found[] => {
    const path = [...parent, name];
    const description = guide.describe(file, path);
    if (!description?.required) return [];
    if (description.types[0] === 'object') return absentIn(drafted, path, at, depth + 1);
    return [{ path, name, value: description.types[0] === 'array' ? [] : null, at, state: 'absent' }];
  });
}

function commentedIn(file: ConfigFile): Found[] {
  return file.disabled.flatMap((whole) => {
    if (whole.effect?.op !== 'set' || whole.nth > 0 || file.get(whole.path) !== undefined) return [];
    const entries = isMap(whole.value) ? file.listing.partsOf(whole) : [whole];
    const leaves = (value: Value, path: Path): Found[] => {
      if (isMap(value)) return Object.entries(value).flatMap(([key, member]) => leaves(member, [...path, key]));
      if (Array.isArray(value) && !value.every(isScalar)) return [];
      const entry = entries.find((each) => samePath(each.path, path));
      return [{ path, name: keysIn(path).at(-1) ?? '', value, entry, at: (entry ?? whole).from, state: 'commented' }];
    };
    return leaves(whole.value, whole.path);
  });
}

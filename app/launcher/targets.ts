// The entry of a file that a PATH means.
import { type ConfigFile, winnerAmong } from '../../core/document/index.js';
import { isListed } from '../../core/text/index.js';
import type { Path, Step } from '../../core/tree/index.js';
import { CommandError } from './command.js';
import { exactPath, PathIndex, type Reached } from './path-index.js';

/** The sections that are only headings, as those of `php.ini`. A PATH may leave them out. */
function headingsOf({ origin, tree }: ConfigFile): string[] {
  const rule = origin.program?.duplicates;
  if (typeof rule !== 'object' || rule.scope !== 'file') return [];
  const sections = tree.top.node.children.filter(({ kind, key }) => kind === 'map' && !isListed(key!, rule.ownScope));
  return [...new Set(sections.map(({ key }) => key!))];
}

/** The paths of a file, live ones and with `disabled` also commented-out ones. */
export function indexOf(file: ConfigFile, disabled: boolean): PathIndex {
  const index = new PathIndex(file.value, file.syntax.fold);
  if (disabled) for (const entry of file.entries()) if (entry.disabled) index.add(entry.path, entry.value);
  return index;
}

/** How far a PATH leads in a file. */
export function reach(file: ConfigFile, index: PathIndex, text: string): Reached {
  const exact = exactPath(text);
  if (exact) return { path: exact, rest: '', below: [] };
  const direct = index.follow(text);
  const underHeadings = direct.rest === '' ? [] : headingsOf(file).map((heading) => index.follow(text, [heading]));
  return underHeadings.findLast(({ rest }) => rest === '') ?? direct;
}

/** The path of the live entry that a PATH names, if there is one. */
export function livePath(file: ConfigFile, text: string): Path | undefined {
  const { path, rest } = reach(file, indexOf(file, false), text);
  return rest === '' && file.get(path) !== undefined ? path : undefined;
}

/** The commented-out entries that a PATH names, in file order. */
export function disabledAt(file: ConfigFile, text: string): ReturnType<ConfigFile['entries']> {
  const entries = file.entries().filter(({ disabled }) => disabled);
  const index = new PathIndex({}, file.syntax.fold);
  for (const entry of entries) index.add(entry.path, entry.value);
  const { path, rest } = reach(file, index, text);
  const id = (steps: Path): string => {
    const named = steps.filter((step) => step !== 0).map(String);
    return JSON.stringify(named.map(file.syntax.fold ?? String));
  };
  return rest === '' ? entries.filter((entry) => id(entry.path) === id(path)) : [];
}

/** The failure for a PATH that leads nowhere, with the nearest one that does. */
export function notFound(label: string, index: PathIndex, text: string, what = text): CommandError {
  const near = index.nearest(exactPath(text)?.join('.') ?? text);
  return new CommandError(`${label} has no ${what}.${near === undefined ? '' : ` Did you mean ${near}?`}`, 1);
}

const stepsOf = (text: string): Step[] =>
  text.split(/\.|(?=\[\d+\])/).map((word) => (/^\[\d+\]$/.test(word) ? Number(word.slice(1, -1)) : word));

/**
 * The paths that a PATH may mean where its end is new, the likeliest first. Its dots lead into new maps, unless the
 * keys beside it hold dots, the program has such a setting, or the format cannot nest so deep.
 */
export function newPaths(file: ConfigFile, text: string): Path[] {
  const { path, rest, below } = reach(file, indexOf(file, true), text);
  if (rest === '') return [path];
  const [first, ...more] = stepsOf(rest);
  const parent = file.tree.find(path);
  if (parent?.kind === 'list' && /^\d+$/.test(String(first))) return [[...path, Number(first), ...more]];
  if (typeof first === 'number') return [[...path, first, ...more]];

  const dotted = below.filter((step) => String(step).includes('.')).map(String);
  const headings = headingsOf(file);
  if (headings.includes(String(path[0]))) {
    // In `opcache.jit`, the first word may be the start of the key as well as its heading.
    const isPrefix = text.startsWith(`${String(path[0]).toLowerCase()}.`) && !rest.startsWith(`${path[0]}.`);
    return [[path[0]!, isPrefix ? text : rest]];
  }
  if (headings.length > 0 && path.length === 0) return [[headings[0]!, rest]];
  // A value has nothing inside it, so the step that led to it was the start of a longer key.
  if (parent?.kind === 'scalar' && file.syntax.leaves === 'text' && file.syntax.textKey === undefined)
    return [[...path.slice(0, -1), `${path.at(-1)}.${rest}`]];

  const whole = [...path, rest];
  const isWhole =
    dotted.some((key) => key.startsWith(`${first}.`)) ||
    dotted.length * 2 > below.length ||
    file.origin.settings?.at(file.tree, whole) !== undefined;
  const nested = [...path, first!, ...more];
  // The dots in the middle may be those of a section's name, as in `Host a.example.User` and `remote.a.url`.
  const [middle, last] = [more.slice(0, -1), more.at(-1)];
  if (last !== undefined && first!.includes(' ') && file.syntax.leaves === 'text')
    return [[...path, [first, ...middle].join('.'), last], nested, whole];
  if (isWhole || nested.includes('')) return [whole];
  if (middle.length === 0) return [nested, whole];
  return [nested, [...path, first!, more.join('.')], [...path, `${first} "${middle.join('.')}"`, last!], whole];
}

/** For a name that is set several times, of which one counts: that one's path. Otherwise the path itself. */
export function countingPath({ tree, origin }: ConfigFile, path: Path): Path {
  const slot = tree.find(path);
  const winner = slot?.repeated ? winnerAmong(origin, slot.place.node, slot.place.parent!.node) : undefined;
  return winner === 'first' || winner === 'last' ? [...path, winner === 'first' ? 0 : slot!.places.length - 1] : path;
}

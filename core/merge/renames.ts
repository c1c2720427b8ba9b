// Guesses which setting of the new template is a dropped one under a new name. The hints are the program's data, and
// the setting's position, comment, value and name.
import type { ConfigFile, Entry } from '../document/index.js';
import { equal, isScalar, type Path } from '../tree/index.js';
import { Mentions } from './mentions.js';

/** A suggestion needs this score: two fair hints, or one strong one. */
const LEAST_SCORE = 1.1;
/** The most pairs of an old and a new name that are scored. */
const MOST_PAIRS = 50_000;

const wordsOf = (text: string): Set<string> =>
  new Set(
    (text.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? []).map((word) =>
      word.toLowerCase().replace(/(?<=...)(?:ed|e|s)$/, ''),
    ),
  );

/** The share of their words that two texts have in common. */
function overlap(a: string, b: string): number {
  const [left, right] = [wordsOf(a), wordsOf(b)];
  return (2 * [...left].filter((word) => right.has(word)).length) / Math.max(1, left.size + right.size);
}

interface Candidate {
  readonly entry: Entry;
  /** The nearest settings above and below it that both files mention. */
  readonly above: string | undefined;
  readonly below: string | undefined;
  /** How many settings that only its own file mentions stand between it and `above`. */
  readonly rank: number;
  /** How many such settings stand between `above` and `below`. */
  readonly groupSize: number;
}

/** The single settings that `own` mentions and `other` does not, by name. */
function onlyIn(own: Mentions, other: Mentions): Map<string, Candidate> {
  const found = new Map<string, Candidate>();
  const known = new Set(other.entries.map(({ path }) => other.nameOf(path)));
  let [above, waiting]: [string | undefined, Entry[]] = [undefined, []];
  const settle = (below: string | undefined): void => {
    waiting.forEach((entry, rank) =>
      found.set(own.nameOf(entry.path), { entry, above, below, rank, groupSize: waiting.length }),
    );
    [above, waiting] = [below, []];
  };
  for (const entry of own.entries.filter(({ path }) => typeof path.at(-1) === 'string')) {
    if (known.has(own.nameOf(entry.path))) settle(own.nameOf(entry.path));
    else waiting.push(entry);
  }
  settle(undefined);
  return found;
}

const keyIn = (path: Path): string => String(path.at(-1));

function programLinksNames({ origin }: ConfigFile, old: Path, now: Path): boolean {
  const [from, to] = [keyIn(old).toLowerCase(), keyIn(now).toLowerCase()];
  const rule = origin.program?.duplicates;
  const synonyms = typeof rule === 'object' ? rule.synonyms : undefined;
  if (synonyms?.some((names) => names.includes(from) && names.includes(to))) return true;
  const setting = origin.settings?.all.find(({ name }) => name.toLowerCase() === from);
  return [setting?.successor, setting?.synonymOf].some((name) => name?.toLowerCase() === to);
}

function scoreOf(mentions: Mentions, old: Candidate, now: Candidate): number {
  const [from, to] = [old.entry, now.entry];
  if (isScalar(from.value) !== isScalar(to.value)) return 0;
  if (programLinksNames(mentions.file, from.path, to.path)) return 10;
  const sameParent = mentions.nameOf(from.path.slice(0, -1)) === mentions.nameOf(to.path.slice(0, -1));
  const name = overlap(keyIn(from.path), keyIn(to.path));
  // In another section, only the very same name counts, and it needs a second hint.
  if (!sameParent && name < 1) return 0;
  const comment = overlap(from.help ?? '', to.help ?? '');
  const [stem, otherStem] = [from, to].map(({ path }) => [...wordsOf(keyIn(path))][0]);
  const isKin = sameParent && name >= 0.5 && stem === otherStem && (comment > 0.2 || !from.help || !to.help);
  // Where a whole group of settings took the place of another, their places say little.
  const isSwap = sameParent && (name >= 0.5 || comment > 0.2 || Math.min(old.groupSize, now.groupSize) <= 2);
  const position = isSwap ? 0.4 * Number(old.above === now.above) + 0.25 * Number(old.below === now.below) : 0;
  const inLine = position > 0 && old.rank === now.rank ? 0.15 : 0;
  const kinship = isKin ? 0.45 + 0.1 * Number(from.disabled === to.disabled) : 0;
  const isTelling =
    typeof from.value !== 'boolean' && !/^(?:|null|true|false|yes|no|on|off|\d)$/i.test(String(from.value));
  const value = isTelling && equal(from.value, to.value) ? 0.35 : 0;
  return (sameParent ? 1.2 : 0.9) * name + position + inLine + value + comment + kinship;
}

/** For each of `paths`, the setting of `theirs` that seems to continue it. `old` is a file that mentions them. */
export function renamesOf(paths: readonly Path[], old: ConfigFile, theirs: ConfigFile): (Path | undefined)[] {
  if (paths.length === 0) return [];
  const [before, after] = [new Mentions(old), new Mentions(theirs)];
  const [gone, fresh] = [onlyIn(before, after), [...onlyIn(after, before).values()]];
  const asked = paths.slice(0, MOST_PAIRS / Math.max(1, fresh.length)).map((path) => gone.get(before.nameOf(path)));
  const ranked = asked
    .flatMap((from, index) => (from ? fresh.map((to) => ({ index, to, score: scoreOf(after, from, to) })) : []))
    .filter(({ score }) => score >= LEAST_SCORE)
    .sort((a, b) => b.score - a.score);
  const [renames, taken] = [paths.map((): Path | undefined => undefined), new Set<Candidate>()];
  for (const { index, to } of ranked) {
    if (renames[index] || taken.has(to)) continue;
    renames[index] = to.entry.path;
    taken.add(to);
  }
  return renames;
}

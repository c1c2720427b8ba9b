// What the row that adds suggests for the field that is typed in.
import {
  type AddOffer,
  exampleOf,
  type Form,
  holdsJobs,
  pathOfNew,
  peersAt,
  SCHEDULES,
} from '../../../core/form/index.js';
import type { Path } from '../../../core/tree/index.js';

interface Suggestion {
  readonly text: string;
  readonly label: string;
}

const MOST_SUGGESTIONS = 8;

/** Those that start with the text come first, and then those that hold it. */
export function matching(words: readonly string[], typed: string): Suggestion[] {
  const text = typed.trim().toLowerCase();
  const positionIn = (word: string): number => word.toLowerCase().indexOf(text);
  return [...words.filter((word) => positionIn(word) === 0), ...words.filter((word) => positionIn(word) > 0)]
    .filter((word) => word !== typed)
    .slice(0, MOST_SUGGESTIONS)
    .map((word) => ({ text: word, label: word }));
}

export const pathOfTyped = ({ file }: Form, offer: AddOffer, name: string | undefined): Path =>
  name === undefined ? pathOfNew(file, offer) : [...offer.path, name.trim()];

export function valuesFor({ file, guide }: Form, path: Path, typed: string): Suggestion[] {
  if (holdsJobs(file) && path.at(-1) === 'schedule') return SCHEDULES.map(([label, text]) => ({ label, text }));
  return matching(guide?.describe(file, path)?.choices.map(String) ?? [], typed);
}

/** The default of a value, or else what stands in its place in a sibling. */
export function exampleAt({ file, guide }: Form, path: Path): string {
  const peer = peersAt(file, path).at(-1);
  const preset = guide?.describe(file, path)?.default;
  return preset === undefined || typeof preset === 'object'
    ? exampleOf(file, peer?.kind === 'list' ? peer.get(0) : peer)
    : String(preset);
}

// From a PATH on the command line to the keys and indexes that it means.
import { nearest } from '../../core/optics/index.js';
import { type Fold, type Path, showPath, type Step, type Value } from '../../core/tree/index.js';
import { CommandError } from './command.js';

type Branch = Map<Step, Branch>;

/** How far a PATH leads. `rest` is the text that is left, and `below` the keys and indexes that stand there. */
export interface Reached {
  readonly path: Path;
  readonly rest: string;
  readonly below: readonly Step[];
}

/** Finding the nearest path costs each path, so only this many are tried. */
const MOST_COMPARED = 20_000;

/** The path that a JSON array gives. Undefined for a dotted PATH. */
export function exactPath(text: string): Path | undefined {
  if (!/^\[\s*(?:["\]]|\d+\s*(?:,|\]$))/.test(text)) return undefined;
  try {
    const steps = JSON.parse(text) as unknown[];
    if (steps.every((step) => typeof step === 'string' || Number.isInteger(step))) return steps as Path;
  } catch {
    // The same message serves.
  }
  throw new CommandError(`${text} is not a JSON array of keys and indexes, such as ["server", "hosts", 0].`);
}

/** The ways to write a step. The words of a key such as `remote "origin"` may also stand between dots. */
function spellingsOf(step: Step): string[] {
  if (typeof step === 'number') return [String(step), `[${step}]`];
  const bare = step.replaceAll('"', '');
  return [...new Set([step, bare, bare.replace(' ', '.')])];
}

/** What follows the first `length` characters of a PATH, if a step may end there. */
function after(text: string, length: number): string | undefined {
  if (length === text.length || text[length] === '[') return text.slice(length);
  return text[length] === '.' && length + 1 < text.length ? text.slice(length + 1) : undefined;
}

/** All paths of a file. Since keys may hold dots, only these can tell where the steps of a PATH end. */
export class PathIndex {
  readonly #root: Branch = new Map();

  constructor(
    value: Value,
    private readonly fold: Fold = (key) => key,
  ) {
    this.add([], value);
  }

  /** Adds a path, and those inside its value. */
  add(path: Path, value: Value): void {
    const fill = (branch: Branch, inner: Value): void => {
      if (typeof inner !== 'object' || inner === null) return;
      for (const [step, child] of Array.isArray(inner) ? inner.entries() : Object.entries(inner))
        fill(childIn(branch, step), child);
    };
    fill(path.reduce(childIn, this.#root), value);
  }

  /** Follows a dotted PATH as far as it leads. Where it may be read in several ways, the longest key comes first. */
  follow(text: string, from: Path = []): Reached {
    const start = from.reduce<Branch | undefined>((branch, step) => branch?.get(step), this.#root);
    return this.#follow(start ?? new Map(), from, text);
  }

  #follow(branch: Branch, path: Path, rest: string): Reached {
    let best: Reached = { path, rest, below: [...branch.keys()] };
    if (rest === '') return best;
    const matches = best.below.flatMap((step) =>
      spellingsOf(step)
        .filter((spelled) => spelled !== '' && this.#isSame(rest.slice(0, spelled.length), spelled, String(step)))
        .map((spelled) => ({ step, length: spelled.length, left: after(rest, spelled.length) })),
    );
    for (const { step, left } of matches.sort((a, b) => b.length - a.length)) {
      const reached = left === undefined ? best : this.#follow(branch.get(step)!, [...path, step], left);
      if (reached.rest.length < best.rest.length) best = reached;
    }
    // An entry that may repeat is a list of one, so that a script need not know how many there are.
    const first = matches.length === 0 && typeof path.at(-1) === 'string' ? /^(?:0|\[0\])/.exec(rest)?.[0] : undefined;
    const left = first && branch.size > 0 ? after(rest, first.length) : undefined;
    return left === undefined ? best : this.#follow(branch, [...path, 0], left);
  }

  /** In a key that is spelled another way, only the first word may differ in its letter case. */
  #isSame(given: string, spelled: string, key: string): boolean {
    const end = spelled === key || !key.includes(' ') ? spelled.length : key.indexOf(' ');
    return (
      this.fold(given.slice(0, end)) === this.fold(spelled.slice(0, end)) && given.slice(end) === spelled.slice(end)
    );
  }

  /** The PATH that was most likely meant by one that leads nowhere. */
  nearest(text: string): string | undefined {
    const paths: [Path, Branch][] = [[[], this.#root]];
    for (const [path, branch] of paths)
      if (paths.length < MOST_COMPARED) for (const [step, child] of branch) paths.push([[...path, step], child]);
    const shown = paths.slice(1, MOST_COMPARED).map(([path]) => showPath(path));
    const last = text.slice(text.lastIndexOf('.') + 1).toLowerCase();
    const elsewhere = shown.filter((each) => `.${each.toLowerCase()}`.endsWith(`.${last}`));
    if (elsewhere.length > 0) return nearest(text, elsewhere);
    // A single name is held against the last name of each path.
    const compared = text.includes('.') ? shown : shown.map((each) => each.slice(each.lastIndexOf('.') + 1));
    return shown[compared.indexOf(nearest(text.slice(0, 200), compared) ?? '')];
  }
}

function childIn(branch: Branch, step: Step): Branch {
  if (!branch.has(step)) branch.set(step, new Map());
  return branch.get(step)!;
}

// Values on one line, for the lists of the page and of the command.
import { type ConfigFile, markedSecrets } from '../../core/document/index.js';
import type { Note } from '../../core/merge/index.js';
import { isSecret, MASK, secretsIn, withSecretsMasked } from '../../core/secrets/index.js';
import { type Span, visible } from '../../core/text/index.js';
import { isScalar, type Path, type Scalar, showPath, type Value } from '../../core/tree/index.js';

/** Tells the settings of a file that are secret whatever they look like. */
type KnownSecrets = (file: ConfigFile, path: Path) => boolean;

/** A note without a path that has a reason is on a comment of mine that found no place. `mine` is its text. */
export const isLostComment = ({ path, mine, reason }: Pick<Note, 'path' | 'mine' | 'reason'>): boolean =>
  path.length === 0 && typeof mine === 'string' && reason !== undefined;

const lastName = (path: Path): string => path.findLast((step) => typeof step === 'string') ?? '';

/** Goes by name and value, since a list item has another path in each file. */
const secretKey = (path: Path, value: Scalar | undefined): string => `${lastName(path)}\0${value}`;

function secretPartsIn(files: readonly ConfigFile[], known?: KnownSecrets): Map<string, Span[]> {
  const parts = new Map<string, Span[]>();
  for (const file of files) {
    const isMarked = markedSecrets(file);
    const isKnown = (isMarked ?? known) && ((path: Path) => Boolean(isMarked?.(path) || known?.(file, path)));
    for (const { place, part } of secretsIn(file, undefined, isKnown)) {
      const key = part && secretKey(file.tree.slotOf(place).path, place.node.value);
      if (key) parts.set(key, [...(parts.get(key) ?? []), part]);
    }
    for (const { path, value } of isKnown ? file.disabled : [])
      if (isScalar(value) && isKnown!(path)) parts.set(secretKey(path, value), [{ from: 0, to: Infinity }]);
  }
  return parts;
}

function maskParts(text: string, parts: readonly Span[]): string {
  let [result, done] = ['', 0];
  for (const { from, to } of parts.toSorted((a, b) => a.from - b.from)) {
    if (from >= done) result += text.slice(done, from) + MASK;
    done = Math.max(done, to);
  }
  return result + text.slice(done);
}

/** Writes the values of some files of one format so that two which differ also look different, secrets aside. */
export class ValuePrinter {
  readonly #isTyped: boolean;
  /** Undefined where secrets are shown. */
  readonly #secrets: Map<string, Span[]> | undefined;

  constructor(files: readonly ConfigFile[], secretsShown: boolean, known?: KnownSecrets) {
    this.#isTyped = files[0]!.syntax.leaves !== 'text';
    this.#secrets = secretsShown ? undefined : secretPartsIn(files, known);
  }

  /** A dotted path. A key may be an address with a password in it. */
  path(path: Path): string {
    return this.text(showPath(path));
  }

  /** Words that are no value, such as a comment. */
  text(text: string): string {
    return visible(this.#secrets ? withSecretsMasked(text) : text);
  }

  /** The value that one of the files has at `path`. */
  value(path: Path, value: Value | undefined): string {
    if (value === undefined) return '(not set)';
    if (isScalar(value)) return this.#scalar(path, value);
    if (Array.isArray(value)) return `[${value.map((item, i) => this.value([...path, i], item)).join(', ')}]`;
    const members = Object.entries(value).map(
      ([key, held]) => `${this.text(key)}: ${this.value([...path, key], held)}`,
    );
    return `{${members.join(', ')}}`;
  }

  #scalar(path: Path, value: Scalar): string {
    if (value === null) return this.#isTyped ? 'null' : '(no value)';
    const text = this.#masked(path, value);
    const passesForOther = this.#isTyped && /^(?:true|false|null|-?\d+(?:\.\d+)?|[[{].*)$/.test(text);
    const needsQuotes = typeof value === 'string' && (passesForOther || /^$|^["\s]|\s$|[\t\n\r]/.test(text));
    return visible(needsQuotes ? JSON.stringify(text) : text);
  }

  #masked(path: Path, value: Scalar): string {
    const text = String(value);
    if (!this.#secrets || text === '') return text;
    const parts = this.#secrets.get(secretKey(path, value));
    if (parts) return maskParts(text, parts);
    // A commented-out value has no place in a tree.
    return isSecret(lastName(path), value) ? MASK : text;
  }
}

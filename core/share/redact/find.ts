// All that should be left out of files that are handed on: the finder's secrets, their copies, and what the user marks.
import type { ConfigFile } from '../../document/index.js';
import {
  EXTRA_RULES,
  looksRandom,
  secrecyOf,
  secretParts,
  secretsIn,
  setExtraRules,
  settingNameOf,
} from '../../secrets/index.js';
import { mergeSpans, positionsIn, type Span } from '../../text/index.js';
import type { Path, Place, Slot } from '../../tree/index.js';
import { commentedSecrets } from './commented.js';
import { copiesIn, distinctive, SHORTEST } from './copies.js';
import { liveScalars, writtenPath } from './scalars.js';

/** Something that should not leave this machine. For an entry, the span is that of its whole value. */
export interface FoundSecret extends Span {
  readonly where: 'live' | 'overridden' | 'commented' | 'text';
  /** The entry that holds it. Undefined for one that stands in prose, in a key or on a line with an error. */
  readonly path: Path | undefined;
  /** Only for a live one. */
  readonly slot?: Slot | undefined;
  readonly line: number;
  /** False where only part of the value is secret, such as the password in a URL. */
  readonly whole: boolean;
  /** The entry's value, or for a secret in no value its own text; and the parts of that which are secret. */
  readonly value: string;
  readonly parts: readonly Span[];
}

interface Searched {
  readonly file: ConfigFile;
  /** Settings that are secret whatever they are called, because a schema or the user says so. */
  readonly known?: ((path: Path) => boolean) | undefined;
}

/** The secret texts themselves. */
export const secretTextsOf = ({ value, parts }: FoundSecret): string[] =>
  parts.map(({ from, to }) => value.slice(from, to));

/** Whether `findSecrets` can look for a text that the user marks. */
export const canMark = (text: string): boolean => text.trim().length >= SHORTEST;

/** The secrets of each file in text order, with their copies in any of the files, and wherever a `marked` text stands. */
export function findSecrets(searched: readonly Searched[], marked: readonly string[] = []): FoundSecret[][] {
  setExtraRules(EXTRA_RULES);
  const evident = searched.map((each) => search(each, [], []));
  const copied = distinctive(
    evident.flat().flatMap(secretTextsOf),
    searched.map(({ file }) => file),
  );
  return copied.length + marked.length > 0 ? searched.map((each) => search(each, copied, marked)) : evident;
}

type Unnumbered = Omit<FoundSecret, 'line'>;
const within = (inner: Span, outer: Span): boolean => outer.from <= inner.from && inner.to <= outer.to;
const allOf = (text: string): Span => ({ from: 0, to: text.length });
const valueOf = ({ node }: Place): string => String(node.value ?? '');

function search({ file, known }: Searched, copied: readonly string[], marked: readonly string[]): FoundSecret[] {
  const { text, tree } = file;
  const scalars = new Map<number, { place: Place; parts: Span[] }>();
  const loose: (Span & { whole?: boolean })[] = commentedSecrets(file, known).map((span) => ({ ...span, whole: true }));
  function note(place: Place, parts: readonly Span[]): void {
    const { from } = place.valueSpan;
    if (!scalars.get(from)?.parts.push(...parts)) scalars.set(from, { place, parts: [...parts] });
  }

  for (const { place, part, from, to } of secretsIn(file, tree.top, known)) {
    if (part) note(place, [part]);
    else loose.push({ from, to });
  }
  // Where the format is a guess, the tree may part a name from its value.
  for (const part of file.certain ? [] : secretParts(text, false)) {
    if (!scalars.has(tree.top.enclosing(part).valueSpan.from)) loose.push(part);
  }
  for (const place of anchoredSecrets(file)) note(place, [allOf(valueOf(place))]);

  const searchedFor = new Set<string>();
  const markedSpans = marked.flatMap((each) => occurrences(text, each));
  for (const copy of [...copiesIn(text, [...copied, ...storedSecrets(file)]), ...markedSpans]) {
    const [place, spelled] = [tree.top.enclosing(copy), text.slice(copy.from, copy.to)];
    const isMarked = marked.includes(spelled);
    if (place.node.kind === 'scalar' && within(copy, place.valueSpan) && valueOf(place).includes(spelled)) {
      if (searchedFor.size < searchedFor.add(`${place.from} ${spelled}`).size)
        note(place, isMarked ? occurrences(valueOf(place), spelled) : copiesIn(valueOf(place), [spelled]));
    } else if (isMarked || !within(copy, place.keySpan)) loose.push(copy);
  }

  const live = liveScalars(tree);
  const found = [...scalars.values()]
    .map(({ place, parts }) => inScalar(place, live.get(place.valueSpan.from), mergeSpans(parts)))
    .concat(outsideScalars(file, mergeSpans(loose)))
    .filter(({ parts }) => parts.some(({ from, to }) => from < to));
  const positionOf = positionsIn(text);
  return joined(found).map((secret) => ({ ...secret, line: positionOf(secret.from).line }));
}

function occurrences(text: string, sought: string): Span[] {
  const found: Span[] = [];
  for (let at = sought ? text.indexOf(sought) : -1; at >= 0; at = text.indexOf(sought, at + sought.length))
    found.push({ from: at, to: at + sought.length });
  return found;
}

/** Where two overlap, as a value and a comment inside it do, all of both goes. */
function joined(found: readonly Unnumbered[]): Unnumbered[] {
  const result: Unnumbered[] = [];
  for (const secret of found.toSorted((a, b) => a.from - b.from || b.to - a.to)) {
    const last = result.at(-1);
    if (!last || secret.from >= last.to) result.push(secret);
    else result[result.length - 1] = { ...last, to: Math.max(last.to, secret.to), whole: true, slot: undefined };
  }
  return result;
}

/** In a file that is called `secrets.yaml` or `chap-secrets`, every random word is one. */
const storedSecrets = ({ origin, text }: ConfigFile): string[] =>
  /(?:^|[._-])(?:secrets|passw(?:or)?ds?|tokens?)(?:\.|$)/i.test(origin.name)
    ? (text.match(/(?<![^\s"'=:])[\w+/-]{8,}=*(?![^\s"',;])/g) ?? []).filter(looksRandom)
    : [];

/** `password: *shared` makes a secret of the value that is written at `&shared`, whatever that is called. */
function anchoredSecrets({ tree }: ConfigFile): Place[] {
  const found: Place[] = [];
  tree.top.visit(tree.top, (place) => {
    if (place.node.kind === 'alias' && secrecyOf(settingNameOf(place)) === 'sure') found.push(tree.resolve(place));
  });
  return found.filter(({ node }) => node.kind === 'scalar');
}

function inScalar(place: Place, atItsStart: Slot | undefined, parts: readonly Span[]): Unnumbered {
  const slot = atItsStart?.place.node === place.node ? atItsStart : undefined;
  const value = valueOf(place);
  const whole = parts[0] !== undefined && within(allOf(value), parts[0]);
  const path = slot?.path ?? writtenPath(place);
  return { ...place.valueSpan, where: slot ? 'live' : 'overridden', path, slot, whole, value, parts };
}

function outsideScalars(
  { text, disabled }: ConfigFile,
  ordered: readonly (Span & { whole?: boolean })[],
): Unnumbered[] {
  let next = 0;
  return ordered.map(({ from, to, whole = false }) => {
    while (disabled[next] && disabled[next]!.to < to) next++;
    const entry = disabled[next] && disabled[next]!.from <= from ? disabled[next] : undefined;
    const value = whole ? text.slice(from, to).replace(/^("""|'''|["'`])([^]*)\1$/, '$2') : text.slice(from, to);
    return { from, to, whole, where: entry ? 'commented' : 'text', path: entry?.path, value, parts: [allOf(value)] };
  });
}

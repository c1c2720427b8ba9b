import type { ConfigFile } from '../../document/index.js';
import { isSecretName, nameOf, secretParts, secretsIn } from '../../secrets/index.js';
import { applyChanges, deletion, positionsIn, type Span } from '../../text/index.js';
import type { Path, Place, Slot } from '../../tree/index.js';
import { copiesIn, distinctive, merged } from './copies.js';
import { holdsComment, type InertSecret, inertSecrets, unquoted } from './inert.js';
import { liveScalars, writtenPath } from './scalars.js';

/** Something that should not leave this machine. For a live entry, the span is that of its whole value. */
export interface FoundSecret extends Span {
  readonly where: 'live' | 'overridden' | 'commented' | 'text';
  /** The entry that holds it. Undefined for one that stands in prose, in a key or on a line with an error. */
  readonly path: Path | undefined;
  /** Only for a live one. */
  readonly slot?: Slot | undefined;
  readonly line: number;
  /** False where only part of the value is secret, such as the password in a URL. */
  readonly whole: boolean;
  /** The secret text itself, and what is left of a live value without it. */
  readonly values: readonly string[];
  readonly rest: string;
}

export interface Searched {
  readonly file: ConfigFile;
  /** Settings that are secret whatever they are called, because a schema or the user says so. */
  readonly known?: ((path: Path) => boolean) | undefined;
}

/** The secrets of each file in text order, with their copies in any of the files. A broken file has none. */
export function findSecrets(searched: readonly Searched[]): FoundSecret[][] {
  const evident = searched.map((each) => search(each, []));
  const values = evident.flat().flatMap((secret) => secret.values);
  const wanted = distinctive(
    values,
    searched.map(({ file }) => file),
  );
  return wanted.length > 0 ? searched.map((each) => search(each, wanted)) : evident;
}

function search({ file, known }: Searched, wanted: readonly string[]): FoundSecret[] {
  if (!file.readable && file.format !== 'text') return [];
  const { top } = file.tree;
  const live = liveScalars(file.tree);
  const slotAt = (place: Place): Slot | undefined => {
    const slot = live.get(place.valueSpan.from);
    return slot?.place.node === place.node ? slot : undefined;
  };
  const scalars = new Map<number, { place: Place; whole: boolean; copies: Set<string> }>();
  const note = (place: Place, whole: boolean): Set<string> => {
    const entry = scalars.get(place.from) ?? { place, whole, copies: new Set<string>() };
    scalars.set(place.from, { ...entry, whole: whole || entry.whole });
    return entry.copies;
  };
  // What is found in the comment of an element is not part of its value.
  const inValue = (place: Place, { from, to }: Span): boolean =>
    !holdsComment(file, place) || String(place.node.value).includes(file.text.slice(from, to));
  for (const secret of secretsIn(file))
    if (secret.whole || inValue(secret.place, secret)) note(secret.place, secret.whole);
  top.visit(top, (place) => {
    if (place.node.kind === 'scalar' && known?.(slotAt(place)?.path ?? writtenPath(place))) note(place, true);
  });
  for (const place of anchoredSecrets(file)) note(place, true);

  const inert = inertSecrets(file, known);
  for (const copy of copiesIn(file.text, wanted)) {
    const place = top.enclosing(copy);
    const { from, to } = place.valueSpan;
    if (place.node.kind === 'scalar' && from <= copy.from && copy.to <= to && inValue(place, copy)) {
      note(place, false).add(file.text.slice(copy.from, copy.to));
    } else inert.push({ ...copy, whole: false });
  }

  const found = [...scalars.values()]
    .map(({ place, whole, copies }) => inScalar(place, slotAt(place), whole, [...copies]))
    .concat(outsideScalars(file, merged(inert)));
  const positionOf = positionsIn(file.text);
  return merged(found.filter(({ values }) => values.some(Boolean))).map((secret) => ({
    ...secret,
    line: positionOf(secret.from).line,
  }));
}

/** `password: *shared` makes a secret of the value that is written at `&shared`, whatever that is called. */
function anchoredSecrets({ tree }: ConfigFile): Place[] {
  const found: Place[] = [];
  tree.top.visit(tree.top, (place) => {
    if (place.node.kind === 'alias' && isSecretName(nameOf(place))) found.push(tree.resolve(place));
  });
  return found.filter(({ node }) => node.kind === 'scalar');
}

function inScalar(place: Place, slot: Slot | undefined, named: boolean, copies: string[]): Omit<FoundSecret, 'line'> {
  const value = String(place.node.value ?? '');
  const parts = named ? [] : merged([...secretParts(value), ...copiesIn(value, copies)]);
  // What shows in the raw text but not in the value is hidden by escapes, and then all of it goes.
  const rest = parts.length > 0 ? applyChanges(value, parts.map(deletion)) : '';
  return {
    ...place.valueSpan,
    where: slot ? 'live' : 'overridden',
    path: slot?.path ?? writtenPath(place),
    slot,
    whole: rest === '' || !slot,
    values: parts.length > 0 ? parts.map(({ from, to }) => unquoted(value.slice(from, to))) : [value],
    rest,
  };
}

function outsideScalars({ text, disabled }: ConfigFile, ordered: readonly InertSecret[]): Omit<FoundSecret, 'line'>[] {
  let next = 0;
  return ordered.map((secret) => {
    while (disabled[next] && disabled[next]!.to < secret.to) next++;
    const entry = disabled[next] && disabled[next]!.from <= secret.from ? disabled[next] : undefined;
    const values = [unquoted(text.slice(secret.from, secret.to))];
    return { ...secret, where: entry ? 'commented' : 'text', path: entry?.path, values, rest: '' };
  });
}

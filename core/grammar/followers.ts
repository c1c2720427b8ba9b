// Which lines may follow each collection of lines in a user's lens. A collection ends at those, and steps over others.
import { everyPart, type Part, subpartsOf } from '../lens/index.js';

/** Whether a part can match without taking any text. Where that cannot be told, it is taken not to. */
function mayBeEmpty(part: Part, within: readonly Part[] = []): boolean {
  if (within.includes(part)) return false;
  const empty = (child: Part): boolean => mayBeEmpty(child, [...within, part]);
  if (part.kind === 'skip') return part.role !== 'newline' && new RegExp(part.pattern).test('');
  if (part.kind === 'token')
    return part.pattern instanceof RegExp ? new RegExp(part.pattern).test('') : empty(part.pattern);
  if (part.kind === 'optional' || (part.kind === 'repeat' && part.min === 0)) return true;
  return part.kind === 'sequence' ? part.parts.every(empty) : subpartsOf(part).some(empty);
}

export function followersIn(root: Part, hasLines: (part: Part) => boolean): ReadonlyMap<Part, Part[]> {
  const holdsLines = (part: Part): boolean => [...everyPart(part)].some(hasLines);

  /** The ways in which some parts in a row may begin, each up to its first collection of lines. */
  function beginnings(parts: readonly Part[], within: readonly Part[] = []): Part[] {
    const at = parts.findIndex(holdsLines);
    const head: Part = { kind: 'sequence', parts: at < 0 ? parts : parts.slice(0, at) };
    const next = parts[at];
    if (!next || !mayBeEmpty(head)) return [head];
    if (within.includes(next)) return [];
    const rows = next.kind === 'sequence' ? [next.parts] : subpartsOf(next).map((child) => [child]);
    const inside = rows.flatMap((row) => beginnings([...head.parts, ...row], [...within, next]));
    return mayBeEmpty(next) ? [...inside, ...beginnings(parts.toSpliced(at, 1), within)] : inside;
  }

  /** For each child of a part, what may begin right after it inside that part. Made once, so that sets can hold them. */
  const inner = new Map<Part, Part[][]>();
  function afterChildren(part: Part): Part[][] {
    const after = (_: Part, i: number): Part[] => {
      if (part.kind === 'sequence') return beginnings(part.parts.slice(i + 1));
      return part.kind === 'repeat'
        ? [...beginnings([part.separator ?? part.item]), ...(part.until ? [part.until] : [])]
        : [];
    };
    if (!inner.has(part)) inner.set(part, subpartsOf(part).map(after));
    return inner.get(part)!;
  }

  const followers = new Map<Part, Part[]>();
  function visit(part: Part, after: readonly Part[]): void {
    const known = followers.get(part);
    const fresh = after.filter((each) => !known?.includes(each));
    if ((known && fresh.length === 0) || !holdsLines(part)) return;
    followers.set(part, [...(known ?? []), ...fresh]);
    subpartsOf(part).forEach((child, i) => {
      const mayBeLast = part.kind !== 'sequence' || part.parts.slice(i + 1).every((each) => mayBeEmpty(each));
      visit(child, [...afterChildren(part)[i]!, ...(mayBeLast ? fresh : [])]);
    });
  }
  visit(root, []);
  return followers;
}

// The first value wins, so a Host or Match block is overruled by an earlier one that applies whenever it does.
import { isListed, type NameList } from '../../text/index.js';
import type { Node } from '../../tree/index.js';
import type { Caution } from '../caution.js';
import { perParent } from '../common-cautions.js';

function patternsOf(header: string): string[] {
  const [keyword = '', ...words] = header.trim().replaceAll('"', '').split(' ');
  if (/^Host$/i.test(keyword)) return words;
  return /^all$/i.test(words.join(' ')) ? ['*'] : [];
}

/** Whether `pattern` matches every name that `other` does. */
function covers(pattern: string, other: string): boolean {
  let [p, o, star, resume] = [0, 0, -1, 0];
  while (o < other.length) {
    if (pattern[p] === '*') [star, resume] = [p++, o];
    else if (pattern[p] === other[o] || (pattern[p] === '?' && other[o] !== '*')) [p, o] = [p + 1, o + 1];
    else if (star < 0) return false;
    else [p, o] = [star + 1, ++resume];
  }
  return /^\**$/.test(pattern.slice(p));
}

const isWild = (pattern: string): boolean => /[*?]/.test(pattern);

/** Whether a block with these patterns surely applies to the hosts of `name`. */
const appliesTo = (patterns: readonly string[], name: string): boolean =>
  patterns.some((pattern) => covers(pattern, name)) &&
  !patterns.some((pattern) => pattern.startsWith('!') && (isWild(name) || covers(pattern.slice(1), name)));

const namesOf = (header: string): string[] => patternsOf(header).filter((pattern) => !pattern.startsWith('!'));

/** Whether the block `earlier` applies to some of the hosts that the block `later` is for. */
export const overlaps = (earlier: string, later: string): boolean =>
  patternsOf(earlier).join() === '*' || namesOf(later).some((name) => appliesTo(patternsOf(earlier), name));

/** The indexes of the blocks by each plain name that they have, and under `*` those with a wildcard. */
const blocksIn = perParent((top) => {
  const blocks = new Map<string, number[]>();
  top.children.forEach(({ kind, key = '' }, index) => {
    for (const name of kind === 'map' ? [key, ...namesOf(key)] : []) {
      const shelf = isWild(name) ? '*' : name;
      if (!blocks.get(shelf)?.push(index)) blocks.set(shelf, [index]);
    }
  });
  return blocks;
});

/** So many earlier blocks are looked at, at most. */
const MOST_RIVALS = 50;

function rivalsOf(top: Node, index: number): number[] {
  const header = top.children[index]!.key!;
  const names = namesOf(header);
  const candidates = ['*', header, ...names.slice(0, 1)].flatMap(
    (name) => blocksIn(top).get(name)?.slice(0, MOST_RIVALS) ?? [],
  );
  return [...new Set(candidates)]
    .filter((earlier) => {
      const other = top.children[earlier]!.key!;
      const patterns = patternsOf(other);
      const always = other === header || patterns.join() === '*';
      return earlier < index && (always || (names.length > 0 && names.every((name) => appliesTo(patterns, name))));
    })
    .sort((a, b) => a - b);
}

const firstBlock = perParent((top) => top.children.findIndex(({ kind }) => kind === 'map'));

/** With `topWins`, so do the settings above all blocks: they do in the client, and not in the server. */
export const overruledBlocks = (label: string, addUp: NameList, topWins: boolean): Caution => ({
  code: 'overruled',
  keys: '(?:Host|Match)\\s.*',
  check({ node, parent, index }) {
    const rivals = rivalsOf(parent, index).map((i) => ({ path: [i], entries: parent.children[i]!.children }));
    if (topWins) rivals.unshift({ path: [], entries: parent.children.slice(0, Math.min(firstBlock(parent), 200)) });
    return node.children.flatMap(({ key, value }, child) => {
      if (key === undefined || isListed(key, addUp)) return [];
      for (const { path, entries } of rivals) {
        const at = entries.findIndex((entry) => entry.key?.toLowerCase() === key.toLowerCase());
        if (at < 0) continue;
        const where = path.length > 0 ? `under "${parent.children[path[0]!]!.key}"` : 'for all hosts';
        const message = `${label} ignores this line: "${key}" is already set ${where}, and the first value wins.`;
        return entries[at]!.value === value ? [] : { message, about: [index, child], cause: [...path, at] };
      }
      return [];
    });
  },
});

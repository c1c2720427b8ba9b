/** The candidate that takes the fewest typed characters to reach from `name`, whatever their letter case. */
export function nearest(name: string, candidates: readonly string[]): string | undefined {
  const distances = candidates.map((candidate) => levenshtein(name.toLowerCase(), candidate.toLowerCase()));
  return candidates[distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity))];
}

/** How many insertions, deletions and replacements turn `a` into `b`. */
function levenshtein(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++)
      row.push(Math.min(row[j]! + 1, above[j + 1]! + 1, above[j]! + Number(a[i] !== b[j])));
    above = row;
  }
  return above[b.length]!;
}

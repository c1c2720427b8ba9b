// Changing some plain words of a value where they are written, whatever quotes and escapes stand round them.

const PLAIN = /^[\w .,:/=+@-]*$/;
const MOST_PLACES = 8;

/**
 * Texts that may spell `value`, where `old` spells `shown` and the two differ only in plain words. Each has the change
 * in another place, so the caller must read them back.
 */
export function retouchings(old: string, shown: string, value: string): string[] {
  let [start, end] = [0, 0];
  const shorter = Math.min(shown.length, value.length);
  while (start < shorter && shown[start] === value[start]) start++;
  while (end < shorter - start && shown.at(-1 - end) === value.at(-1 - end)) end++;
  // Whole words are easier to find again.
  while (start > 0 && /\w/.test(shown[start - 1]!)) start--;
  while (end > 0 && /\w/.test(shown.at(-end)!)) end--;
  const [gone, added] = [shown, value].map((text) => text.slice(start, text.length - end)) as [string, string];
  if (gone === '' || value === '' || !PLAIN.test(gone) || !PLAIN.test(added)) return [];
  // Another name would make a reference of typed text.
  if (/(?:\$[{(]?|`)$/.test(shown.slice(Math.max(0, start - 2), start))) return [];
  const found: string[] = [];
  for (let at = old.indexOf(gone); at >= 0 && found.length < MOST_PLACES; at = old.indexOf(gone, at + 1))
    found.push(old.slice(0, at) + added + old.slice(at + gone.length));
  return found;
}

// Finds settings by what they do.
import type { Setting } from './fact.js';
import { wordsIn } from './typos.js';

const FILLER = new Set('a an the of to for in on is how do i my with and set change'.split(' '));

/** Enough of a word to find its other forms. */
const stem = (word: string): string => (word.length > 4 ? word.replace(/(?:ing|ion|ed|es|s|e|imum)$/, '') : word);

const indexed = new WeakMap<Setting, { name: string; all: string }>();

function textsOf(setting: Setting): { name: string; all: string } {
  let texts = indexed.get(setting);
  if (!texts) {
    const name = ` ${wordsIn(setting.name).join(' ')} ${setting.name.toLowerCase().replace(/[^a-z\d]/g, '')}`;
    texts = { name, all: `${name} ${wordsIn(`${setting.help ?? ''}`.toLowerCase()).join(' ')}` };
    indexed.set(setting, texts);
  }
  return texts;
}

/** The settings whose name or help has every word of the query. The best come first, and among equals the most used. */
export function searchSettings(settings: readonly Setting[], query: string): Setting[] {
  const words = wordsIn(query)
    .filter((word) => !FILLER.has(word))
    .map((word) => ` ${stem(word)}`);
  if (words.join('').length < 3) return [];
  const whole = ` ${wordsIn(query).join('')}`;
  const score = (setting: Setting): number => {
    const { name } = textsOf(setting);
    const named = words.filter((word) => name.includes(word)).length / words.length;
    return (name.endsWith(whole) ? 4 : 0) + (setting.help ? 2 : 0) + (named === 1 ? 1 : 0);
  };
  return settings
    .filter((setting) => words.every((word) => textsOf(setting).all.includes(word)))
    .sort((a, b) => score(b) - score(a));
}

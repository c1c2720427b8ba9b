// The key of a block: the words of its header, joined by one space and without their quotes.
import { label, type Unstored } from '../../lens/index.js';
import { textCodec } from './codecs.js';
import { either } from './patterns.js';
import { patternsOf, type Quoting, quotingFinder } from './quotings.js';

export interface HeaderOptions {
  /** The first is used for writing. */
  readonly quotings: readonly Quoting[];
  /** Whether a new word gets quotes, given the words before it. */
  readonly quotesAfter?: (before: string, word: string) => boolean;
  /** Whether all that follows the first word is one name, which needs quotes if it has a blank. */
  readonly oneName?: boolean;
  /** Headers that keep their quotes because those have a meaning there, such as conditions. */
  readonly asWritten?: RegExp;
}

export function headerOf(
  pattern: RegExp | Unstored,
  { quotings, quotesAfter, oneName, asWritten }: HeaderOptions,
): Unstored {
  const quotingOf = quotingFinder(quotings);
  const word = new RegExp(`${either(...patternsOf(quotings), String.raw`[^ \t\r\n]`)}+`, 'g');
  const wordsIn = (text: string): string[] => text.match(word) ?? [];
  const read = (each: string): string => quotingOf(each)?.read(each) ?? each;

  function decode(text: string): string {
    if (!/["'`\t\r\n]| {2}/.test(text)) return text;
    return (asWritten?.test(text) ? wordsIn(text) : wordsIn(text).map(read)).join(' ');
  }

  /** A word that is still there stays as it is written, be it one with blanks. Another is quoted like the one it replaces. */
  function spell(key: string, old: string, eol: string): string {
    const [olds, words] = [wordsIn(old), [] as string[]];
    const quote = (text: string): string => quotings[0]?.write(text, { old: undefined, eol }) || text;
    for (let at = 0; at < key.length;) {
      const was = olds[words.length];
      const stays =
        was !== undefined &&
        (oneName && at > 0 ? key.slice(at) === read(was) : `${key} `.startsWith(`${read(was)} `, at));
      const wasQuoted = was !== undefined && quotingOf(was) !== undefined;
      const takesRest = oneName ? at > 0 : wasQuoted && words.length === olds.length - 1 && read(was).includes(' ');
      const next = stays ? read(was) : takesRest ? key.slice(at) : key.slice(at).split(' ', 1)[0]!;
      words.push(
        stays
          ? was
          : wasQuoted || next.includes(' ') || quotesAfter?.(key.slice(0, at).trimEnd(), next)
            ? quote(next)
            : next,
      );
      at += next.length + 1;
    }
    return words.join(' ');
  }

  return label(
    pattern,
    textCodec(decode, (key, { old, eol }) => [asWritten?.test(key) ? key : spell(key, old, eol)]),
  );
}

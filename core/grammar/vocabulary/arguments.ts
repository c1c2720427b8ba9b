// The arguments of a keyword, for programs that split them as a shell does. One argument is shown without its quotes,
// and several as they are written.
import { type Lens, token } from '../../lens/index.js';
import { isListed, type NameList } from '../../text/index.js';
import { cannotHold } from '../../tree/index.js';
import { leadingQuote, type Offer, textCodec } from './codecs.js';

interface Splitting {
  /** The source of a pattern for one argument. */
  readonly word: string;
  unquote(word: string): string | undefined;
  /** Spellings of one argument. `quote` is the one that the old value started with, if any. */
  spell(value: string, quote: string): readonly Offer[];
  /** The keywords that take several arguments. For any other, a value with a blank is one argument and gets quotes. */
  readonly several: NameList | undefined;
  /** Matches several arguments that cannot be written. */
  readonly comment: RegExp;
}

export function argumentsOf({ word, unquote, spell, several, comment }: Splitting): Lens<string> {
  const first = new RegExp(`^(?:${word})`);
  const isOne = (text: string): boolean => first.exec(text)?.[0].length === text.length;
  const codec = textCodec(
    (text) => (isOne(text) ? unquote(text) : text),
    (value, { old, label = '' }) => {
      const wasOne = isOne(old);
      if (leadingQuote(value) && isOne(value) && /[ \t]/.test(value))
        cannotHold('These quotes would become part of the value. Leave them out, or write this one in the text.');
      // One argument with a blank stays one, unless the new text groups its words with quotes of its own.
      const staysOne = /[ \t]/.test(old) && !/(?:^|[ \t])["']/.test(value);
      const splits = wasOne ? isListed(label, several) && !staysOne : isListed(label, several) || old !== '';
      if (!splits || !/[ \t]/.test(value) || isOne(value)) return spell(value, wasOne ? leadingQuote(old) : '');
      return comment.test(value.replace(/"[^"]*"|'[^']*'/g, '""'))
        ? cannotHold(`"${label}" takes several arguments, and one that starts with "#" needs quotes of its own.`)
        : [value];
    },
  );
  return token(new RegExp(String.raw`(?:${word})(?:[ \t]+(?:${word}))*`), codec, 'a value whose quotes are closed');
}

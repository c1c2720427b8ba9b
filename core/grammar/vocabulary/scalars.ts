// A single value in a syntax with blocks. One string is shown without its quotes, and all else as it is written.
import {
  type Codec,
  type ExpressionCodec,
  label,
  type Lens,
  type Spelling,
  token,
  type Unstored,
} from '../../lens/index.js';
import { withEol } from '../../text/index.js';
import { cannotHold, type Scalar, spellNumber } from '../../tree/index.js';
import { type Quoting, quotingFinder } from './quotings.js';

/** Whether a string is written without quotes, if it reads back the same so. */
type BareTest = boolean | RegExp | ((value: string, context: Spelling) => boolean);

export interface ScalarOptions {
  /** The first is the usual one. */
  readonly quotings: readonly Quoting[];
  /** By default a new string always gets quotes. */
  readonly bare?: BareTest;
  /** What else needs none where the old value had none. */
  readonly staysBare?: BareTest;
  /** Whether words without quotes round them are several arguments, which quotes would make into one. */
  readonly splits?: boolean;
  /** For a syntax with types: its words for true, false and null, and a pattern for its numbers. */
  readonly literals?: { readonly words: Readonly<Record<string, Scalar>>; readonly number: RegExp };
  /** Whether a text that is no literal is code, which is shown as it is written and cannot be set. */
  readonly isCode?: (text: string) => boolean;
}

/** The literals of JSON. */
export const JSON_LITERALS = {
  words: { true: true, false: false, null: null },
  number: /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/,
};

/** What needs no quotes in a syntax that has numbers and booleans, although its values are shown as text. */
export const NUMBER_OR_BOOLEAN = /^(?:-?\d+(?:\.\d+)?|true|false)$/;

const passes = (test: BareTest | undefined, value: string, context: Spelling): boolean =>
  typeof test === 'function' ? test(value, context) : test instanceof RegExp ? test.test(value) : test === true;

function numberIn(text: string): number | bigint {
  const digits = text.replaceAll('_', '');
  const size = Number(digits.replace(/^[+-]/, ''));
  if (/^-?\d+$/.test(digits) && !Number.isSafeInteger(size)) return BigInt(digits);
  return digits.startsWith('-') ? -size : size;
}

function scalarCodec({ quotings, bare, staysBare, splits, literals, isCode }: ScalarOptions): ExpressionCodec<Scalar> {
  const quotingOf = quotingFinder(quotings);
  const literalIn = (text: string): Scalar | undefined => {
    if (literals && Object.hasOwn(literals.words, text)) return literals.words[text];
    return literals?.number.test(text) ? numberIn(text) : undefined;
  };

  function spellLiteral(value: Exclude<Scalar, string>, { old = '', source = '' }: Spelling): string[] {
    if (!literals) return [];
    if (typeof value === 'number' || typeof value === 'bigint') return [spellNumber(value, old), String(value)];
    // Where there are two sets of words, one of them starts with a mark.
    const { words } = literals;
    const marked = Object.keys(words).some((word) => /^\W/.test(word) && source.includes(` ${word}`));
    const spellings = Object.keys(words).filter((word) => words[word] === value);
    return marked ? spellings.reverse() : spellings;
  }

  return {
    isExpression: isCode && ((text) => literalIn(text) === undefined && !quotingOf(text) && isCode(text)),
    decode(text) {
      const literal = literalIn(text);
      return literal === undefined ? (quotingOf(text)?.read(text) ?? withEol(text, '\n')) : literal;
    },
    encode(value, context) {
      const { old, eol } = context;
      const kept = old ? quotingOf(old) : undefined;
      const wasBare = old !== undefined && !kept && literalIn(old) === undefined;
      if (wasBare && isCode?.(old)) cannotHold('This value is an expression. Change it in the text.');
      if (typeof value !== 'string') return spellLiteral(value, context);
      // A final backslash would join the next line.
      const isBare =
        !kept &&
        !value.endsWith('\\') &&
        (passes(bare, value, context) || (wasBare && passes(staysBare, value, context)));
      if (splits && wasBare && isBare && /[ \t]/.test(old) && /[ \t]/.test(value)) return withEol(value, eol);
      return [
        kept?.write(value, context),
        isBare && withEol(value, eol),
        ...quotings.map((quoting) => quoting.write(value, { old: undefined, eol })),
      ].filter((offer) => typeof offer === 'string');
    },
  };
}

/** A value whose text runs as far as `pattern` does. */
export const scalarOf = (pattern: RegExp | Unstored, options: ScalarOptions): Lens =>
  token(pattern, scalarCodec(options), 'a value');

/** A name that may have quotes, and gets them unless it is `bare`. */
export const quotableName = (pattern: RegExp | Unstored, quotings: readonly Quoting[], bare: RegExp): Unstored =>
  label(pattern, scalarCodec({ quotings, bare }) as Codec<string>);

// Numbers, strings, true, false and null.
import { cannotHold, exactInteger, type Scalar, spellBoolean, spellNumber } from '../../tree/index.js';
import type { Language } from './language.js';
import { readString, spellStringLiteral } from './strings.js';
import { isMark, type Token } from './token.js';

const CONSTANTS = [true, false, null];
const OLD_OCTAL = /^0\d+$/;

function readNumber(written: string, negative: boolean, { octal }: Language): number | bigint | undefined {
  const digits = written.replaceAll('_', '');
  if (OLD_OCTAL.test(digits) && octal)
    return /[89]/.test(digits) ? undefined : parseInt(digits, 8) * (negative ? -1 : 1);
  if (digits.length > 15 && digits.length < 400 && /^(?:\d+|0x[\da-f]+)$/i.test(digits))
    return exactInteger(negative ? -BigInt(digits) : BigInt(digits));
  const number = Number(digits);
  return Number.isFinite(number) ? (negative ? -number : number) : undefined;
}

/** The value of some tokens, if they are one scalar. */
export function readLiteral(tokens: readonly Token[], text: string, language: Language): Scalar | undefined {
  const last = tokens.at(-1)!;
  const negative = tokens.length === 2 && isMark(tokens[0], '-');
  if (last.kind === 'number' && (negative || tokens.length === 1)) return readNumber(last.text, negative, language);
  if (tokens.length > 1) return undefined;
  if (last.quote) return readString(text.slice(last.from, last.to), last.quote, language);
  if (last.kind !== 'word') return undefined;
  return CONSTANTS[language.constants.indexOf(language.ignoresCase ? last.text.toLowerCase() : last.text)];
}

/** A scalar in the style of the literal `like`. */
export function spellLiteral(
  value: Scalar,
  like: string,
  language: Language,
  canEncode: (text: string) => boolean,
): string {
  if (typeof value === 'string') return spellStringLiteral(value, like, language, canEncode);
  if (typeof value === 'boolean' && language.ignoresCase && /^(?:true|false)$/i.test(like))
    return spellBoolean(value, like);
  if (value === null && language.constants[2] === '') cannotHold(`There is no null in ${language.label}.`);
  if (typeof value === 'boolean' || value === null) return language.constants[CONSTANTS.indexOf(value)]!;
  if (typeof value === 'number' && !Number.isFinite(value))
    cannotHold(`${language.label} has no literal for infinity or NaN.`);
  const isOctal = language.octal && OLD_OCTAL.test(like) && Number.isSafeInteger(value) && value > 0;
  return isOctal ? `0${value.toString(8).padStart(like.length - 1, '0')}` : spellNumber(value, like);
}

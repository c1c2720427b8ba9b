import type { Fact } from './fact.js';

/** What is wrong with a value. `reason` follows the setting's name in a sentence. */
export interface ValueFault {
  readonly code: 'bad-choice' | 'bad-value' | 'bad-unit' | 'out-of-range';
  readonly reason: string;
  /** The value that was likely meant. */
  readonly meant?: string | undefined;
}

/** A type of value, as one program spells it. */
export interface ValueKind {
  /** As in "takes a whole number". */
  readonly noun: string;
  readonly pattern: RegExp;
  /** For a switch, its usual words for on and off. */
  readonly words?: readonly [on: string, off: string];
  /** Set where a value is a bare number. */
  readonly numeric?: 'integer' | 'number';
  /** The suffixes that are worth offering. */
  readonly units?: readonly string[];
  /** The amount that a setting's range is about. By default only a bare number has one. */
  measure?(text: string, setting: Fact): number | undefined;
  /** What else can be wrong with a value that fits the pattern. */
  fault?(text: string, setting: Fact): ValueFault | undefined;
}

export const INTEGER: ValueKind = { noun: 'a whole number', pattern: /^[+-]?(?:\d+|0x[\da-f]+)$/i, numeric: 'integer' };

/** `pattern` has every spelling that the program takes. */
export const switchKind = (on: string, off: string, pattern: RegExp): ValueKind => ({
  noun: `${on} or ${off}`,
  pattern,
  words: [on, off],
});

/** For sizes whose suffixes are powers of 1024. */
export function bytesIn(text: string): number | undefined {
  const [, digits, prefix = ''] = /^(-?[\d.]+)\s*([kmgtpe])?b?$/i.exec(text) ?? [];
  return digits === undefined ? undefined : Number(digits) * 1024 ** ' kmgtpe'.indexOf(prefix.toLowerCase() || ' ');
}

/** The usual ways to write one unit. A size comes before a time, since `m` may be either. */
const SAME_UNIT = [
  ...['k', 'm', 'g', 't'].map((prefix) => new RegExp(`^${prefix}i?b?$`, 'i')),
  /^(?:ms|msecs?|millis(?:econds?)?)$/i,
  /^(?:s|secs?|seconds?)$/i,
  /^(?:m|mins?|minutes?)$/i,
  /^(?:h|hrs?|hours?)$/i,
  /^(?:d|days?)$/i,
];

/** An amount with its unit spelled as one of `units`, if one of them means the same. */
export function withUnitFrom(units: readonly string[], digits: string, unit: string): string | undefined {
  const ofTime = units.includes('s');
  const spellings = (ofTime ? SAME_UNIT.slice(4) : SAME_UNIT.slice(0, 4)).find((each) => each.test(unit));
  const same = spellings && units.find((each) => spellings.test(each));
  return same && digits + same;
}

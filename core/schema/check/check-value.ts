// The keywords that look at one value alone.
import { equal, isMap, type Value } from '../../tree/index.js';
import type { ValueType } from '../guide/guide.js';
import type { Rule } from '../rules/rule.js';
import { pluralized } from '../rules/wording.js';
import { type Outcome, slowPattern } from './flaw.js';
import { unmetFormat } from './string-formats.js';
import type { Subject } from './subject.js';

export function schemaTypeOf(value: Value): ValueType {
  if (value === null) return 'null';
  if (typeof value === 'object') return Array.isArray(value) ? 'array' : 'object';
  return typeof value === 'bigint' || Number.isInteger(value) ? 'integer' : (typeof value as ValueType);
}

/** Whether the value is this constant, once it is read as the constant's type. */
export function equals(subject: Subject, constant: Value): boolean {
  const type = schemaTypeOf(constant);
  const reading = subject.as([type === 'integer' ? 'number' : type]);
  if (!reading) return false;
  if (typeof constant === 'string' && subject.fold)
    return constant.toLowerCase() === String(reading.scalar).toLowerCase();
  if (typeof constant !== 'object' || constant === null) return equal(reading.scalar, constant);
  const entries = Object.entries(constant);
  if (entries.length !== reading.children.length) return false;
  return entries.every(([key, member], i) => {
    const child = isMap(constant) ? reading.member(key) : reading.item(i);
    return child !== undefined && equals(child, member);
  });
}

function isMultiple(value: number | bigint, of: number): boolean {
  if (typeof value === 'bigint' && Number.isInteger(of)) return value % BigInt(of) === 0n;
  // 0.3 is a multiple of 0.1, though not in binary.
  const times = Number(value) / of;
  return Math.abs(times - Math.round(times)) <= 4 * Number.EPSILON * Math.abs(times);
}

function numberComplaint(rule: Rule, value: number | bigint): string | undefined {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = rule;
  if (minimum !== undefined && !(value >= minimum)) return `must be at least ${minimum}`;
  if (maximum !== undefined && !(value <= maximum)) return `must be at most ${maximum}`;
  if (exclusiveMinimum !== undefined && !(value > exclusiveMinimum)) return `must be more than ${exclusiveMinimum}`;
  if (exclusiveMaximum !== undefined && !(value < exclusiveMaximum)) return `must be less than ${exclusiveMaximum}`;
  if (multipleOf !== undefined && !isMultiple(value, multipleOf)) return `must be a multiple of ${multipleOf}`;
  return undefined;
}

/** For the lengths of texts, lists and maps. */
export function sizeComplaint(size: number, noun: string, least = 0, most = Infinity): string | undefined {
  if (size >= least && size <= most) return undefined;
  if (least === most) return `must have exactly ${pluralized(least, noun)}`;
  if (size > most) return `must have at most ${pluralized(most, noun)}`;
  return least === 1 ? 'must not be empty' : `must have at least ${pluralized(least, noun)}`;
}

export function checkScalar(rule: Rule, subject: Subject, outcome: Outcome): void {
  // Where no type has said how to read a text, limits on numbers apply if it is one.
  const number = subject.untyped && !rule.types ? subject.as(['number'])?.scalar : subject.scalar;
  const text = subject.scalar;
  let complaint = typeof number === 'number' || typeof number === 'bigint' ? numberComplaint(rule, number) : undefined;
  if (typeof text === 'string') {
    const { minLength, maxLength, pattern } = rule;
    if (minLength !== undefined || maxLength !== undefined)
      complaint ??= sizeComplaint([...text].length, 'character', minLength, maxLength);
    const matches = pattern?.test(text);
    if (pattern && matches === undefined) outcome.doubts.push(slowPattern(subject));
    if (pattern && matches === false && !complaint)
      outcome.flaws.push({ code: 'pattern', subject, source: pattern.source });
    if (unmetFormat(rule.format, text)) outcome.offFormat = true;
  }
  if (complaint) outcome.flaws.push({ code: 'value', subject, complaint });
}

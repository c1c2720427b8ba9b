import type { Value } from '../../tree/index.js';
import type { ValueType } from '../guide/guide.js';
import type { Rule } from '../rules/rule.js';
import type { Subject } from './subject.js';

/** One failed keyword. Flaws of alternatives are weighed and merged before any becomes a sentence. */
export type Flaw = { readonly subject: Subject } & (
  | { readonly code: 'type'; readonly types: readonly ValueType[]; readonly values: readonly Value[] }
  /** Any one of `keys` would do. */
  | { readonly code: 'required'; readonly keys: readonly string[]; readonly because?: string }
  | { readonly code: 'unknown-key'; readonly parent: Subject; readonly rule: Rule }
  /** `hint` is the nearest rule that can explain the pattern. `types` would do instead. */
  | {
      readonly code: 'pattern';
      readonly source: string;
      readonly isName?: boolean;
      readonly hint?: Rule;
      readonly types?: readonly ValueType[];
    }
  /** `complaint` goes on from the value's name: "must be at least 1". */
  | { readonly code: 'value' | 'key' | 'branch' | 'slow-pattern'; readonly complaint: string }
);

/** The result of checking a value against a rule. */
export interface Outcome {
  readonly flaws: Flaw[];
  /** Patterns that gave up. They are reported, but do not make the value wrong. */
  readonly doubts: Flaw[];
  /** The keys or indexes that the rule has a schema for. */
  readonly covered: Set<unknown>;
  /** Some text does not fit its `format`. That is no flaw, but it does tell branches and conditions apart. */
  offFormat?: boolean;
  /** Some value is made by the program, so it is not known whether the rule holds. */
  unknown?: boolean;
}

export const slowPattern = (subject: Subject): Flaw => ({
  code: 'slow-pattern',
  subject,
  complaint: "was not checked, because the schema's pattern for it takes too long to finish",
});

/** Whether a rule holds as a condition; undefined where that cannot be told. */
export function holds({ flaws, doubts, offFormat, unknown }: Outcome): boolean | undefined {
  if (flaws.length > 0 || offFormat) return false;
  return unknown || doubts.length > 0 ? undefined : true;
}

/** Checks a subschema. It bounds the work of all the checks that share it. */
export interface SubschemaChecker {
  check(rule: Rule, subject: Subject): Outcome;
  /** Counts work that is no check of a subschema. */
  spend(steps: number): void;
  /** Whether a collection has too many children to look at each of them. */
  skips(subject: Subject): boolean;
}

/** Adds the outcome of a child to that of its parent. */
export function addChildOutcome(outcome: Outcome, { flaws, doubts, offFormat, unknown }: Outcome): void {
  outcome.offFormat ||= offFormat;
  outcome.unknown ||= unknown;
  for (const flaw of flaws) outcome.flaws.push(flaw);
  for (const doubt of doubts) outcome.doubts.push(doubt);
}

/** Adds the outcome of another rule for the same value. */
export function addOutcome(outcome: Outcome, other: Outcome): void {
  addChildOutcome(outcome, other);
  for (const step of other.covered) outcome.covered.add(step);
}

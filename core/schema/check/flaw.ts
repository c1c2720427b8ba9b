import type { Value } from '../../tree/index.js';
import type { ValueType } from '../guide/guide.js';
import type { Pattern } from '../rules/pattern/pattern.js';
import type { Rule } from '../rules/rule.js';
import { quote } from '../rules/wording.js';
import type { Subject } from './subject.js';

/** One failed keyword. Flaws of alternatives are weighed and merged before any becomes a sentence. */
export type Flaw = { readonly subject: Subject } & (
  | { readonly code: 'type'; readonly types: readonly ValueType[]; readonly values: readonly Value[] }
  /** Any one of `keys` would do. */
  | { readonly code: 'required'; readonly keys: readonly string[]; readonly because?: string }
  | { readonly code: 'unknown-key'; readonly parent: Subject; readonly rule: Rule }
  /** `complaint` goes on from the value's name: "must be at least 1". */
  | { readonly code: 'value' | 'key' | 'branch' | 'slow-pattern'; readonly complaint: string }
);

/** What a rule makes of a value. */
export interface Outcome {
  readonly flaws: Flaw[];
  /** Patterns that gave up. They are reported, but do not make the value wrong. */
  readonly doubts: Flaw[];
  /** The keys or indexes that the rule has a schema for. */
  readonly covered: Set<unknown>;
}

export const slowPattern = (subject: Subject, { source }: Pattern): Flaw => ({
  code: 'slow-pattern',
  subject,
  complaint: `was not checked, because the schema's pattern ${quote(source)} takes too long to finish`,
});

/** Checks a subschema. It bounds the work of all the checks that share it. */
export interface Judge {
  check(rule: Rule, subject: Subject): Outcome;
  /** Counts work that is no check of a subschema. */
  spend(steps: number): void;
  /** Whether a collection has too many children to look at each of them. */
  skips(subject: Subject): boolean;
}

/** Adds the outcome of a child to that of its parent. */
export function report(outcome: Outcome, { flaws, doubts }: Outcome): void {
  for (const flaw of flaws) outcome.flaws.push(flaw);
  for (const doubt of doubts) outcome.doubts.push(doubt);
}

/** Adds the outcome of another rule for the same value. */
export function absorb(outcome: Outcome, other: Outcome): void {
  report(outcome, other);
  for (const step of other.covered) outcome.covered.add(step);
}

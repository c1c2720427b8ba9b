import { SchemaError } from '../error.js';
import { flatten, type Rule } from '../rules/rule.js';
import { quote, shortList } from '../rules/wording.js';
import { closestOutcome } from './alternatives.js';
import { checkList, checkUnevaluatedItems } from './check-list.js';
import { checkMap, checkUnevaluatedMembers } from './check-map.js';
import { checkScalar, equals } from './check-value.js';
import { addChildOutcome, addOutcome, holds, type Outcome, type SubschemaChecker } from './flaw.js';
import { addHints } from './pattern-hints.js';
import { isUnknownFormat } from './string-formats.js';
import type { Subject } from './subject.js';

/** How much a checker may do. What lies past `breadth` or `depth` is taken to be right. */
export interface CheckLimits {
  readonly steps: number;
  readonly breadth: number;
  readonly depth: number;
}

/** Stays well within the stack of every engine. */
const MOST_NESTED = 900;

const fresh = (): Outcome => ({ flaws: [], doubts: [], covered: new Set() });

/** Applies rules to values. Throws `SchemaError` once it has used up its steps. */
export class Checker implements SubschemaChecker {
  /** Alternatives often lead to one rule for one value, and without this each level would multiply the work. */
  readonly #known = new WeakMap<Subject, Map<Rule, Outcome>>();
  #steps: number;
  #nested = 0;
  #depth = 0;
  #current: Subject | undefined;

  constructor(private readonly limits: CheckLimits) {
    this.#steps = limits.steps;
  }

  get stepsLeft(): number {
    return this.#steps;
  }

  spend(steps: number): void {
    this.#steps -= steps;
    if (this.#steps < 0 || this.#nested > MOST_NESTED)
      throw new SchemaError('schema-too-complex', 'The schema is too complex to check this file against.');
  }

  skips(subject: Subject): boolean {
    return subject.breadth > this.limits.breadth;
  }

  check(rule: Rule, subject: Subject): Outcome {
    let outcome = this.#known.get(subject)?.get(rule);
    if (!outcome) {
      const outer = this.#current;
      const down = Number(outer?.slot !== subject.slot);
      this.#current = subject;
      this.#depth += down;
      this.#nested++;
      this.spend(1);
      outcome = this.#depth > this.limits.depth ? fresh() : this.#read(rule, subject);
      this.#nested--;
      this.#depth -= down;
      this.#current = outer;
      if (rule.name !== undefined || subject.kind !== 'scalar') this.#remember(rule, subject, outcome);
    }
    this.spend(outcome.flaws.length + outcome.doubts.length + (outcome.covered.size >> 3));
    return outcome;
  }

  #remember(rule: Rule, subject: Subject, outcome: Outcome): void {
    if (!this.#known.get(subject)?.set(rule, outcome)) this.#known.set(subject, new Map([[rule, outcome]]));
  }

  /** Decides how the value is read, and checks it that way. */
  #read(rule: Rule, subject: Subject): Outcome {
    const { types, values } = rule;
    const outcome = fresh();
    if (rule.nullable && subject.type === 'null') return outcome;
    if (subject.computed && !rule.never) return { ...outcome, unknown: true };
    const reading = types ? subject.as(types) : readingFor(rule, subject);
    this.spend((values?.length ?? 0) >> 3);
    if (rule.never) outcome.flaws.push({ code: 'key', subject, complaint: 'is not allowed here' });
    else if (reading && (!values || values.some((value) => equals(subject, value)))) {
      const plain = this.#apply(rule, reading, outcome);
      const split = plain.flaws.length > 0 && types ? reading.commaSeparated() : undefined;
      return split ? this.#apply(rule, split, fresh()) : plain;
    } else if (subject.kind === 'list' && subject.slot.repeated) {
      // A name that stands twice is no list to a program that expects one value.
      for (const item of subject.children) addChildOutcome(outcome, this.check(rule, item));
    } else outcome.flaws.push({ code: 'type', subject, types: values ? [] : types!, values: values ?? [] });
    return outcome;
  }

  #apply(rule: Rule, subject: Subject, outcome: Outcome): Outcome {
    if (subject.kind === 'scalar') checkScalar(rule, subject, outcome);
    else (subject.kind === 'map' ? checkMap : checkList)(this, rule, subject, outcome);

    for (const part of rule.allOf ?? []) addOutcome(outcome, this.check(part, subject));
    if (rule.anyOf) this.#choose(rule.anyOf, Infinity, subject, outcome);
    // A text can be right as a number and as a string, and is no worse for it.
    if (rule.oneOf) this.#choose(rule.oneOf, subject.untyped ? Infinity : 1, subject, outcome);
    if (rule.not && holds(this.check(rule.not, subject))) forbid(rule.not, subject, outcome);
    if (rule.if) this.#decide(rule.if, rule, subject, outcome);
    const ofKind = rule.kinds?.get(subject.objectKind ?? '');
    if (ofKind) addOutcome(outcome, this.check(ofKind, subject));
    for (const [key, part] of rule.dependentSchemas ?? []) {
      if (subject.member(key)) addOutcome(outcome, this.check(part, subject));
    }

    if (subject.kind === 'map') checkUnevaluatedMembers(this, rule, subject, outcome);
    if (subject.kind === 'list') checkUnevaluatedItems(this, rule, subject, outcome);
    addHints(rule, subject, outcome.flaws);
    return outcome;
  }

  #decide(condition: Rule, rule: Rule, subject: Subject, outcome: Outcome): void {
    const tried = this.check(condition, subject);
    const met = holds(tried);
    if (met !== false) addOutcome(outcome, tried);
    // Where the condition cannot be told, the value may follow either consequence.
    if (met === undefined) return this.#choose([rule.then ?? {}, rule.else ?? {}], Infinity, subject, outcome);
    const consequence = met ? rule.then : rule.else;
    if (consequence) addOutcome(outcome, this.check(consequence, subject));
  }

  #choose(branches: readonly Rule[], most: number, subject: Subject, outcome: Outcome): void {
    const outcomes = branches.map((branch) => this.check(branch, subject));
    const passed = outcomes.filter(({ flaws }) => flaws.length === 0);
    if (passed.length === 0) {
      const nearest = closestOutcome(outcomes, subject);
      for (const flaw of nearest.flaws) if (flaw.code === 'type') this.spend(flaw.values.length >> 3);
      addOutcome(outcome, nearest);
    }
    const inFormat = passed.filter(({ offFormat }) => !offFormat);
    for (const each of inFormat.length > 0 ? inFormat : passed) addOutcome(outcome, each);
    if (inFormat.length <= most) return;
    const rivals = branches
      .filter((_, i) => holds(outcomes[i]!))
      .map((branch) => flatten([branch]))
      .filter((parts) => subject.type !== 'string' || !parts.some(({ format }) => isUnknownFormat(format)));
    if (rivals.length <= most) return;
    const demands = rivals.map((parts) => parts.flatMap(({ required }) => required ?? []));
    const keys = demands.flatMap((own) => own.find((key) => !demands.every((other) => other.includes(key))) ?? []);
    const complaint =
      keys.length > 1
        ? `may have only one of ${shortList(keys.map(quote), 'and')}`
        : 'fits more than one of the forms that the schema allows, and must fit exactly one';
    outcome.flaws.push({ code: 'branch', subject, complaint });
  }
}

/** Many schemas leave out the type that their other keywords imply. */
function readingFor(rule: Rule, subject: Subject): Subject {
  const implied = rule.properties || rule.required ? 'object' : rule.items || rule.prefixItems ? 'array' : undefined;
  return (implied && subject.written === subject && subject.as([implied])) || subject;
}

function forbid(not: Rule, subject: Subject, outcome: Outcome): void {
  const keys = subject.kind === 'map' ? (not.required ?? []) : [];
  const last = keys.length > 0 ? subject.member(keys.at(-1)!) : undefined;
  const others = keys.length > 1 ? `together with ${shortList(keys.slice(0, -1).map(quote), 'and')}` : 'here';
  if (last) outcome.flaws.push({ code: 'key', subject: last, complaint: `is not allowed ${others}` });
  else outcome.flaws.push({ code: 'branch', subject, complaint: 'has a value that the schema rules out' });
}

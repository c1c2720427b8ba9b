import type { Step } from '../../tree/index.js';
import { closest } from '../check/alternatives.js';
import { holds, type Outcome } from '../check/flaw.js';
import type { Subject, ValueSyntax } from '../check/subject.js';
import { flatten, namedRules, propertyRuleOf, type Rule } from '../rules/rule.js';
import { allowedByAll, type AllowedValues } from '../rules/allowed-values.js';
import { type Branch, branchesOf } from './branches.js';

/** Checks a value against a rule. Undefined where that would cost too much. */
export type QuickCheck = (rule: Rule, subject: Subject) => Outcome | undefined;

/** The rules that apply at one path, given what the file holds there. The value itself may be missing. */
export class Location {
  /** Every rule that applies, nearest first. */
  readonly active: Rule[] = [];
  /** The outermost real choice between branches. */
  choice: { readonly branches: readonly Branch[]; readonly current: number } | undefined;
  /** Those of `active` that decide the value's type. */
  readonly #firm: Rule[];
  /** Branches that the value does not follow. They still explain keys that no active rule knows. */
  readonly #passedOver: Rule[] = [];

  constructor(
    private readonly check: QuickCheck,
    readonly syntax: ValueSyntax,
    readonly rules: readonly Rule[],
    readonly subject: Subject | undefined,
    readonly parent?: Location,
    readonly step?: Step,
  ) {
    this.#firm = [...rules];
    const found = new Set(rules);
    for (const rule of found) {
      this.active.push(rule);
      for (const part of this.#partsOf(rule)) found.add(part);
    }
  }

  get shape(): AllowedValues {
    return allowedByAll(this.#firm);
  }

  /** Whether the schema asks for a list here, and the file has a single entry that counts as one. */
  get listOfOne(): boolean {
    const { subject } = this;
    if (!subject?.slot.repeatable || typeof subject.step !== 'string') return false;
    const { types } = this.shape;
    return types ? subject.as(types)?.kind === 'list' : this.active.some(({ items }) => items);
  }

  /** This, or its only item where it is a list of one. */
  get entry(): Location {
    return this.listOfOne ? this.child(0) : this;
  }

  /** The keys that `properties` and `required` name here. */
  get keys(): string[] {
    const keys = new Set<string>();
    const forbidden = new Set<string>();
    for (const { properties, required } of this.active) {
      properties?.forEach((rule, key) => (rule.never ? forbidden : keys).add(key));
      required?.forEach((key) => keys.add(key));
    }
    return [...keys].filter((key) => !forbidden.has(key));
  }

  /** Those of `keys` that the file does not set. */
  get absent(): string[] {
    const { keys, subject } = this;
    const { fold = (key: string) => key } = this.syntax;
    if (keys.length === 0 || !subject) return keys;
    const present = new Set(subject.as(['object'])?.children.map(({ step }) => fold(step as string)));
    return keys.filter((key) => !present.has(fold(key)));
  }

  /** Whether the schema has a rule for this very key, and not just for any. */
  names(key: string): boolean {
    const names = (rule: Rule): boolean => namedRules(rule, key, this.syntax.fold).length > 0;
    return this.active.some(names) || flatten(this.#passedOver).some(names);
  }

  /** Whether an active rule applies only as part of an alternative. */
  isBranch(rule: Rule): boolean {
    return !flatten(this.rules).includes(rule);
  }

  requires(key: string): boolean {
    return this.active.some((rule) => requiredBy(rule, key, this.syntax));
  }

  /** What the branches that were passed over say of a key. */
  rivals(key: string): Rule[] {
    return flatten(this.#passedOver).flatMap((rule) => propertyRuleOf(rule, key, this.syntax.fold) ?? []);
  }

  /** The same place, as if its value followed these rules. */
  under(rules: readonly Rule[], subject?: Subject): Location {
    return new Location(this.check, this.syntax, rules, subject, this.parent, this.step);
  }

  /** `known` spares the look-up where the caller has the child at hand. */
  child(step: Step, known?: Subject): Location {
    if (typeof step === 'string' && this.listOfOne) return this.child(0).child(step, known);
    const subject =
      known ??
      (typeof step === 'string' ? this.subject?.as(['object'])?.member(step) : this.subject?.as(['array'])?.item(step));
    let rules = this.#childRules(this.active, step);
    if (rules.length === 0) rules = this.#childRules(flatten(this.#passedOver), step).slice(0, 1);
    // The twins of a name that should stand once are each what that one would be.
    if (
      rules.length === 0 &&
      typeof step === 'number' &&
      this.syntax.repeats === 'list' &&
      !this.shape.types?.includes('array')
    )
      rules = [...this.rules];
    return new Location(this.check, this.syntax, rules, subject, this, step);
  }

  #childRules(parents: readonly Rule[], step: Step): Rule[] {
    const rules = parents.flatMap((rule) => {
      if (typeof step === 'number') return rule.prefixItems?.[step] ?? rule.items ?? [];
      const named = namedRules(rule, step, this.syntax.fold);
      return named.length > 0 ? named : (rule.additionalProperties ?? []);
    });
    const keyword = typeof step === 'number' ? 'unevaluatedItems' : 'unevaluatedProperties';
    return (rules.length > 0 ? rules : parents.flatMap((rule) => rule[keyword] ?? [])).filter(({ never }) => !never);
  }

  #partsOf(rule: Rule): Rule[] {
    const { subject } = this;
    const decided = (rule.dependentSchemas ?? []).filter(([key]) => subject?.member(key)).map(([, part]) => part);
    const condition = rule.if && subject && this.check(rule.if, subject);
    const consequence = rule.if && (condition && holds(condition) !== false ? rule.then : rule.else);
    if (consequence) decided.push(consequence);
    const ofKind = rule.kinds?.get(subject?.objectKind ?? '');
    if (ofKind) decided.push(ofKind);
    for (const part of [rule.then, rule.else]) if (part && part !== consequence) this.#passedOver.push(part);
    this.#firm.push(...decided);
    return [...(rule.allOf ?? []), ...decided, ...this.#follow(rule.oneOf), ...this.#follow(rule.anyOf)];
  }

  #follow(alternatives: readonly Rule[] | undefined): readonly Rule[] {
    if (!alternatives) return [];
    const branches = branchesOf(alternatives);
    if (branches.length === 0) {
      // Of alternatives that only demand different keys, none is required on its own.
      const described = alternatives.filter(({ required, properties }) => properties || !required);
      this.#passedOver.push(...alternatives);
      if (this.subject?.kind !== 'scalar' || this.subject.type === 'null') return described;
      const nearest = this.#closest(described);
      return described.slice(nearest, nearest + 1);
    }
    const rules = branches.map(({ rule }) => rule);
    const current = this.#closest(rules);
    this.choice ??= { branches, current };
    this.#firm.push(rules[current]!);
    this.#passedOver.push(...rules.toSpliced(current, 1));
    return [rules[current]!];
  }

  #closest(rules: readonly Rule[]): number {
    const { subject } = this;
    if (!subject || rules.length < 2) return 0;
    const outcomes = rules.map((rule) => this.check(rule, subject));
    return outcomes.every((outcome) => outcome !== undefined) ? closest(outcomes, subject)[0]! : 0;
  }
}

const requiredKeys = new WeakMap<Rule, Set<string>>();

function requiredBy(rule: Rule, key: string, { fold }: ValueSyntax): boolean {
  if (!rule.required) return false;
  if (!requiredKeys.has(rule))
    requiredKeys.set(rule, new Set(rule.required.flatMap((each) => [each, `\0${each.toLowerCase()}`])));
  return requiredKeys.get(rule)!.has(fold ? `\0${key.toLowerCase()}` : key);
}

import { namedRules, type Rule } from '../rules/rule.js';
import { quote } from '../rules/wording.js';
import { sizeComplaint } from './check-value.js';
import { addChildOutcome, type Outcome, slowPattern, type SubschemaChecker } from './flaw.js';
import { Subject } from './subject.js';

/** How many of a rule's `properties` are looked up in a map that is too large to go through. */
const SAMPLE = 32;

export function checkMap(checker: SubschemaChecker, rule: Rule, map: Subject, outcome: Outcome): void {
  const demand = (keys: readonly string[], because?: string): void => {
    checker.spend(keys.length);
    for (const key of keys) {
      if (!map.member(key)) outcome.flaws.push({ code: 'required', subject: map, keys: [key], because });
    }
  };
  demand(rule.required ?? []);
  for (const [key, others] of rule.dependentRequired ?? []) if (map.member(key)) demand(others, key);

  if (checker.skips(map)) return checkSample(checker, rule, map, outcome);
  const complaint = sizeComplaint(map.children.length, 'setting', rule.minProperties, rule.maxProperties);
  if (complaint) outcome.flaws.push({ code: 'value', subject: map, complaint });
  if (!rule.properties && !rule.patternProperties && !rule.additionalProperties && !rule.propertyNames) return;

  checker.spend(map.children.length * (1 + (rule.patternProperties?.length ?? 0)));
  for (const member of map.children) {
    const key = member.step as string;
    const rules = namedRules(rule, key, map.fold, () => outcome.doubts.push(slowPattern(member)));
    if (rule.propertyNames) checkName(checker, rule.propertyNames, member, outcome);
    for (const each of rules) addChildOutcome(outcome, checker.check(each, member));
    if (rules.length > 0) outcome.covered.add(key);
    else if (rule.additionalProperties) checkOther(checker, rule, rule.additionalProperties, map, member, outcome);
  }
}

export function checkUnevaluatedMembers(checker: SubschemaChecker, rule: Rule, map: Subject, outcome: Outcome): void {
  if (!rule.unevaluatedProperties || checker.skips(map)) return;
  for (const member of map.children) {
    if (!outcome.covered.has(member.step)) checkOther(checker, rule, rule.unevaluatedProperties, map, member, outcome);
  }
}

function checkOther(
  checker: SubschemaChecker,
  rule: Rule,
  other: Rule,
  parent: Subject,
  member: Subject,
  outcome: Outcome,
): void {
  // The key that names the schema is for editors, and few schemas list it.
  if (member.step === '$schema' && !parent.slot.parent) return;
  if (other.never) return void outcome.flaws.push({ code: 'unknown-key', subject: member, parent, rule });
  outcome.covered.add(member.step);
  addChildOutcome(outcome, checker.check(other, member));
}

function checkName(checker: SubschemaChecker, rule: Rule, member: Subject, outcome: Outcome): void {
  const { flaws, doubts } = checker.check(rule, Subject.of(member.syntax, member.step!));
  for (const doubt of doubts) outcome.doubts.push({ ...doubt, subject: member });
  const [flaw] = flaws;
  if (!flaw) return;
  if (flaw.code === 'pattern') return void outcome.flaws.push({ ...flaw, subject: member, isName: true });
  const reason = flaw.code === 'value' ? `: a name ${flaw.complaint}` : '';
  const choices = flaw.code === 'type' && flaw.values.length > 0 ? `: use one of ${quote([...flaw.values])}` : '';
  outcome.flaws.push({ code: 'key', subject: member, complaint: `is not allowed as a name here${reason}${choices}` });
}

function checkSample(checker: SubschemaChecker, rule: Rule, map: Subject, outcome: Outcome): void {
  let left = SAMPLE;
  for (const [key, property] of rule.properties ?? []) {
    if (left-- === 0) break;
    const member = map.member(key);
    if (!member) continue;
    outcome.covered.add(member.step);
    addChildOutcome(outcome, checker.check(property, member));
  }
}

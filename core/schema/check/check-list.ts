import { fingerprint } from '../../tree/index.js';
import type { Rule } from '../rules/rule.js';
import { pluralized } from '../rules/wording.js';
import { sizeComplaint } from './check-value.js';
import { addChildOutcome, type Outcome, type SubschemaChecker } from './flaw.js';
import type { Subject } from './subject.js';

export function checkList(checker: SubschemaChecker, rule: Rule, list: Subject, outcome: Outcome): void {
  if (checker.skips(list)) return;
  const items = list.children;
  const complaint = sizeComplaint(items.length, 'item', rule.minItems, rule.maxItems);
  if (complaint) outcome.flaws.push({ code: 'value', subject: list, complaint });
  checker.spend(items.length);
  items.forEach((item, i) => {
    const itemRule = rule.prefixItems?.[i] ?? rule.items;
    if (!itemRule) return;
    outcome.covered.add(i);
    addChildOutcome(outcome, checker.check(itemRule, item));
  });
  if (rule.contains) checkContains(checker, rule, rule.contains, list, outcome);
  if (rule.uniqueItems) checkUnique(checker, items, outcome);
}

export function checkUnevaluatedItems(checker: SubschemaChecker, rule: Rule, list: Subject, outcome: Outcome): void {
  if (!rule.unevaluatedItems || checker.skips(list)) return;
  for (const item of list.children) {
    if (!outcome.covered.has(item.step)) addChildOutcome(outcome, checker.check(rule.unevaluatedItems, item));
    outcome.covered.add(item.step);
  }
}

function checkContains(checker: SubschemaChecker, rule: Rule, contains: Rule, list: Subject, outcome: Outcome): void {
  const { minContains = 1, maxContains = Infinity } = rule;
  const matching = list.children.filter((item) => checker.check(contains, item).flaws.length === 0);
  for (const { step } of matching) outcome.covered.add(step);
  if (matching.length >= minContains && matching.length <= maxContains) return;
  const amount =
    matching.length < minContains
      ? `least ${pluralized(minContains, 'item')}`
      : `most ${pluralized(maxContains, 'item')}`;
  outcome.flaws.push({
    code: 'value',
    subject: list,
    complaint: `must have at ${amount} of the kind that the schema asks for`,
  });
}

function checkUnique(checker: SubschemaChecker, items: readonly Subject[], outcome: Outcome): void {
  const firsts = new Map<string, number>();
  items.forEach((item, i) => {
    checker.spend(item.slot.place.node.size);
    const print = fingerprint(item.toValue());
    const first = firsts.get(print);
    if (first === undefined) firsts.set(print, i);
    else
      outcome.flaws.push({
        code: 'value',
        subject: item,
        complaint: `repeats item ${first + 1}, and no two may be the same`,
      });
  });
}

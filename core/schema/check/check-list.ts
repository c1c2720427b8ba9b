import { fingerprint } from '../../tree/index.js';
import type { Rule } from '../rules/rule.js';
import { pluralized } from '../rules/wording.js';
import { sizeComplaint } from './check-value.js';
import { addChildOutcome, type Outcome, type SubschemaChecker } from './flaw.js';
import type { Subject } from './subject.js';

export function checkList(judge: SubschemaChecker, rule: Rule, list: Subject, outcome: Outcome): void {
  if (judge.skips(list)) return;
  const items = list.children;
  const complaint = sizeComplaint(items.length, 'item', rule.minItems, rule.maxItems);
  if (complaint) outcome.flaws.push({ code: 'value', subject: list, complaint });
  judge.spend(items.length);
  items.forEach((item, i) => {
    const itemRule = rule.prefixItems?.[i] ?? rule.items;
    if (!itemRule) return;
    outcome.covered.add(i);
    addChildOutcome(outcome, judge.check(itemRule, item));
  });
  if (rule.contains) checkContains(judge, rule, rule.contains, list, outcome);
  if (rule.uniqueItems) checkUnique(judge, items, outcome);
}

export function checkUnevaluatedItems(judge: SubschemaChecker, rule: Rule, list: Subject, outcome: Outcome): void {
  if (!rule.unevaluatedItems || judge.skips(list)) return;
  for (const item of list.children) {
    if (!outcome.covered.has(item.step)) addChildOutcome(outcome, judge.check(rule.unevaluatedItems, item));
    outcome.covered.add(item.step);
  }
}

function checkContains(judge: SubschemaChecker, rule: Rule, contains: Rule, list: Subject, outcome: Outcome): void {
  const { minContains = 1, maxContains = Infinity } = rule;
  const matching = list.children.filter((item) => judge.check(contains, item).flaws.length === 0);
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

function checkUnique(judge: SubschemaChecker, items: readonly Subject[], outcome: Outcome): void {
  const firsts = new Map<string, number>();
  items.forEach((item, i) => {
    judge.spend(item.slot.place.node.size);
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

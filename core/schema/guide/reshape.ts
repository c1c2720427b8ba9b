// Moves a value to another branch of its schema, and keeps what has a certain place there. No key is guessed.
import { isMap, isScalar, putKey, type Value, type ValueMap } from '../../tree/index.js';
import { Subject } from '../check/subject.js';
import { flatten, namedRules, propertyRuleOf, type Rule } from '../rules/rule.js';
import { allowedBy } from '../rules/allowed-values.js';
import { keysNamedBy, tagsOf } from './branches.js';
import type { Location, QuickCheck } from './location.js';
import { MOST_NESTED_VALUES, starter, typeWanted } from './starter.js';

type Fits = (location: Location, value: Value) => boolean;

export function reshape(location: Location, index: number, check: QuickCheck): Value {
  const { choice, subject, syntax } = location;
  const old = subject?.toValue();
  const branch = choice?.branches[index]?.rule;
  if (!choice || !branch || (index === choice.current && old !== undefined)) return old ?? starter(location);

  const fits: Fits = ({ rules }, value) => rules.every((rule) => !check(rule, Subject.of(syntax, value))?.flaws.length);
  const offered = choice.branches.map(({ rule }) => rule);
  // What holds for every branch, without the choice itself.
  const shared = location.active
    .filter((rule) => !location.isBranch(rule))
    .map((rule): Rule => ({ ...rule, allOf: undefined, oneOf: undefined, anyOf: undefined, default: undefined }));
  const target = location.under([branch, ...shared]);

  const type = typeWanted(target);
  if (type === 'array') return asList(old, target, fits);
  const former = flatten(offered.slice(choice.current, choice.current + 1));
  if (type !== 'object') return asScalar(old, target, former, fits);

  const map = asMap(old, target, former, fits);
  const parts = flatten([branch]);
  const tags = tagsOf(parts).map(([key]) => key);
  const left = { values: MOST_NESTED_VALUES };
  for (const key of target.keys) {
    if (!Object.hasOwn(map, key) && (target.requires(key) || tags.includes(key)))
      putKey(
        map,
        key,
        tags.includes(key)
          ? allowedBy(tagsOf(parts)[tags.indexOf(key)]![1]).choices[0]!
          : starter(target.child(key), 1, left),
      );
  }
  // Only the value says which branch it follows, so it needs a key that the others lack.
  if (location.under(location.rules, Subject.of(syntax, map)).choice?.current !== index) {
    const taken = new Set(keysNamedBy(flatten(offered.toSpliced(index, 1))));
    const key = keysNamedBy(parts).find((each) => !taken.has(each) && !Object.hasOwn(map, each));
    if (key !== undefined) putKey(map, key, starter(target.child(key)));
  }
  return map;
}

function asScalar(old: Value | undefined, target: Location, former: readonly Rule[], fits: Fits): Value {
  const { exhaustive } = target.shape;
  const held =
    old === undefined ? [] : isScalar(old) ? [old] : exhaustive && isMap(old) ? Object.keys(old) : Object.values(old);
  // One part of a value means something else alone, unless it is one of the branch's own choices.
  const isWhole = held.length === 1 && (!isMap(old) || keysNamedBy(former).length === 1);
  const candidates = isWhole || exhaustive ? held : [];
  return candidates.find((each) => each !== null && isScalar(each) && fits(target, each)) ?? starter(target);
}

function asList(old: Value | undefined, target: Location, fits: Fits): Value {
  let items: Value[] = old === undefined || old === null || old === '' ? [] : Array.isArray(old) ? old : [old];
  if (isMap(old) && !fits(target.child(0), old)) {
    // Environment variables and labels are commonly either a map or a list of NAME=value.
    items = Object.entries(old).map(([key, value]) => (isScalar(value) && value !== null ? `${key}=${value}` : key));
  }
  const kept = items.filter((item, i) => fits(target.child(i), item));
  return kept.length > 0 ? kept : starter(target);
}

function asMap(old: Value | undefined, target: Location, former: readonly Rule[], fits: Fits): ValueMap {
  const { fold } = target.syntax;
  const map: ValueMap = {};
  const allowed = (key: string): boolean =>
    target.active.every((rule) => !rule.additionalProperties?.never || namedRules(rule, key, fold).length > 0);
  const keep = (key: string, value: Value): boolean => {
    const kept = allowed(key) && fits(target.child(key), value);
    if (kept) putKey(map, key, value);
    return kept;
  };

  const source = Array.isArray(old) && isMap(old[0]) ? old[0] : old;
  if (isMap(source)) {
    for (const [key, value] of Object.entries(source)) {
      const belongsToFormer = !target.names(key) && former.some((rule) => propertyRuleOf(rule, key, fold));
      if (belongsToFormer || keep(key, value)) continue;
      // A key that must be there keeps its place in the text.
      if (target.requires(key)) putKey(map, key, starter(target.child(key)));
    }
  } else {
    const items = (Array.isArray(source) ? source : [source ?? null]).filter(
      (item) => isScalar(item) && item !== null && item !== '',
    );
    const [only, ...others] = target.keys;
    for (const item of items) {
      const [key = '', ...value] = String(item).split('=');
      // An item is a key where the branch names it, or where the items of a list meet a map that takes any name.
      if (target.keys.includes(key) || (only === undefined && (Array.isArray(source) || value.length > 0))) {
        if (value.length > 0) keep(key, value.join('='));
        else if (!keep(key, null)) keep(key, starter(target.child(key)));
      } else if (only !== undefined && others.length === 0 && items.length === 1) keep(only, item);
    }
  }
  return map;
}

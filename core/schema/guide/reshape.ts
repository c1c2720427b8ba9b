// Moves a value to another branch of its schema, and keeps as much of it as fits there.
import { isMap, isScalar, putKey, type Value, type ValueMap } from '../../tree/index.js';
import { Subject } from '../check/subject.js';
import { flatten, namedRules, propertyOf, type Rule } from '../rules/rule.js';
import { shapeOf } from '../rules/shape.js';
import { keysOf, tagsOf } from './branches.js';
import type { Location, Weigh } from './location.js';
import { MOST_NESTED_VALUES, starter, typeWanted } from './starter.js';

type Fits = (location: Location, value: Value) => boolean;

export function reshape(location: Location, index: number, weigh: Weigh): Value {
  const { choice, subject, syntax } = location;
  const old = subject?.toValue();
  const branch = choice?.branches[index]?.rule;
  if (!choice || !branch || (index === choice.current && old !== undefined)) return old ?? starter(location);

  const fits: Fits = ({ rules }, value) => rules.every((rule) => !weigh(rule, Subject.of(syntax, value))?.flaws.length);
  const offered = choice.branches.map(({ rule }) => rule);
  // What holds for every branch, without the choice itself.
  const shared = location.active
    .filter((rule) => !location.isBranch(rule))
    .map((rule): Rule => ({ ...rule, allOf: undefined, oneOf: undefined, anyOf: undefined, default: undefined }));
  const target = location.under([branch, ...shared]);

  const type = typeWanted(target);
  if (type === 'array') return asList(old, target, fits);
  if (type !== 'object') return leavesOf(old).find((leaf) => leaf !== null && fits(target, leaf)) ?? starter(target);

  const map = asMap(old, target, flatten([offered[choice.current]!]), fits);
  const parts = flatten([branch]);
  const tags = tagsOf(parts).map(([key]) => key);
  const left = { values: MOST_NESTED_VALUES };
  for (const key of target.keys) {
    if (!Object.hasOwn(map, key) && (target.requires(key) || tags.includes(key)))
      putKey(
        map,
        key,
        tags.includes(key)
          ? shapeOf(tagsOf(parts)[tags.indexOf(key)]![1]).choices[0]!
          : starter(target.child(key), 1, left),
      );
  }
  // Only the value says which branch it follows, so it needs a key that the others lack.
  if (location.under(location.rules, Subject.of(syntax, map)).choice?.current !== index) {
    const taken = new Set(keysOf(flatten(offered.toSpliced(index, 1))));
    const key = keysOf(parts).find((each) => !taken.has(each) && !Object.hasOwn(map, each));
    if (key !== undefined) putKey(map, key, starter(target.child(key)));
  }
  return map;
}

function leavesOf(value: Value | undefined): Value[] {
  if (value === undefined) return [];
  return isScalar(value) ? [value] : Object.values(value).filter(isScalar);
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
      const belongsToFormer = !target.names(key) && former.some((rule) => propertyOf(rule, key, fold));
      if (belongsToFormer || keep(key, value)) continue;
      // A key that must be there keeps its place in the text.
      if (target.requires(key)) putKey(map, key, starter(target.child(key)));
    }
  } else if (Array.isArray(source) && target.keys.length === 0) {
    for (const item of source.filter(isScalar).map(String)) {
      const [key = '', ...value] = item.split('=');
      if (!keep(key, value.length > 0 ? value.join('=') : null)) keep(key, starter(target.child(key)));
    }
  } else {
    const [leaf] = leavesOf(source);
    const keys = target.keys.toSorted((a, b) => Number(target.requires(b)) - Number(target.requires(a)));
    if (leaf !== undefined && leaf !== null && leaf !== '') keys.some((key) => keep(key, leaf));
  }
  return map;
}

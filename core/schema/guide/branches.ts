// Which alternatives are worth offering as a choice, and what to call them.
import { flatten, type Rule } from '../rules/rule.js';
import { allowedBy } from '../rules/allowed-values.js';
import { nouns, shorten, shortList } from '../rules/wording.js';

export interface Branch {
  readonly rule: Rule;
  readonly label: string;
}

const MOST_BRANCHES = 500;
const offers = new WeakMap<readonly Rule[], readonly Branch[]>();

export const keysNamedBy = (parts: readonly Rule[]): string[] => [
  ...new Set(parts.flatMap(({ required = [], properties }) => [...required, ...(properties?.keys() ?? [])])),
];

/** The keys that can have only one value in a branch, with their rules. */
export function tagsOf(parts: readonly Rule[]): [string, Rule][] {
  const isTag = (rule: Rule): boolean => allowedBy(rule).exhaustive && allowedBy(rule).choices.length === 1;
  return parts.flatMap(({ properties }) => [...(properties ?? [])].filter(([, rule]) => isTag(rule)));
}

const titleOf = (rule: Rule): string | undefined => flatten([rule]).find(({ title }) => title)?.title;

/** A scalar that one field can hold together with others: a constant, or a type with no title of its own. */
function isPlainScalar(rule: Rule): boolean {
  const { types, exhaustive } = allowedBy(rule);
  const scalar =
    types?.every((type) => type !== 'object' && type !== 'array') ??
    flatten([rule]).some(({ pattern, format }) => pattern ?? format);
  return scalar && (exhaustive || !titleOf(rule));
}

/** Only names some keys: any number of such branches can hold at once. */
function isMixin(rule: Rule): boolean {
  const parts = flatten([rule]);
  const closed = parts.some((part) => part.required?.length || part.additionalProperties?.never || part.title);
  return !closed && parts.some(({ properties }) => properties) && tagsOf(parts).length === 0;
}

/** Only restricts what its parent describes, as `{required: [a]}` does. */
function isConstraint(rule: Rule): boolean {
  return !allowedBy(rule).types && !flatten([rule]).some((part) => part.properties || part.items || part.title);
}

const capitalised = (words: string): string => words.replace(/^./, (letter) => letter.toUpperCase());
const inWords = (name: string): string => capitalised(name.replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, ' ').toLowerCase());
const typeName = (rule: Rule): string =>
  shortList(nouns(allowedBy(rule).types ?? [rule.anyOf?.every(isPlainScalar) ? 'string' : 'object']));

function labelOf(rule: Rule, rivals: readonly Rule[]): string {
  const parts = flatten([rule]);
  const [tag] = tagsOf(parts);
  const given = titleOf(rule) ?? (tag && String(allowedBy(tag[1]).choices[0]));
  if (given) return shorten(given, 48);
  const plain = capitalised(typeName(rule).replace(/\ba /g, ''));
  const twins = rivals.filter((rival) => rival !== rule && typeName(rival) === typeName(rule)).slice(0, 8);
  if (twins.length === 0) return plain;
  const name = parts.find((part) => part.name)?.name;
  if (name) return inWords(name);
  const taken = new Set(twins.flatMap((twin) => keysNamedBy(flatten([twin]))));
  const key = keysNamedBy(parts).find((each) => !taken.has(each));
  return key ? `With ${key}` : plain;
}

/** The alternatives that a user can tell apart: without null, and with the plain scalars as one. */
function distinct(alternatives: readonly Rule[]): Rule[] {
  const rules = alternatives.filter((rule) => !rule.never && allowedBy(rule).types?.join() !== 'null');
  const scalars = rules.filter(isPlainScalar);
  return rules.flatMap((rule) => {
    if (!isPlainScalar(rule)) return rule;
    return rule === scalars[0] ? (scalars.length > 1 ? { anyOf: scalars } : rule) : [];
  });
}

/** The branches to offer; none where they only add up to one control, or to one set of keys. */
export function branchesOf(alternatives: readonly Rule[]): readonly Branch[] {
  let branches = offers.get(alternatives);
  if (!branches) {
    const rules = distinct(alternatives);
    const real =
      rules.length > 1 && rules.length <= MOST_BRANCHES && !rules.every(isMixin) && !rules.every(isConstraint);
    const uses = new Map<string, number>();
    branches = (real ? rules : []).map((rule) => {
      const label = labelOf(rule, rules.slice(0, 32));
      const use = (uses.get(label) ?? 0) + 1;
      uses.set(label, use);
      return { rule, label: use > 1 ? `${label} (${use})` : label };
    });
    offers.set(alternatives, branches);
  }
  return branches;
}

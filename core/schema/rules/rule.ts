import type { Fold, Value } from '../../tree/index.js';
import type { ValueType } from '../guide/guide.js';
import type { Pattern } from './pattern/pattern.js';

/** One schema object, checked and brought to one form for all drafts, with its references followed. */
export interface Rule {
  /** The schema `false`. */
  never?: boolean;
  /** The last step of the reference that led here, which serves as a label. */
  name?: string;

  title?: string;
  help?: string;
  default?: Value;
  examples?: Value[];
  secret?: boolean;
  deprecated?: boolean;
  /** What to use instead. */
  deprecation?: string;

  types?: ValueType[];
  /** Null is allowed, whatever else the rule says. */
  nullable?: boolean;
  /** `enum` and `const`. */
  values?: Value[];
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: Pattern;
  /** What the schema wants said of a text that does not match. */
  patternMessage?: string;
  format?: string;

  prefixItems?: Rule[];
  items?: Rule;
  unevaluatedItems?: Rule;
  contains?: Rule;
  minContains?: number;
  maxContains?: number;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;

  properties?: Map<string, Rule>;
  patternProperties?: [Pattern, Rule][];
  additionalProperties?: Rule;
  unevaluatedProperties?: Rule;
  propertyNames?: Rule;
  required?: string[];
  dependentRequired?: [string, string[]][];
  minProperties?: number;
  maxProperties?: number;

  // These apply to the same value as the rule itself. A `$ref` is one of `allOf`.
  allOf?: Rule[];
  anyOf?: Rule[];
  oneOf?: Rule[];
  not?: Rule;
  if?: Rule;
  then?: Rule;
  else?: Rule;
  dependentSchemas?: [string, Rule][];
  /** The rule for each kind of Kubernetes object, by `kindName`. Only a root has it. */
  kinds?: Map<string, Rule>;
}

/** The rules and all that they take in by `allOf` and `$ref`, each once, nearest first. */
export function flatten(rules: readonly Rule[]): Rule[] {
  const found = new Set(rules);
  for (const rule of found) rule.allOf?.forEach((part) => found.add(part));
  return [...found];
}

const foldedProperties = new WeakMap<Rule, { fold: Fold; index: Map<string, Rule> }>();

/** The rule that `properties` has for a key, under the format's way of comparing names. */
export function propertyRuleOf(rule: Rule, key: string, fold?: Fold): Rule | undefined {
  const exact = rule.properties?.get(key);
  if (exact || !fold || !rule.properties) return exact;
  let folded = foldedProperties.get(rule);
  if (folded?.fold !== fold) {
    folded = { fold, index: new Map([...rule.properties].map(([name, property]) => [fold(name), property])) };
    foldedProperties.set(rule, folded);
  }
  return folded.index.get(fold(key));
}

/** What `properties` and `patternProperties` say of a key. `onSlow` is called for a pattern that gives up. */
export function namedRules(rule: Rule, key: string, fold?: Fold, onSlow?: () => void): Rule[] {
  const property = propertyRuleOf(rule, key, fold);
  const found = property ? [property] : [];
  for (const [pattern, each] of rule.patternProperties ?? []) {
    const matches = pattern.test(key);
    if (matches === undefined) onSlow?.();
    if (matches !== false) found.push(matches ? each : {});
  }
  return found;
}

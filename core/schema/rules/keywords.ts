// Reads the keywords of one schema object, of any draft from 4 to 2020-12, into a rule.
import { isMap, type Value, type ValueMap } from '../../tree/index.js';
import type { ValueType } from '../guide/guide.js';
import type { Pattern } from './pattern/pattern.js';
import type { Rule } from './rule.js';

interface Context {
  /** The rule for a subschema. `where` is its pointer from this object. */
  sub(schema: Value, where: string): Rule;
  pattern(source: string): Pattern | undefined;
  fault(keyword: string, problem: string): void;
}

const TYPES: readonly Value[] = ['string', 'number', 'integer', 'boolean', 'null', 'object', 'array'];
const NUMBERS = new Set([
  ...(['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf', 'minLength', 'maxLength'] as const),
  ...(['minItems', 'maxItems', 'minContains', 'maxContains', 'minProperties', 'maxProperties'] as const),
]);
const SUBSCHEMAS = new Set([
  ...(['additionalProperties', 'unevaluatedProperties', 'propertyNames', 'unevaluatedItems', 'contains'] as const),
  ...(['not', 'if', 'then', 'else'] as const),
]);
const SUBSCHEMA_LISTS = new Set(['allOf', 'anyOf', 'oneOf', 'prefixItems'] as const);
const SUBSCHEMA_MAPS = new Set([
  'properties',
  'patternProperties',
  'dependencies',
  'dependentSchemas',
  'dependentRequired',
] as const);

const isIn = <T extends string>(set: ReadonlySet<T>, keyword: string): keyword is T => set.has(keyword as T);
const textOf = (value: Value | undefined): string | undefined => (typeof value === 'string' && value) || undefined;

export function readAnnotationKeywords(schema: ValueMap, rule: Rule): void {
  rule.title = textOf(schema.title);
  rule.help = textOf(schema.description) ?? textOf(schema.markdownDescription);
  rule.default = schema.default;
  rule.examples = Array.isArray(schema.examples) ? schema.examples : undefined;
  rule.patternMessage = textOf(schema.patternErrorMessage);
  rule.secret = schema.writeOnly === true || schema.format === 'password';
  rule.deprecation = textOf(schema.deprecationMessage) ?? textOf(schema.deprecated);
  rule.deprecated = schema.deprecated === true || rule.deprecation !== undefined;
}

export function readAssertions(schema: ValueMap, rule: Rule, context: Context): void {
  for (const [keyword, value] of Object.entries(schema)) {
    const expected = readKeyword(keyword, value, rule, context);
    if (expected) context.fault(keyword, `must be ${expected}`);
  }
  if (schema.const !== undefined) rule.values = [schema.const];
  // Draft 4 has flags where later drafts have numbers.
  if (schema.exclusiveMinimum === true) [rule.exclusiveMinimum, rule.minimum] = [rule.minimum, undefined];
  if (schema.exclusiveMaximum === true) [rule.exclusiveMaximum, rule.maximum] = [rule.maximum, undefined];
  if (Array.isArray(schema.items) && schema.additionalItems !== undefined)
    rule.items = context.sub(schema.additionalItems, 'additionalItems');
}

/** Returns what the keyword's value should have been, if it is not. */
function readKeyword(keyword: string, value: Value, rule: Rule, context: Context): string | undefined {
  if (isIn(NUMBERS, keyword)) {
    if (typeof value === 'boolean' && keyword.startsWith('exclusive')) return undefined;
    if (typeof value !== 'number' && typeof value !== 'bigint') return 'a number';
    if (keyword === 'multipleOf' && value <= 0) return 'above zero';
    rule[keyword] = Number(value);
  } else if (isIn(SUBSCHEMAS, keyword)) rule[keyword] = context.sub(value, keyword);
  else if (keyword === 'items' && !Array.isArray(value)) rule.items = context.sub(value, keyword);
  else if (keyword === 'items' || isIn(SUBSCHEMA_LISTS, keyword)) {
    if (!Array.isArray(value)) return 'a list of schemas';
    const rules = value.map((each, i) => context.sub(each, `${keyword}/${i}`));
    if (rules.length > 0) rule[keyword === 'items' ? 'prefixItems' : keyword] = rules;
  } else if (isIn(SUBSCHEMA_MAPS, keyword)) {
    if (!isMap(value)) return 'a map';
    for (const [name, each] of Object.entries(value)) readMember(keyword, name, each, rule, context);
  } else if (keyword === 'type') {
    const types = [value].flat();
    if (types.length === 0 || !types.every((type) => TYPES.includes(type))) return `one of ${TYPES.join(', ')}`;
    rule.types = types as ValueType[];
  } else if (keyword === 'enum') {
    if (!Array.isArray(value)) return 'a list';
    rule.values = value;
  } else if (keyword === 'required') {
    if (!Array.isArray(value)) return 'a list of names';
    rule.required = value.map(String);
  } else if (keyword === 'pattern') {
    if (typeof value !== 'string') return 'text';
    rule.pattern = context.pattern(value);
  } else if (keyword === 'format') rule.format = textOf(value);
  else if (keyword === 'uniqueItems') rule.uniqueItems = value === true;
  return undefined;
}

function readMember(keyword: string, name: string, value: Value, rule: Rule, context: Context): void {
  if (keyword.startsWith('depend') && Array.isArray(value))
    return void (rule.dependentRequired ??= []).push([name, value.map(String)]);
  const member = context.sub(value, `${keyword}/${name}`);
  if (keyword === 'properties') (rule.properties ??= new Map()).set(name, member);
  else if (keyword !== 'patternProperties') (rule.dependentSchemas ??= []).push([name, member]);
  else {
    const pattern = context.pattern(name);
    if (pattern) (rule.patternProperties ??= []).push([pattern, member]);
  }
}

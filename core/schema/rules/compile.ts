import { isMap, type Value, type ValueMap } from '../../tree/index.js';
import { SchemaError } from '../error.js';
import { DynamicScope } from './dynamic-scope.js';
import { readAnnotationKeywords, readAssertions } from './keywords.js';
import { kindsIn } from './kinds.js';
import { cutLoops } from './loops.js';
import { Pattern, StepBudget } from './pattern/pattern.js';
import { References } from './references.js';
import type { Rule } from './rule.js';
import { quote } from './wording.js';

interface Compiled {
  readonly root: Rule;
  /** A sentence for each part of the schema that is broken. Such a part allows anything; the rest still applies. */
  readonly faults: readonly string[];
  /** The addresses of the documents that it refers to and that were not given. */
  readonly missing: readonly string[];
}

/** A schema object as it applies in one dynamic scope. */
interface Found {
  readonly schema: ValueMap;
  readonly scope: DynamicScope;
  readonly pointer: string;
  readonly rule: Rule;
}

const MOST_INSTRUCTIONS = 1_000_000;
const MOST_RULES = 500_000;

/** `documents` holds parsed schemas by address, the root first. */
export function compile(documents: ReadonlyMap<string, Value>): Compiled {
  const references = new References(documents);
  const found: Found[] = [];
  const rules = new Map<DynamicScope, Map<ValueMap, Rule>>();
  const patterns = new Map<string, Pattern | undefined>();
  const faults = new Set<string>();
  const missing = new Set<string>();
  const allowance = new StepBudget();
  let instructions = 0;

  function ruleFor(schema: Value, pointer: string, outer: DynamicScope): Rule {
    if (isMap(schema)) {
      const scope = outer.entering(references.dynamicAnchorsAt(schema));
      const inScope = rules.get(scope) ?? rules.set(scope, new Map()).get(scope)!;
      if (!inScope.has(schema)) {
        const rule: Rule = {};
        inScope.set(schema, rule);
        if (found.push({ schema, scope, pointer, rule }) > MOST_RULES)
          throw new SchemaError('schema-too-complex', 'This schema has more than 500,000 parts.');
      }
      return inScope.get(schema)!;
    }
    if (typeof schema !== 'boolean') faults.add(`${pointer} must be a schema: a map, true or false.`);
    return { never: schema === false };
  }

  function pattern(source: string): Pattern | undefined {
    if (patterns.has(source)) return patterns.get(source);
    try {
      if (instructions > MOST_INSTRUCTIONS) throw new RangeError('The patterns are too large.');
      patterns.set(source, new Pattern(source, allowance));
      instructions += patterns.get(source)!.size;
    } catch (error) {
      const large = error instanceof RangeError;
      if (large) instructions += MOST_INSTRUCTIONS / 4;
      patterns.set(source, undefined);
      faults.add(`The pattern ${quote(source)} is ${large ? 'too large to run' : 'not a valid regular expression'}.`);
    }
    return patterns.get(source);
  }

  function follow({ schema, scope, rule }: Found, keyword: string): void {
    const reference = schema[keyword];
    if (reference === undefined) return;
    const target =
      typeof reference === 'string' && references.resolve(schema, reference, keyword === '$ref' ? undefined : scope);
    if (!target) faults.add(`The ${keyword} ${quote(reference)} points to nothing.`);
    else if ('missing' in target) missing.add(target.missing);
    else {
      const part = ruleFor(target.schema, String(reference), scope);
      part.name ??= /[^/#]+$/.exec(String(reference).slice(-80))?.[0];
      (rule.allOf ??= []).unshift(part);
    }
  }

  const outermost = new DynamicScope();
  const whole = ruleFor([...documents.values()][0]!, '#', outermost);
  const kinds = new Map(
    [...kindsIn([...documents.values()])].map(([name, each]) => [name, ruleFor(each, name, outermost)]),
  );
  // The list grows while it is read, so references cost no stack.
  for (const each of found) {
    const { schema, scope, pointer, rule } = each;
    // Kubernetes takes null for a value that is not set, and its tools write it, as in `creationTimestamp: null`.
    rule.nullable = kinds.size > 0 || schema.nullable === true;
    readAnnotationKeywords(schema, rule);
    if (schema.$ref === undefined || !references.isLegacy(schema)) {
      readAssertions(schema, rule, {
        sub: (part, where) => ruleFor(part, `${pointer}/${where}`, scope),
        fault: (keyword, problem) => faults.add(`"${keyword}" at ${pointer} ${problem}.`),
        pattern,
      });
    }
    for (const keyword of ['$ref', '$dynamicRef', '$recursiveRef']) follow(each, keyword);
  }

  const looping = cutLoops(found.map(({ rule }) => rule));
  for (const { rule, pointer } of found) {
    if (looping.has(rule)) faults.add(`The $ref to ${quote(pointer)} leads back to itself in an endless loop.`);
  }
  return { root: kinds.size > 0 ? byKind(kinds) : whole, faults: [...faults], missing: [...missing] };
}

/** The rule that gives each object the schema of its kind. A `List` holds objects of any kind. */
function byKind(kinds: Map<string, Rule>): Rule {
  const root: Rule = { kinds };
  kinds.set('v1 List', { properties: new Map([['items', { types: ['array'], items: root }]]) });
  return root;
}

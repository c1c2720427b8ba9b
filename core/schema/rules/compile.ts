import { isMap, type Value, type ValueMap } from '../../tree/index.js';
import { readAnnotations, readAssertions } from './keywords.js';
import { cutLoops } from './loops.js';
import { Allowance, Pattern } from './pattern/pattern.js';
import { References } from './references.js';
import type { Rule } from './rule.js';
import { quote } from './wording.js';

export interface Compiled {
  readonly root: Rule;
  /** A sentence for each part of the schema that is broken. Such a part allows anything; the rest still applies. */
  readonly faults: readonly string[];
  /** The addresses of the documents that it refers to and that were not given. */
  readonly missing: readonly string[];
}

const MOST_INSTRUCTIONS = 1_000_000;

/** `documents` holds parsed schemas by address, the root first. */
export function compile(documents: ReadonlyMap<string, Value>): Compiled {
  const references = new References(documents);
  const found = new Map<ValueMap, { rule: Rule; pointer: string }>();
  const patterns = new Map<string, Pattern | undefined>();
  const faults = new Set<string>();
  const missing = new Set<string>();
  const allowance = new Allowance();
  let instructions = 0;

  function ruleFor(schema: Value, pointer: string): Rule {
    if (isMap(schema)) {
      if (!found.has(schema)) found.set(schema, { rule: {}, pointer });
      return found.get(schema)!.rule;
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

  function follow(schema: ValueMap, keyword: string, rule: Rule): void {
    const reference = schema[keyword];
    if (reference === undefined) return;
    const target = typeof reference === 'string' && references.resolve(schema, reference, keyword !== '$ref');
    if (!target) faults.add(`The ${keyword} ${quote(reference)} points to nothing.`);
    else if ('missing' in target) missing.add(target.missing);
    else {
      const part = ruleFor(target.schema, String(reference));
      part.name ??= /[^/#]+$/.exec(String(reference).slice(-80))?.[0];
      (rule.allOf ??= []).unshift(part);
    }
  }

  const root = ruleFor([...documents.values()][0]!, '#');
  // The map grows while it is read, so references cost no stack.
  for (const [schema, { rule, pointer }] of found) {
    readAnnotations(schema, rule);
    if (schema.$ref === undefined || !references.isLegacy(schema)) {
      readAssertions(schema, rule, {
        sub: (part, where) => ruleFor(part, `${pointer}/${where}`),
        fault: (keyword, problem) => faults.add(`"${keyword}" at ${pointer} ${problem}.`),
        pattern,
      });
    }
    for (const keyword of ['$ref', '$dynamicRef', '$recursiveRef']) follow(schema, keyword, rule);
  }

  const looping = cutLoops([...found.values()].map(({ rule }) => rule));
  for (const { rule, pointer } of found.values()) {
    if (looping.has(rule)) faults.add(`The $ref to ${quote(pointer)} leads back to itself in an endless loop.`);
  }
  return { root, faults: [...faults], missing: [...missing] };
}

import { SchemaError } from '../error.js';
import type { Rule } from './rule.js';

const LONGEST_CHAIN = 100;

/** Replaces each subschema that applies to the same value as `rule` does. */
function mapInPlace(rule: Rule, replace: (part: Rule) => Rule): void {
  for (const keyword of ['allOf', 'anyOf', 'oneOf'] as const) rule[keyword] &&= rule[keyword].map(replace);
  for (const keyword of ['not', 'if', 'then', 'else'] as const) rule[keyword] &&= replace(rule[keyword]);
  rule.dependentSchemas &&= rule.dependentSchemas.map(([key, part]) => [key, replace(part)]);
}

/**
 * Cuts each reference that leads back to its own rule without going down into the value, and returns those rules.
 * After this, every walk over a rule and one value ends, and within a known depth.
 */
export function cutLoops(rules: Iterable<Rule>): Set<Rule> {
  const looping = new Set<Rule>();
  const heights = new Map<Rule, number | 'open'>();

  function visit(rule: Rule, depth: number): number {
    const known = heights.get(rule);
    let height = typeof known === 'number' ? known : 0;
    if (depth + height > LONGEST_CHAIN)
      throw new SchemaError('schema-too-complex', `This schema has a chain of more than ${LONGEST_CHAIN} references.`);
    if (known !== undefined) return height;
    heights.set(rule, 'open');
    mapInPlace(rule, (part) => {
      if (heights.get(part) === 'open') {
        looping.add(part);
        return {};
      }
      height = Math.max(height, visit(part, depth + 1) + 1);
      return part;
    });
    heights.set(rule, height);
    return height;
  }

  for (const rule of rules) visit(rule, 0);
  return looping;
}

import { isScalar, type Scalar } from '../../tree/index.js';
import { schemaTypeOf } from '../check/check-value.js';
import type { ValueType } from '../guide/guide.js';
import type { Rule } from './rule.js';

/** Which values a rule can allow at all, whatever the file holds. */
export interface AllowedValues {
  /** Undefined where any type is allowed. */
  readonly types: readonly ValueType[] | undefined;
  readonly choices: readonly Scalar[];
  readonly exhaustive: boolean;
}

const ANYTHING: AllowedValues = { types: undefined, choices: [], exhaustive: false };
const shapes = new WeakMap<Rule, AllowedValues>();
const unique = <T>(items: readonly T[]): T[] => [...new Set(items)];

const allows = (types: readonly ValueType[], type: ValueType): boolean =>
  types.includes(type) || (type === 'integer' && types.includes('number'));

/** Where the two contradict each other, the first holds, so that the form still has something to offer. */
function intersect(a: AllowedValues, b: AllowedValues): AllowedValues {
  const [first, second] = [a.types, b.types];
  const common =
    first && second && unique([...first, ...second]).filter((type) => allows(first, type) && allows(second, type));
  const types = common?.length ? common : (first ?? second);
  // Many references may lead to one long list, so it is shared and not copied.
  const silent = [a, b].find((shape) => shape.choices.length === 0);
  if (silent) return { ...(silent === a ? b : a), types };
  if (!a.exhaustive && !b.exhaustive)
    return { types, choices: unique([...a.choices, ...b.choices]), exhaustive: false };
  const [strict, other] = a.exhaustive ? [a, b] : [b, a];
  const listed = new Set(other.choices);
  const choices = strict.choices.filter((choice) => !other.exhaustive || listed.has(choice));
  return { types, choices: choices.length > 0 ? choices : strict.choices, exhaustive: true };
}

export function unite(all: readonly AllowedValues[]): AllowedValues {
  const choices = unique(unique(all.map((shape) => shape.choices)).flat());
  const isNull = ({ types }: AllowedValues): boolean => types?.every((type) => type === 'null') ?? false;
  return {
    types: all.every(({ types }) => types) ? unique(all.flatMap(({ types }) => types!)) : undefined,
    choices,
    exhaustive: choices.length > 0 && all.every((shape) => shape.exhaustive || isNull(shape)),
  };
}

function ownAllowed({ types, values, examples = [] }: Rule): AllowedValues {
  return {
    types: types ?? (values && unique(values.map(schemaTypeOf))),
    choices: (values ?? examples).filter(isScalar),
    exhaustive: values !== undefined && values.length > 0 && values.every(isScalar),
  };
}

export function allowedBy(rule: Rule): AllowedValues {
  let shape = shapes.get(rule);
  if (!shape) {
    const unions = [rule.anyOf, rule.oneOf].flatMap((branches) => (branches ? [unite(branches.map(allowedBy))] : []));
    shape = [...(rule.allOf ?? []).map(allowedBy), ...unions].reduce(intersect, ownAllowed(rule));
    shapes.set(rule, shape);
  }
  return shape;
}

/** What all of the rules allow together. */
export function allowedByAll(rules: readonly Rule[]): AllowedValues {
  const { types, choices, exhaustive } = rules.map(allowedBy).reduce(intersect, ANYTHING);
  const fitting = types ? choices.filter((choice) => allows(types, schemaTypeOf(choice))) : choices;
  return { types, choices: fitting, exhaustive: exhaustive && fitting.length > 0 };
}

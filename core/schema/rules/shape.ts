import { isScalar, type Scalar } from '../../tree/index.js';
import { typeOf } from '../check/check-value.js';
import type { ValueType } from '../guide/guide.js';
import type { Rule } from './rule.js';

/** Which values a rule can allow at all, whatever the file holds. */
export interface Shape {
  /** Undefined where any type is allowed. */
  readonly types: readonly ValueType[] | undefined;
  readonly choices: readonly Scalar[];
  readonly exhaustive: boolean;
}

const ANYTHING: Shape = { types: undefined, choices: [], exhaustive: false };
const shapes = new WeakMap<Rule, Shape>();
const unique = <T>(items: readonly T[]): T[] => [...new Set(items)];

const allows = (types: readonly ValueType[], type: ValueType): boolean =>
  types.includes(type) || (type === 'integer' && types.includes('number'));

/** Where the two contradict each other, the first holds, so that the form still has something to offer. */
function intersect(a: Shape, b: Shape): Shape {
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

export function unite(all: readonly Shape[]): Shape {
  const choices = unique(unique(all.map((shape) => shape.choices)).flat());
  const isNull = ({ types }: Shape): boolean => types?.every((type) => type === 'null') ?? false;
  return {
    types: all.every(({ types }) => types) ? unique(all.flatMap(({ types }) => types!)) : undefined,
    choices,
    exhaustive: choices.length > 0 && all.every((shape) => shape.exhaustive || isNull(shape)),
  };
}

function ownShape({ types, values, examples = [] }: Rule): Shape {
  return {
    types: types ?? (values && unique(values.map(typeOf))),
    choices: (values ?? examples).filter(isScalar),
    exhaustive: values !== undefined && values.length > 0 && values.every(isScalar),
  };
}

export function shapeOf(rule: Rule): Shape {
  let shape = shapes.get(rule);
  if (!shape) {
    const unions = [rule.anyOf, rule.oneOf].flatMap((branches) => (branches ? [unite(branches.map(shapeOf))] : []));
    shape = [...(rule.allOf ?? []).map(shapeOf), ...unions].reduce(intersect, ownShape(rule));
    shapes.set(rule, shape);
  }
  return shape;
}

/** What all of the rules allow together. */
export function commonShape(rules: readonly Rule[]): Shape {
  const { types, choices, exhaustive } = rules.map(shapeOf).reduce(intersect, ANYTHING);
  const fitting = types ? choices.filter((choice) => allows(types, typeOf(choice))) : choices;
  return { types, choices: fitting, exhaustive: exhaustive && fitting.length > 0 };
}

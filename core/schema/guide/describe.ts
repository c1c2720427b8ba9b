import type { Rule } from '../rules/rule.js';
import { allowedBy, type AllowedValues, unite } from '../rules/allowed-values.js';
import type { Description } from './guide.js';
import type { Location } from './location.js';

const PLAIN_TEXT: AllowedValues = { types: ['string'], choices: [], exhaustive: false };

/** A key that selects a branch offers the values of all branches, or there would be no way to another. */
function widened(location: Location): AllowedValues {
  const { shape, parent, step } = location;
  if (!shape.exhaustive || shape.choices.length > 1 || typeof step !== 'string' || !parent) return shape;
  // The kind of a Kubernetes object picks its schema, so it may be any.
  if (parent.rules[0]?.kinds) return PLAIN_TEXT;
  const rivals = parent.rivals(step).map(allowedBy);
  return unite([shape, ...rivals.filter(({ exhaustive }) => exhaustive)]);
}

/** Several items in one entry fit no control that is made for one of them. */
const isCommaList = ({ subject }: Location): boolean =>
  typeof subject?.scalar === 'string' && subject.scalar.includes(',');

function bound(rules: readonly Rule[], keyword: 'minimum' | 'maximum', whole: boolean): number | undefined {
  const [exclusive, inward] =
    keyword === 'minimum' ? (['exclusiveMinimum', 1] as const) : (['exclusiveMaximum', -1] as const);
  const bounds = rules.flatMap((rule) => {
    const open = rule[exclusive];
    return [rule[keyword], open !== undefined && whole && Number.isInteger(open) ? open + inward : open];
  });
  const given = bounds.filter((each) => each !== undefined);
  return given.length > 0 ? given.reduce((a, b) => (inward > 0 ? Math.max(a, b) : Math.min(a, b))) : undefined;
}

export function describe(location: Location): Description | undefined {
  const { entry, parent, step, choice } = location;
  const required = typeof step === 'string' && (parent?.requires(step) ?? false);
  if (location.rules.length === 0 && !required) return undefined;
  const rules = entry === location ? location.active : [...location.active, ...entry.active];
  const { types = [], choices, exhaustive } = entry !== location && isCommaList(location) ? PLAIN_TEXT : widened(entry);
  const whole = types.includes('integer') && !types.includes('number');
  // A branch's title is its label, not the setting's.
  const titled = rules.find((rule) => rule.title && !location.isBranch(rule));
  return {
    title: titled?.title,
    help: rules.find(({ help }) => help)?.help,
    types,
    choices,
    exhaustive,
    default: entry.active.find((rule) => rule.default !== undefined)?.default,
    minimum: bound(entry.active, 'minimum', whole),
    maximum: bound(entry.active, 'maximum', whole),
    required,
    secret: rules.some(({ secret }) => secret),
    deprecated: rules.some(({ deprecated }) => deprecated),
    branches: choice && { labels: choice.branches.map(({ label }) => label), current: choice.current },
  };
}

// Which branch of a `oneOf` or `anyOf` a value was meant to follow, so that one mistake gives one message.
import type { Flaw, Outcome } from './flaw.js';
import type { Subject } from './subject.js';

const isOwn = (flaw: Flaw, subject: Subject): boolean => flaw.subject.slot === subject.slot;
const isWrongType = (flaw: Flaw, subject: Subject): boolean => flaw.code === 'type' && isOwn(flaw, subject);

/** A member that is not the one constant that the branch allows there, such as `kind: file`, names another branch. */
const isWrongTag = (flaw: Flaw, subject: Subject): boolean =>
  flaw.code === 'type' && flaw.values.length === 1 && flaw.subject.slot.parent === subject.slot;

/** A value without `$ref` was not meant as a reference, however little else that branch asks for. */
const isNoReference = (flaw: Flaw, subject: Subject): boolean =>
  flaw.code === 'required' && flaw.keys[0] === '$ref' && isOwn(flaw, subject);

/** How far a value is from a branch, as numbers that are compared in order. Lower is closer. */
function distance({ flaws, covered, offFormat }: Outcome, subject: Subject): number[] {
  return [
    Number(flaws.length > 0),
    Number(flaws.some((flaw) => isWrongType(flaw, subject))),
    Number(flaws.some((flaw) => isWrongTag(flaw, subject) || isNoReference(flaw, subject))),
    -covered.size,
    flaws.length,
    Number(!!offFormat),
  ];
}

/** The indexes of the branches that come closest. */
export function closest(outcomes: readonly Outcome[], subject: Subject): number[] {
  const distances = outcomes.map((outcome) => distance(outcome, subject));
  let best = outcomes.map((_, i) => i);
  for (let figure = 0; best.length > 1 && figure < distances[0]!.length; figure++) {
    const least = best.reduce((low, i) => Math.min(low, distances[i]![figure]!), Infinity);
    best = best.filter((i) => distances[i]![figure] === least);
  }
  return best;
}

function mergeTypes(flaws: readonly Flaw[]): Flaw {
  const typed = flaws.filter((flaw) => flaw.code === 'type');
  // Many branches may refer to one long list.
  const lists = [...new Set(typed.map(({ values }) => values))];
  return {
    code: 'type',
    subject: flaws[0]!.subject,
    types: [...new Set(typed.flatMap(({ types }) => types))],
    values: [...new Set(lists.flat())],
  };
}

/** What to report of a value that follows none of the branches. */
export function closestOutcome(outcomes: readonly Outcome[], subject: Subject): Outcome {
  const best = closest(outcomes, subject).map((i) => outcomes[i]!);
  const chosen = best[0]!;
  const wrongTypes = outcomes.flatMap(({ flaws }) => flaws.find((flaw) => isWrongType(flaw, subject)) ?? []);
  if (wrongTypes.length === outcomes.length) return { ...chosen, flaws: [mergeTypes(wrongTypes)] };

  // An enum with a pattern beside it, for other spellings, is best explained by the enum.
  const listed = wrongTypes.filter((flaw) => flaw.code === 'type' && flaw.values.length > 1);
  if (typeof subject.scalar === 'string' && listed.length > 0) return { ...chosen, flaws: [mergeTypes(listed)] };

  const [first] = chosen.flaws;
  const types = wrongTypes.flatMap((flaw) => (flaw.code === 'type' ? flaw.types : []));
  if (first?.code === 'pattern' && subject.kind === 'scalar' && types.length > 0)
    return { ...chosen, flaws: [{ ...first, types }] };

  const tag = chosen.flaws.find((flaw) => isWrongTag(flaw, subject));
  if (tag) {
    const isTag = (flaw: Flaw): boolean => isWrongTag(flaw, subject) && flaw.subject.step === tag.subject.step;
    const tags = outcomes.flatMap(({ flaws }) => flaws.filter(isTag));
    const covered = new Set(outcomes.flatMap((outcome) => [...outcome.covered]));
    if (tags.length > 1) return { ...chosen, covered, flaws: [mergeTypes(tags)] };
  }

  const lacking = best.flatMap(({ flaws: [flaw, second] }) =>
    !second && flaw?.code === 'required' && isOwn(flaw, subject) ? flaw.keys : [],
  );
  if (lacking.length > 1) return { ...chosen, flaws: [{ code: 'required', subject, keys: [...new Set(lacking)] }] };
  return chosen;
}

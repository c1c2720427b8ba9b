// A maintainer's changes to the steps of a setup. None of them leaves a question that depends on a later one.
import { type Condition, type Question, questionsOf, type SetupStep, type Target } from './definition.js';

export type Steps = readonly SetupStep[];

const withQuestions = (
  steps: Steps,
  change: (questions: readonly Question[], step: number) => readonly Question[],
): Steps => steps.map((step, i) => ({ ...step, questions: change(step.questions, i) }));

function isInOrder(steps: Steps): boolean {
  const earlier = new Set<string>();
  const isKnown = (when: Condition | undefined): boolean => !when || earlier.has(when.question);
  return steps.every(
    (step) => isKnown(step.when) && step.questions.every(({ id, when }) => isKnown(when) && earlier.add(id)),
  );
}

export const changeQuestion = (steps: Steps, id: string, change: Partial<Question>): Steps =>
  withQuestions(steps, (questions) => questions.map((each) => (each.id === id ? { ...each, ...change } : each)));

/** To the last step with this title, or to a new one at the end. */
export function addQuestion(steps: Steps, title: string, question: Question): Steps {
  const index =
    title === '' ? steps.findLastIndex(({ when }) => !when) : steps.findLastIndex((step) => step.title === title);
  if (index < 0) return [...steps, { title: title || 'Settings', questions: [question] }];
  return withQuestions(steps, (questions, i) => (i === index ? [...questions, question] : questions));
}

/** Steps and questions that depended on a removed one are then always asked. */
export function removeQuestions(steps: Steps, goes: (question: Question) => boolean): Steps {
  const gone = new Set(
    questionsOf({ steps })
      .filter(goes)
      .map(({ id }) => id),
  );
  const freed = <T extends Question | SetupStep>(each: T): T =>
    each.when && gone.has(each.when.question) ? { ...each, when: undefined } : each;
  return withQuestions(steps.map(freed), (questions) => questions.filter(({ id }) => !gone.has(id)).map(freed));
}

/** Names the place that a target writes to, however it writes there. */
export const placeOf = ({ file, path, part }: Target): string => JSON.stringify([file, path, part]);

/** No answer goes to this place any longer. A question that had no other is removed. */
export function removePlace(steps: Steps, target: Target): Steps {
  const isThere = (each: Target): boolean => placeOf(each) === placeOf(target);
  const rest = removeQuestions(steps, ({ writes }) => writes.length > 0 && writes.every(isThere));
  return withQuestions(rest, (questions) =>
    questions.map((each) => ({ ...each, writes: each.writes.filter((write) => !isThere(write)) })),
  );
}

export const removeStep = (steps: Steps, index: number): Steps =>
  removeQuestions(steps, (question) => steps[index]!.questions.includes(question)).toSpliced(index, 1);

/** Past the edge of its step, a question goes on into the next. Undefined where it cannot move that way. */
export function moveQuestion(steps: Steps, question: Question, by: -1 | 1): Steps | undefined {
  const from = steps.findIndex(({ questions }) => questions.includes(question));
  const index = steps[from]!.questions.indexOf(question) + by;
  const to = steps[from]!.questions[index] ? from : from + by;
  if (!steps[to]) return undefined;
  const position = to === from ? index : by > 0 ? 0 : Infinity;
  const moved = withQuestions(steps, (questions, i) => {
    const others = questions.filter((each) => each !== question);
    return i === to ? others.toSpliced(position, 0, question) : others;
  });
  return isInOrder(moved) ? moved : undefined;
}

export function moveStep(steps: Steps, index: number, by: -1 | 1): Steps | undefined {
  const moved = steps[index + by] && steps.toSpliced(index, 1).toSpliced(index + by, 0, steps[index]!);
  return moved && isInOrder(moved) ? moved : undefined;
}

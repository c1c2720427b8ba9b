// A maintainer's steps, carried over to newer templates.
import { type Path, samePath, showPath } from '../../tree/index.js';
import { type Question, questionsOf, type SetupStep, type Target } from '../setup/definition.js';
import { removeQuestions, type Steps } from '../setup/outline.js';
import { spotOf } from '../setup/template.js';
import { candidatesIn } from './candidates.js';
import { draftSteps } from './draft.js';
import type { Drafted } from './settings.js';

interface Refreshed {
  readonly steps: Steps;
  /** The titles of the questions for new settings, and of those whose settings are gone. */
  readonly added: readonly string[];
  readonly dropped: readonly string[];
}

/** The name of the `KEY=value` item at a path, or else the path itself. Items move, so their index does not name them. */
function nameAt({ file }: Drafted, path: Path): string {
  const item = typeof path.at(-1) === 'number' && /^[\w.-]+=/.exec(String(file.get(path)))?.[0];
  return item ? `${showPath(path.slice(0, -1))} ${item}` : showPath(path);
}

/** Where a place in one version of a template is in another. Undefined if it has none. */
function counterpart(target: Target, from: Drafted, to: Drafted): Target | undefined {
  const [name, parent] = [nameAt(from, target.path), target.path.slice(0, -1)];
  const items = to.file.get(parent);
  const paths = name.endsWith('=') ? (Array.isArray(items) ? items.map((_, i) => [...parent, i]) : []) : [target.path];
  const path = paths.find((each) => nameAt(to, each) === name);
  const has = ({ file }: Drafted, at: Path): boolean => spotOf(file, { ...target, path: at }).span !== undefined;
  // A question may add a setting that neither version has.
  return path && (has(to, path) || !has(from, target.path)) ? { ...target, path } : undefined;
}

/**
 * The maintainer's questions stay as they were edited, but for help that is still the older comment. Questions for
 * settings that are gone are dropped, and those that a first draft has for new settings are added. A file of `newer`
 * is a version of the one in `older` that has its name.
 */
export function refreshSteps(steps: Steps, older: readonly Drafted[], newer: readonly Drafted[]): Refreshed {
  function carried(target: Target, from: readonly Drafted[], to: readonly Drafted[]): Target | undefined {
    const [before, after] = [from, to].map((files) => files.find(({ name }) => name === target.file));
    return before && after && counterpart(target, before, after);
  }
  const isSame = (a: Target | undefined, b: Target | undefined): boolean =>
    Boolean(a && b && a.file === b.file && samePath(a.path, b.path));
  const [oldCandidates, newCandidates] = [candidatesIn(older), candidatesIn(newer)];
  const helpAt = (candidates: typeof oldCandidates, target: Target | undefined) =>
    candidates.find(({ setting }) => isSame(setting.target, target))?.question.help;
  const drafted = draftSteps(newer);
  const isNew = (target: Target): boolean => !carried(target, newer, older);

  function updated(question: Question): Question {
    const writes = question.writes.flatMap((target) => carried(target, older, newer) ?? []);
    const twins =
      questionsOf({ steps: drafted }).find((each) => each.writes.some((target) => isSame(target, writes[0])))?.writes ??
      [];
    const isUnedited = writes.length > 0 && question.help === helpAt(oldCandidates, question.writes[0]);
    return {
      ...question,
      help: isUnedited ? helpAt(newCandidates, writes[0]) : question.help,
      writes: [...writes, ...twins.filter(isNew)],
    };
  }
  const gone = questionsOf({ steps }).filter((each) => each.writes.length > 0 && updated(each).writes.length === 0);
  const kept = removeQuestions(steps, (each) => gone.includes(each)).map((step) => ({
    ...step,
    questions: step.questions.map(updated),
  }));
  const fresh = questionsOf({ steps: drafted }).filter(({ writes }) => writes.length > 0 && writes.every(isNew));
  const merged = drafted.reduce((all, step) => withAdditions(all, step, fresh, drafted), kept as Steps);
  return { steps: merged, added: fresh.map(({ title }) => title), dropped: gone.map(({ title }) => title) };
}

/** The fresh questions of a drafted step join the step that has its other questions or its title, or start one. */
function withAdditions(steps: Steps, step: SetupStep, fresh: readonly Question[], drafted: Steps): Steps {
  const taken = new Set(questionsOf({ steps }).map(({ id }) => id));
  const additions = step.questions
    .filter((each) => fresh.includes(each) && !taken.has(each.id))
    .map((each) => ({ ...each, when: undefined }));
  if (additions.length === 0) return steps;
  const placeOf = ({ writes: [first] }: Question): string | undefined =>
    first && JSON.stringify([first.file, first.path]);
  const places = new Set(step.questions.map(placeOf).filter(Boolean));
  const index = steps.findIndex(
    ({ title, questions }) => title === step.title || questions.some((each) => places.has(placeOf(each))),
  );
  if (index >= 0) return steps.with(index, { ...steps[index]!, questions: [...steps[index]!.questions, ...additions] });

  const toggle = questionsOf({ steps: drafted }).find(({ id }) => id === step.when?.question);
  if (!toggle) return [...steps, { ...step, questions: additions }];
  const known = questionsOf({ steps }).find(
    (each) =>
      each.id === toggle.id || each.title === toggle.title || (placeOf(each) && placeOf(each) === placeOf(toggle)),
  );
  if (known) return [...steps, { ...step, when: { question: known.id }, questions: additions }];
  const questions = [{ ...toggle, when: undefined }, ...additions.map((each) => ({ ...each, when: step.when }))];
  return [...steps, { title: step.title, questions }];
}

import type { ConfigFile } from '../../document/index.js';
import { isMap, isScalar } from '../../tree/index.js';
import type { Question, SetupStep, Target } from '../setup/definition.js';
import type { Drafted } from './settings.js';

type Label = (target: Target, file: ConfigFile) => string | undefined;

/** The nth other entry of the record that a setting is in, such as `policy: bypass`. */
const neighbour =
  (nth: number): Label =>
  ({ path }, file) => {
    const record = typeof path.at(-2) === 'number' ? file.get(path.slice(0, -1)) : undefined;
    const others = isMap(record)
      ? Object.entries(record).filter(([key, value]) => key !== path.at(-1) && isScalar(value))
      : [];
    return others[nth] && `${others[nth][0]}: ${String(others[nth][1]).slice(0, 30)}`;
  };
const keyAt =
  (depth: number): Label =>
  ({ path }) =>
    typeof path[depth] === 'string' ? path[depth] : undefined;

/** What may tell two settings of one name apart, the most telling first. */
const LABELS: readonly Label[] = [
  ...[0, 1, 2].map(neighbour),
  ...[0, 1, 2, 3].map(keyAt),
  (_, file) => file.origin.name,
];

/** Questions of one step that have the same title each get what tells them apart, or else a number. */
export function withDistinctTitles(step: SetupStep, files: readonly Drafted[]): SetupStep {
  function titled(question: Question): Question {
    const alike = step.questions.filter(({ title, writes }) => title === question.title && writes.length > 0);
    if (alike.length < 2) return question;
    const labelsBy = (label: Label) =>
      alike.map(({ writes: [first] }) => label(first!, files.find(({ name }) => name === first!.file)!.file));
    const labels = LABELS.map(labelsBy).find((all) => all.every(Boolean) && new Set(all).size === all.length);
    const index = alike.indexOf(question);
    return { ...question, title: `${question.title} (${labels?.[index] ?? `${index + 1} of ${alike.length}`})` };
  }
  return { ...step, questions: step.questions.map(titled) };
}

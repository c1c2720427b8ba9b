// Answers are always written into fresh templates, so a question that no longer applies leaves no trace.
import { applyEdits, type ConfigFile } from '../../document/index.js';
import type { Change, Span } from '../../text/index.js';
import { type Edit, EditError, exactInteger, type Path, spellBoolean, type Value } from '../../tree/index.js';
import { type Answers, askedQuestions, faultIn, isAffirmative, startingAnswers } from './answers.js';
import { type Question, questionsOf, type Setup, type Target } from './definition.js';
import { embedded, encoded, isEmbedded } from './embed.js';
import { type Files, type Spot, spotOf } from './template.js';

/** Where a question's value stands in a finished file. */
interface Mark extends Span {
  readonly question: Question;
  readonly path: Path;
  /** Whether the answer changed the template here. */
  readonly changed: boolean;
}

export interface FilledFile {
  readonly name: string;
  readonly file: ConfigFile;
  readonly marks: readonly Mark[];
}

export interface Filled {
  readonly files: readonly FilledFile[];
  readonly starting: Answers;
  readonly answers: Answers;
  readonly asked: ReadonlySet<Question>;
  /** Why an answer is not good enough, by question id. Such an answer is not written. */
  readonly faults: ReadonlyMap<string, string>;
}

interface Write {
  readonly question: Question;
  readonly target: Target;
  readonly spot: Spot;
  /** Undefined to leave the template as it is. */
  readonly answer: string | undefined;
}

/** `typed` holds only what the user changed. */
export function fillSetup(setup: Setup, templates: Files, typed: Answers): Filled {
  const starting = startingAnswers(setup, templates);
  const answers = new Map([...starting, ...typed]);
  const asked = askedQuestions(setup, answers);
  const faults = new Map<string, string>();
  const writes: Write[] = [];
  for (const question of asked) {
    const answer = answers.get(question.id)!;
    const fault = faultIn(question, answer);
    if (fault) faults.set(question.id, fault);
    const skipped = fault !== undefined || (answer === '' && starting.get(question.id) === '');
    for (const target of question.writes) {
      const spot = spotOf(templates.get(target.file)!, target);
      writes.push({ question, target, spot, answer: skipped ? undefined : answer });
    }
  }
  const unused = questionsOf(setup)
    .filter((each) => each.otherwise && (!asked.has(each) || (!each.required && answers.get(each.id) === '')))
    .flatMap((each) => each.writes.slice(0, 1));
  const files = [...templates].map(([name, template]) => {
    const own = writes.filter(({ target }) => target.file === name);
    const paths = unused.filter(({ file }) => file === name).map(({ path }) => path);
    return { name, ...withDisabled(writeAll(template, own, faults), paths) };
  });
  return { files, starting, answers, asked, faults };
}

/** `file` has the earlier answers in it, which may have gone into other parts of this value. */
function valueFor({ question, target, spot }: Write, answer: string, file: ConfigFile): Value | undefined {
  const { type, choices, secret } = question;
  const old = spot.value;
  if (isEmbedded(target)) {
    const around = String(file.get(target.path) ?? old ?? '');
    return isAffirmative(question, answer) ? embedded(around, secret ? answer : answer.trim(), target) : undefined;
  }
  // A value that the template has as text stays text, as Compose's `DEBUG: "true"` must.
  const textual = file.syntax.leaves === 'text' || (typeof old === 'string' && old !== '');
  if ((type === 'text' ? answer : answer.trim()) === '' && type !== 'list')
    return textual && !spot.disabled ? '' : undefined;
  switch (type) {
    case 'text':
      return old !== null && answer === String(old) ? old : encoded(answer, target);
    case 'url':
    case 'host':
    case 'email':
      return answer === old ? old : encoded(answer.trim(), target);
    case 'list':
      return listFrom(answer, Array.isArray(old) ? old : []);
    case 'choice':
      return choices!.find((choice) => String(choice) === answer);
    case 'boolean':
      return textual ? spellBoolean(answer === 'true', typeof old === 'string' ? old : '') : answer === 'true';
    default:
      return file.syntax.leaves === 'text' || (textual && /^[\d.-]+$/.test(String(old)))
        ? answer.trim()
        : numberFrom(answer);
  }
}

const numberFrom = (text: string): Value => (/^-?\d+$/.test(text.trim()) ? exactInteger(BigInt(text)) : Number(text));

function listFrom(answer: string, old: readonly Value[]): Value[] {
  const numeric = old.length > 0 && old.every((item) => typeof item === 'number');
  const lines = answer.split('\n').map((line) => line.trim());
  return lines.filter(Boolean).map((line) => (numeric && Number.isFinite(Number(line)) ? numberFrom(line) : line));
}

function writeAll(
  template: ConfigFile,
  writes: readonly Write[],
  faults: Map<string, string>,
): Omit<FilledFile, 'name'> {
  let file = template;
  const marks = new Map<Write, Mark>();
  for (const write of writes) {
    const { question, target, spot } = write;
    if (spot.span) marks.set(write, { ...spot.span, question, path: target.path, changed: false });
  }

  // Enabling an entry shifts the indexes of those after it. So live values go first, then the rest from the bottom up.
  const rank = ({ spot }: Write): number => spot.disabled?.from ?? Number.MAX_SAFE_INTEGER;
  const enabled = new Set<Spot['disabled']>([undefined]);
  for (const write of writes.toSorted((a, b) => rank(b) - rank(a))) {
    const { question, target, spot, answer } = write;
    const value = answer === undefined ? undefined : valueFor(write, answer, file);
    if (value === undefined) continue;
    const { disabled } = spot;
    const path = disabled ? [...disabled.effect!.path, ...target.path.slice(disabled.path.length)] : target.path;
    const enable: Edit[] = enabled.has(disabled) ? [] : [{ op: 'enable', path: disabled!.path, nth: disabled!.nth }];
    try {
      const revision = applyEdits(file, [...enable, { op: 'set', path, value }]);
      for (const [other, mark] of marks) marks.set(other, revision.steps.reduce(moved, mark));
      const changed = disabled !== undefined || revision.file.text !== file.text;
      file = revision.file;
      enabled.add(disabled);
      const places = file.tree.find(path)?.places;
      if (places)
        marks.set(write, { from: places[0]!.valueSpan.from, to: places.at(-1)!.valueSpan.to, question, path, changed });
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
      faults.set(question.id, error.message);
    }
  }
  return { file, marks: [...marks.values()].sort((a, b) => a.from - b.from) };
}

/** From the bottom up, so that no index shifts. An entry that its format cannot comment out stays as it is. */
function withDisabled(written: Omit<FilledFile, 'name'>, paths: readonly Path[]): Omit<FilledFile, 'name'> {
  let { file, marks } = written;
  const places = paths.flatMap((path) => {
    const span = file.tree.find(path)?.place.valueSpan;
    return span && !marks.some(({ from, changed }) => changed && from === span.from) ? [{ path, ...span }] : [];
  });
  for (const { path } of places.sort((a, b) => b.from - a.from)) {
    // A map that lost all of its entries would turn into a null, so it goes with the last one.
    const isLast = path.length > 1 && file.tree.find(path.slice(0, -1))?.children().length === 1;
    try {
      const revision = applyEdits(file, [{ op: 'disable', path: isLast ? path.slice(0, -1) : path }]);
      marks = marks.map((mark) => revision.steps.reduce(moved, mark));
      file = revision.file;
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
    }
  }
  return { file, marks };
}

function moved(mark: Mark, changes: readonly Change[]): Mark {
  const growthBefore = (at: number): number =>
    changes.reduce(
      (sum, { from, to, insert }) => (from < at ? sum + insert.length - (Math.min(to, at) - from) : sum),
      0,
    );
  return { ...mark, from: mark.from + growthBefore(mark.from), to: mark.to + growthBefore(mark.to) };
}

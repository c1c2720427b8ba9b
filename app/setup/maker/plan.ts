// The maker's work in progress. Files are named by the ids of their tabs until the setup is published.
import {
  type Candidate,
  candidatesIn,
  cleanOriginals,
  draftSteps,
  type Original,
  type Overrides,
  refreshSteps,
  removeQuestions,
  type SetupOutline,
} from '../../../core/share/index.js';
import { keep, recall } from '../session.js';

export interface PlannedFile {
  readonly name: string;
  readonly output: string;
  readonly withSchema: boolean;
}

export interface SetupPlan extends SetupOutline {
  readonly files: readonly PlannedFile[];
  readonly overrides?: Overrides;
}

/** The files are cleaned together, because a secret of one may be repeated in another. */
export const candidatesOf = (originals: readonly Original[]): Candidate[] => candidatesIn(cleanOriginals(originals));

export const originalsOf = (sources: readonly Original[], files: readonly Pick<PlannedFile, 'name'>[]): Original[] =>
  files.map(({ name }) => sources.find((source) => source.name === name)!);

export function withFile(plan: SetupPlan, sources: readonly Original[], { name, output }: Original): SetupPlan {
  const files = [...plan.files, { name, output, withSchema: true }];
  const [before, after] = [
    cleanOriginals(originalsOf(sources, plan.files)),
    cleanOriginals(originalsOf(sources, files)),
  ];
  // Steps that nobody has changed are drafted anew, since the files may share answers.
  const isUntouched = JSON.stringify(plan.steps) === JSON.stringify(draftSteps(before));
  return { ...plan, files, steps: isUntouched ? draftSteps(after) : refreshSteps(plan.steps, before, after).steps };
}

/** Only the files that pass the test, and only the questions that start in those. */
export function withFilesOnly(plan: SetupPlan, stays: (name: string) => boolean): SetupPlan {
  const steps = removeQuestions(plan.steps, ({ writes: [first] }) => first !== undefined && !stays(first.file))
    .map((step) => ({
      ...step,
      questions: step.questions.map((each) => ({ ...each, writes: each.writes.filter(({ file }) => stays(file)) })),
    }))
    .filter(({ questions }, i) => questions.length > 0 || plan.steps[i]!.questions.length === 0);
  return { ...plan, steps, files: plan.files.filter(({ name }) => stays(name)) };
}

/** The same plan, for a file that is now in another tab. */
export function withFileRenamed(plan: SetupPlan, from: string, to: string): SetupPlan {
  const renamed = (name: string): string => (name === from ? to : name);
  const steps = plan.steps.map((step) => ({
    ...step,
    questions: step.questions.map((each) => ({
      ...each,
      writes: each.writes.map((target) => ({ ...target, file: renamed(target.file) })),
    })),
  }));
  const settings = plan.overrides?.settings?.map((key) => key.replace(JSON.stringify(from), JSON.stringify(to)));
  return {
    ...plan,
    steps,
    files: plan.files.map((file) => ({ ...file, name: renamed(file.name) })),
    overrides: { ...plan.overrides, settings },
  };
}

/** A plan is kept under the name of its first file. */
export const keepPlan = (plan: SetupPlan): void => void keep(`${plan.files[0]!.name} plan`, plan);
export const keptPlan = (name: string): SetupPlan | undefined => recall<SetupPlan>(`${name} plan`);

export const firstDraft = (sources: readonly Original[], first: Original): SetupPlan =>
  withFile({ title: first.output, steps: [], files: [] }, sources, first);

// A setup as it is stored in a file or a link. See docs/setups.md.
import type { FormatId } from '../../formats/index.js';
import { isMap, type Path } from '../../tree/index.js';
import { LinkError } from '../error.js';
import * as shape from '../shape.js';

/** Templates, and the questions whose answers turn them into config files. All of its text is plain text. */
export interface Setup {
  readonly confweave: 'setup';
  readonly version: 1;
  readonly title: string;
  readonly help?: string | undefined;
  readonly steps: readonly SetupStep[];
  readonly files: readonly Template[];
}

export interface Template {
  /** What the finished file is called. */
  readonly name: string;
  readonly format: FormatId;
  readonly encoding?: string | undefined;
  readonly schema?: shape.SchemaText | undefined;
  /** A leading U+FEFF is written as a byte order mark. */
  readonly template: string;
}

export interface SetupStep {
  readonly title: string;
  readonly help?: string | undefined;
  readonly questions: readonly Question[];
}

export type Choice = string | number | boolean;

export const QUESTION_TYPES = ['text', 'url', 'host', 'number', 'integer', 'boolean', 'choice', 'list'] as const;

export interface Question {
  readonly id: string;
  readonly title: string;
  readonly help?: string | undefined;
  readonly type: (typeof QUESTION_TYPES)[number];
  /** What a `choice` allows. For other types, suggestions. */
  readonly choices?: readonly Choice[] | undefined;
  /** The answer to start from. Without it, that is the template's value. */
  readonly default?: Choice | undefined;
  /** Shown in the empty field, and never written. */
  readonly example?: string | undefined;
  readonly minimum?: number | undefined;
  readonly maximum?: number | undefined;
  readonly required?: boolean | undefined;
  readonly secret?: boolean | undefined;
  readonly when?: Condition | undefined;
  /** Empty for a question that only decides which others are asked. */
  readonly writes: readonly Target[];
}

export interface Condition {
  readonly question: string;
  /** Without it, any answer counts but none and "no". */
  readonly is?: readonly Choice[] | undefined;
}

export interface Target {
  readonly file: string;
  readonly path: Path;
  /** Picks among commented-out entries of one name. */
  readonly nth?: number | undefined;
  /** The text to write, with `{}` for the answer. */
  readonly as?: string | undefined;
}

export const SETUP_LIMITS = { files: 20, steps: 100, questions: 500, choices: 1000, writes: 20 } as const;

const { list, optional, record, text } = shape;
const choice: shape.Shape<Choice> = shape.satisfying(
  'text, a number, true or false',
  (input) => typeof input === 'string' || typeof input === 'boolean' || Number.isFinite(input),
);
const choices = optional(list(choice, 0, SETUP_LIMITS.choices));
const lines: shape.Shape<string> = (input, at) =>
  Array.isArray(input) ? input.map((line, i) => text(line, [...at, i])).join('\n') : text(input, at);

const target = record<Target>({ file: text, path: shape.path, nth: optional(shape.count), as: optional(text) });
const question = record<Question>({
  id: text,
  title: text,
  help: optional(text),
  type: shape.oneOf(...QUESTION_TYPES),
  choices,
  default: optional(choice),
  example: optional(text),
  minimum: optional(shape.number),
  maximum: optional(shape.number),
  required: optional(shape.flag),
  secret: optional(shape.flag),
  when: optional(record<Condition>({ question: text, is: choices })),
  writes: list(target, 0, SETUP_LIMITS.writes),
});
const step = record<SetupStep>({
  title: text,
  help: optional(text),
  questions: list(question, 0, SETUP_LIMITS.questions),
});
const template = record<Template>({
  name: shape.fileName,
  format: shape.formatId,
  encoding: optional(shape.charsetName),
  schema: optional(shape.schemaText),
  template: lines,
});
const setup = record<Setup>({
  confweave: shape.oneOf('setup'),
  version: shape.oneOf(1),
  title: text,
  help: optional(text),
  steps: list(step, 0, SETUP_LIMITS.steps),
  files: list(template, 1, SETUP_LIMITS.files),
});

export const questionsOf = ({ steps }: Pick<Setup, 'steps'>): Question[] => steps.flatMap((each) => each.questions);

/** Checks the shape, and that every name in it refers to something. */
export function checkSetup(input: unknown, at: Path = []): Setup {
  if (isMap(input) && typeof input.version === 'number' && input.version > 1) throw new LinkError('link-newer');
  const checked = setup(input, at);
  const names = new Set(checked.files.map(({ name }) => name));
  if (names.size < checked.files.length) shape.invalid([...at, 'files'], 'two files have the same name');

  const earlier = new Set<string>();
  checked.steps.forEach(({ questions }, s) =>
    questions.forEach((each, q) => {
      const fault = faultOf(each, earlier, names);
      if (fault) shape.invalid([...at, 'steps', s, 'questions', q], fault);
      earlier.add(each.id);
    }),
  );
  return checked;
}

function faultOf(
  { id, type, choices, when, writes }: Question,
  earlier: Set<string>,
  files: Set<string>,
): string | undefined {
  if (earlier.size >= SETUP_LIMITS.questions) return `a setup has at most ${SETUP_LIMITS.questions} questions`;
  if (earlier.has(id)) return 'an earlier question has the same id';
  if (type === 'choice' && !choices?.length) return 'a choice needs choices';
  if (when && !earlier.has(when.question)) return 'it can only depend on an earlier question';
  if (writes.some(({ file }) => !files.has(file))) return 'it writes to a file that the setup does not have';
  if (writes.some(({ path }) => path.length === 0)) return 'it writes to an empty path';
  return undefined;
}

/** Reads a setup file. Throws `LinkError`. */
export const parseSetup = (json: string): Setup => checkSetup(shape.parseJson(json.replace(/^\ufeff/, '')));

/** The text of a setup file. Templates are written line by line, so that a change to one reads well in a diff. */
export function printSetup(unchecked: Setup): string {
  const checked = checkSetup(unchecked);
  const files = checked.files.map((file) => ({ ...file, template: file.template.split('\n') }));
  return `${JSON.stringify({ ...checked, files }, undefined, 2)}\n`;
}

// A setup as it is stored in a file or a link. See docs/setups.md.
import type { FormatId } from '../../formats/index.js';
import { isMap, type Path } from '../../tree/index.js';
import { LinkError } from '../error.js';
import * as shape from '../shape.js';

/** Templates, and the questions whose answers turn them into config files. All of its text is plain text. */
export interface Setup {
  /** Marks a JSON file as a setup. */
  readonly confweave: 'setup';
  /** The version of this layout. A later one is refused with `link-newer`. */
  readonly version: 1 | 2;
  /** What the setup is called. */
  readonly title: string;
  /** An introduction for the person who answers. */
  readonly help?: string | undefined;
  /** The groups of questions, in the order in which they are asked. */
  readonly steps: readonly SetupStep[];
  /** What to do with the finished files. It is shown on the last page. */
  readonly next?: string | undefined;
  /** The templates that the answers are written to. No two have the same name. */
  readonly files: readonly Template[];
}

/** A file of a setup, before any answer is written to it. */
export interface Template {
  /** What the finished file is called. */
  readonly name: string;
  /** The format that it is read in. */
  readonly format: FormatId;
  /** The encoding of the finished file: by default UTF-8. */
  readonly encoding?: string | undefined;
  /** A JSON Schema that travels with it. */
  readonly schema?: shape.SchemaText | undefined;
  /** A leading U+FEFF is written as a byte order mark. */
  readonly template: string;
}

/** Questions that are asked together. */
export interface SetupStep {
  /** The heading above its questions. */
  readonly title: string;
  /** An explanation of the whole step. */
  readonly help?: string | undefined;
  /** Holds for each of its questions, beside their own. */
  readonly when?: Condition | undefined;
  /** In the order in which they are asked. */
  readonly questions: readonly Question[];
}

/** An answer as a setup states it: a default, a choice, or what a condition asks for. */
export type Choice = string | number | boolean;

/** The kinds of answer that a question can ask for. */
const QUESTION_TYPES = ['text', 'url', 'host', 'email', 'number', 'integer', 'boolean', 'choice', 'list'] as const;

/** One thing to ask, and where its answer is written. */
export interface Question {
  /** What conditions call it. It is unique in its setup. */
  readonly id: string;
  /** The label of its field. */
  readonly title: string;
  /** An explanation of the question. */
  readonly help?: string | undefined;
  /** Decides which control is shown and which answers are accepted. */
  readonly type: (typeof QUESTION_TYPES)[number];
  /** What a `choice` allows. For other types, suggestions. */
  readonly choices?: readonly Choice[] | undefined;
  /** The answer to start from. Without it, that is the template's value. */
  readonly default?: Choice | undefined;
  /** Shown in the empty field, and never written. */
  readonly example?: string | undefined;
  /** The least answer to a `number` or an `integer` question. */
  readonly minimum?: number | undefined;
  /** The greatest answer to a `number` or an `integer` question. */
  readonly maximum?: number | undefined;
  /** A regular expression that all of the answer must match. */
  readonly pattern?: string | undefined;
  /** What `pattern` asks for, in words that follow "Enter". */
  readonly expected?: string | undefined;
  /** Whether a blank answer is refused. */
  readonly required?: boolean | undefined;
  /** Whether the answer is a secret, and so is masked. */
  readonly secret?: boolean | undefined;
  /** How to make a random answer. */
  readonly generate?: Recipe | undefined;
  /** Whether the answer is generated without asking. */
  readonly automatic?: boolean | undefined;
  /** `disable` comments the setting out while the question has no answer, or does not apply. */
  readonly otherwise?: 'disable' | undefined;
  /** It is only asked while this holds. */
  readonly when?: Condition | undefined;
  /** Empty for a question that only decides which others are asked. */
  readonly writes: readonly Target[];
}

/** Makes a step or a question depend on an answer. */
export interface Condition {
  /** The `id` of an earlier question. If that one does not apply, the condition is not met. */
  readonly question: string;
  /** Without it, any answer counts but none and "no". */
  readonly is?: readonly Choice[] | undefined;
}

/** A place that an answer is written to. */
export interface Target {
  /** The `name` of one of the setup's files. */
  readonly file: string;
  /** The setting in that file. It may be live, commented out or missing. */
  readonly path: Path;
  /** Picks among commented-out entries of one name. */
  readonly nth?: number | undefined;
  /** The text to write, with `{}` for the answer. */
  readonly as?: string | undefined;
  /** The part of the URL in the value that the answer takes the place of. */
  readonly part?: (typeof URL_PARTS)[number] | undefined;
  /** The text in the value that the answer takes the place of. */
  readonly replace?: string | undefined;
  /** How the answer is written. `dollar` doubles each `$`, for a file in which one starts a variable. */
  readonly encode?: (typeof ENCODINGS)[number] | undefined;
}

/** The parts of a URL that an answer can take the place of. */
export const URL_PARTS = ['user', 'password', 'host', 'port', 'path'] as const;
/** The ways in which an answer can be encoded before it is written. */
const ENCODINGS = ['percent', 'base64', 'dollar'] as const;
/** The forms that a random answer can have. */
export const ALPHABETS = ['alphanumeric', 'hex', 'digits', 'base64', 'base64url', 'uuid'] as const;

/** The form of a random answer. */
export interface Recipe {
  /** What it is made of. A `uuid` is one of version 4, whatever the `length`. */
  readonly alphabet: (typeof ALPHABETS)[number];
  /** In characters; but in bytes for base 64, as in `openssl rand -base64 32`. It is 32 if missing. */
  readonly length?: number | undefined;
  /** Put before the random part. It does not count towards `length`. */
  readonly prefix?: string | undefined;
}

export const SETUP_LIMITS = {
  files: 20,
  steps: 100,
  questions: 500,
  choices: 1000,
  writes: 20,
  generated: 1024,
} as const;

const { array, orMissing, record, string } = shape;
const choice: shape.Shape<Choice> = shape.satisfying(
  'text, a number, true or false',
  (input) => typeof input === 'string' || typeof input === 'boolean' || Number.isFinite(input),
);
const choices = orMissing(array(choice, 0, SETUP_LIMITS.choices));
const lines: shape.Shape<string> = (input, at) =>
  Array.isArray(input) ? input.map((line, i) => string(line, [...at, i])).join('\n') : string(input, at);

const length: shape.Shape<number> = shape.satisfying(
  `a length from 1 to ${SETUP_LIMITS.generated}`,
  (input) => Number.isInteger(input) && Number(input) > 0 && Number(input) <= SETUP_LIMITS.generated,
);
const condition = orMissing(record<Condition>({ question: string, is: choices }));

/** Whether a text can be the `pattern` of a question. */
export function isPattern(source: unknown): boolean {
  try {
    return typeof source === 'string' && source.length <= 2000 && Boolean(new RegExp(source));
  } catch {
    return false;
  }
}

const target = record<Target>({
  file: string,
  path: shape.keyPath,
  nth: orMissing(shape.count),
  as: orMissing(string),
  part: orMissing(shape.enumOf(...URL_PARTS)),
  replace: orMissing(shape.satisfying('text that is not empty', (input) => typeof input === 'string' && input !== '')),
  encode: orMissing(shape.enumOf(...ENCODINGS)),
});
const question = record<Question>({
  id: string,
  title: string,
  help: orMissing(string),
  type: shape.enumOf(...QUESTION_TYPES),
  choices,
  default: orMissing(choice),
  example: orMissing(string),
  minimum: orMissing(shape.finiteNumber),
  maximum: orMissing(shape.finiteNumber),
  pattern: orMissing(shape.satisfying('a regular expression', isPattern)),
  expected: orMissing(string),
  required: orMissing(shape.flag),
  secret: orMissing(shape.flag),
  generate: orMissing(
    record<Recipe>({ alphabet: shape.enumOf(...ALPHABETS), length: orMissing(length), prefix: orMissing(string) }),
  ),
  automatic: orMissing(shape.flag),
  otherwise: orMissing(shape.enumOf('disable')),
  when: condition,
  writes: array(target, 0, SETUP_LIMITS.writes),
});
const step = record<SetupStep>({
  title: string,
  help: orMissing(string),
  when: condition,
  questions: array(question, 0, SETUP_LIMITS.questions),
});
const template = record<Template>({
  name: shape.fileName,
  format: shape.formatId,
  encoding: orMissing(shape.charsetName),
  schema: orMissing(shape.schemaText),
  template: lines,
});
const setup = record<Setup>({
  confweave: shape.enumOf('setup'),
  version: shape.enumOf(1, 2),
  title: string,
  help: orMissing(string),
  steps: array(step, 0, SETUP_LIMITS.steps),
  next: orMissing(string),
  files: array(template, 1, SETUP_LIMITS.files),
});

export const questionsOf = ({ steps }: Pick<Setup, 'steps'>): Question[] => steps.flatMap((each) => each.questions);

const DEPENDS_ON_LATER = 'it can only depend on an earlier question';

/** Checks the shape, and that every name in it refers to something. */
export function checkSetup(input: unknown, at: Path = []): Setup {
  if (isMap(input) && typeof input.version === 'number' && input.version > 2) throw new LinkError('link-newer');
  const checked = setup(input, at);
  const names = new Set(checked.files.map(({ name }) => name));
  if (names.size < checked.files.length) shape.invalid([...at, 'files'], 'two files have the same name');

  const earlier = new Set<string>();
  checked.steps.forEach(({ when, questions }, s) => {
    if (when && !earlier.has(when.question)) shape.invalid([...at, 'steps', s], DEPENDS_ON_LATER);
    questions.forEach((each, q) => {
      const fault = faultOf(each, earlier, names);
      if (fault) shape.invalid([...at, 'steps', s, 'questions', q], fault);
      earlier.add(each.id);
    });
  });
  return checked;
}

function faultOf(
  { id, type, choices, when, writes, automatic, generate }: Question,
  earlier: Set<string>,
  files: Set<string>,
): string | undefined {
  if (earlier.size >= SETUP_LIMITS.questions) return `a setup has at most ${SETUP_LIMITS.questions} questions`;
  if (earlier.has(id)) return 'an earlier question has the same id';
  if (type === 'choice' && !choices?.length) return 'a choice needs choices';
  if (when && !earlier.has(when.question)) return DEPENDS_ON_LATER;
  if (automatic && !generate) return 'an automatic answer needs "generate"';
  if (writes.some(({ file }) => !files.has(file))) return 'it writes to a file that the setup does not have';
  if (writes.some(({ path }) => path.length === 0)) return 'it writes to an empty path';
  if (writes.some(({ as, part, replace }) => [as, part, replace].filter((way) => way !== undefined).length > 1))
    return 'a write has only one of "as", "part" and "replace"';
  return undefined;
}

/** The same setup in the newest version. In version 1, every secret could be generated. */
export function inNewestVersion(given: Setup): Setup {
  if (given.version === 2) return given;
  const upgrade = (each: Question): Question =>
    each.secret ? { generate: { alphabet: 'alphanumeric' }, ...each } : each;
  return {
    ...given,
    version: 2,
    steps: given.steps.map((each) => ({ ...each, questions: each.questions.map(upgrade) })),
  };
}

/** Reads a setup file. Throws `LinkError`. */
export const parseSetup = (json: string): Setup => checkSetup(shape.parseUntrustedJson(json.replace(/^\ufeff/, '')));

/** The text of a setup file. Templates are written line by line, so that a change to one reads well in a diff. */
export function printSetup(unchecked: Setup): string {
  const checked = checkSetup(unchecked);
  const files = checked.files.map((file) => ({ ...file, template: file.template.split('\n') }));
  return `${JSON.stringify({ ...checked, files }, undefined, 2)}\n`;
}

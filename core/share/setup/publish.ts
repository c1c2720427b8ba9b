// From the maintainer's own files to a setup that can be handed to anyone.
import { isReference } from '../../secrets/index.js';
import { type Cleaned, cleanFiles, keyOfSetting, type Overrides, type Uncleaned } from '../redact/clean.js';
import { distinctive } from '../redact/copies.js';
import { type FoundSecret, secretTextsOf } from '../redact/find.js';
import { isPlaceholder, isStockPassword } from '../redact/placeholder.js';
import type { SchemaText } from '../shape.js';
import { checkSetup, type Condition, type Question, questionsOf, type Setup, type Target } from './definition.js';
import { isEmbedded } from './embed.js';
import { openTemplates, templateOf } from './template.js';
import { keyOfTarget } from './titles.js';

/** One of the maintainer's files, secrets and all. Its `name` is what the questions call it in `writes`. */
export interface Original extends Uncleaned {
  /** What the finished file is called. */
  readonly output: string;
  readonly schema?: SchemaText | undefined;
}

export type CleanedOriginal = Original & Cleaned;

export type SetupOutline = Pick<Setup, 'title' | 'help' | 'steps' | 'next'>;

/** A setup's templates, to make it anew from. */
export async function originalsIn(setup: Setup): Promise<Original[]> {
  const templates = await openTemplates(setup);
  return setup.files.map(({ name, schema }) => ({ name, output: name, file: templates.get(name)!, schema }));
}

/** The files without their secrets, and without the values at `targets`, where secret answers go. */
export function cleanOriginals(
  originals: readonly Original[],
  targets: readonly Target[] = [],
  overrides: Overrides = {},
): CleanedOriginal[] {
  const whole = targets.filter((target) => !isEmbedded(target));
  const settings = [...(overrides.settings ?? []), ...whole.map(({ file, path }) => keyOfSetting(file, path))];
  const texts = [...(overrides.texts ?? []), ...targets.flatMap((target) => secretTextAt(originals, target) ?? [])];
  return cleanFiles(originals, { ...overrides, settings, texts }, (secret) => !isExample(secret));
}

/** What stands where a secret answer goes into a part of a value, as in `KEY=value`. */
function secretTextAt(originals: readonly Original[], { file, path, as }: Target): string | undefined {
  const value = originals.find(({ name }) => name === file)?.file.get(path);
  const [before = '', after] = as?.split('{}') ?? [];
  if (typeof value !== 'string' || after === undefined || !value.startsWith(before) || !value.endsWith(after))
    return undefined;
  const text = value.slice(before.length, value.length - after.length);
  return distinctive([text], []).includes(text) && !isReference(text) ? text : undefined;
}

/** `# URL=postgres://user:password@host` is documentation, and stays. */
const isExample = (secret: FoundSecret): boolean =>
  secret.where !== 'live' && secretTextsOf(secret).every((value) => isPlaceholder(value) || isStockPassword(value));

/** `cleaned` comes from `cleanOriginals` with the targets of this outline's secret questions. Throws `LinkError` if the result is no setup. */
export function publish({ title, help, steps, next }: SetupOutline, cleaned: readonly CleanedOriginal[]): Setup {
  const outputs = new Map(cleaned.map(({ name, output }) => [name, output]));
  const values = cleaned.flatMap(({ removed }) => removed.flatMap(secretTextsOf));
  const secrets = distinctive(
    values,
    cleaned.map(({ file }) => file),
  );
  // Help was copied from comments, maybe before the value that they mention was marked secret.
  const scrub = <T>(text: T): T | string =>
    typeof text === 'string' ? secrets.reduce((rest, secret) => rest.replaceAll(secret, ''), text as string) : text;
  const ids = readableIds(questionsOf({ steps }));
  const renamed = (when: Condition | undefined): Condition | undefined =>
    when && { ...when, question: ids.get(when.question) ?? when.question };

  const finish = (question: Question): Question => ({
    ...question,
    id: ids.get(question.id)!,
    help: scrub(question.help) || undefined,
    default: scrub(question.default),
    example: scrub(question.example),
    choices: question.choices?.map(scrub),
    ...(question.secret && { type: 'text', default: undefined, example: undefined, choices: undefined }),
    when: renamed(question.when),
    writes: question.writes.map((target) => ({
      ...target,
      file: outputs.get(target.file)!,
      as: scrub(target.as),
      replace: scrub(target.replace) || undefined,
    })),
  });
  return checkSetup({
    confweave: 'setup',
    version: 2,
    title,
    help: help || undefined,
    steps: steps
      .filter(({ questions }) => questions.length > 0)
      .map((step) => ({
        title: step.title,
        help: scrub(step.help) || undefined,
        when: renamed(step.when),
        questions: step.questions.map(finish),
      })),
    next: next || undefined,
    files: cleaned.map(({ file, output, schema }) => templateOf(file, output, schema)),
  });
}

/** The setting's own name, or else the title's words, numbered where two are alike. */
function readableIds(questions: readonly Question[]): Map<string, string> {
  const taken = new Set<string>();
  return new Map(
    questions.map(({ id, title, writes }) => {
      const [first] = writes;
      const own = first && (first.as?.startsWith(`${keyOfTarget(first)}=`) ? keyOfTarget(first) : first.path.join('.'));
      const name =
        own ??
        title
          .toLowerCase()
          .match(/[\p{L}\d]+/gu)
          ?.join('-') ??
        'question';
      let readable = name;
      for (let n = 2; taken.has(readable); n++) readable = `${name}-${n}`;
      taken.add(readable);
      return [id, readable];
    }),
  );
}

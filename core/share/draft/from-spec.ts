import type { ConfigFile } from '../../document/index.js';
import type { FormatId } from '../../formats/index.js';
import { loadSchema } from '../../schema/index.js';
import type { Spec } from '../../spec/index.js';
import { showPath } from '../../tree/index.js';
import { candidatesIn } from './candidates.js';
import { checkSetup, type Question, type Setup } from '../setup/definition.js';
import { templateOf } from '../setup/template.js';

interface SpecOutline {
  readonly title: string;
  readonly help?: string;
  readonly name: string;
  readonly format: FormatId;
  /** Fields are named as messages name them: `server.port`. */
  readonly steps: readonly { readonly title: string; readonly help?: string; readonly fields: readonly string[] }[];
}

/** A setup with no template: the spec writes the file with its comments, and its types decide the questions. */
export async function setupFromSpec<S>(spec: Spec<S>, { name, format, steps, ...about }: SpecOutline): Promise<Setup> {
  const file = (await spec.create({ name, format })) as ConfigFile;
  const guide = await loadSchema(JSON.stringify(spec.jsonSchema(file)));
  const questions = new Map(
    candidatesIn([{ name, file, guide }]).map(({ question }) => [showPath(question.writes[0]!.path), question]),
  );
  const ask = (field: string): Question => {
    const question = questions.get(field);
    if (!question) throw new TypeError(`The spec writes no field "${field}".`);
    return { ...question, id: field };
  };
  return checkSetup({
    confweave: 'setup',
    version: 2,
    ...about,
    steps: steps.map(({ fields, ...step }) => ({ ...step, questions: fields.map(ask) })),
    files: [templateOf(file, name)],
  });
}

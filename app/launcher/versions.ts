// The two or three files that `diff` and `merge` hold against each other.
import { ConfigFile, identifyChosen, withSettings } from '../../core/document/index.js';
import { loadExtraRulesFor } from '../../core/secrets/index.js';
import { openCounterpart } from '../upgrade/counterpart.js';
import { type Options, UsageError } from './command.js';
import { type ConfigInput, FORMAT_FLAG, readConfig, requireSettings } from './input.js';

export const VERSION_FLAGS = {
  'show-secrets': { help: 'Do not mask secrets in the list' },
  name: { value: 'PATH', help: 'Detect the format by this name, for files that have temporary ones' },
  format: { ...FORMAT_FLAG.format, help: 'Read them in this format, such as yaml, ini or nginx' },
} as const;

async function renamed(input: ConfigInput, name: string): Promise<ConfigInput> {
  const { origin, text } = await identifyChosen(input.bytes, name);
  return { ...input, label: name, file: new ConfigFile(await withSettings(origin), text) };
}

/** Reads them all in the format of the first whose format is certain. Throws `CommandError`. */
export async function readVersions(
  operands: readonly string[],
  { name, format }: Options<typeof VERSION_FLAGS>,
): Promise<ConfigInput[]> {
  if (operands.indexOf('-') !== operands.lastIndexOf('-'))
    throw new UsageError('Only one file can come from standard input.');
  const given: ConfigInput[] = [];
  for (const operand of operands) {
    const input = await readConfig(operand, format);
    given.push(name === undefined || format !== undefined ? input : await renamed(input, name));
  }
  const known = given.filter(({ file }) => file.format !== 'text');
  const model = known.find(({ file }) => file.certain) ?? known[0] ?? given[0]!;

  async function likeModel(input: ConfigInput): Promise<ConfigInput> {
    const { origin } = model.file;
    const isSettled = input === model || input.file.syntax === origin.syntax;
    const file = isSettled ? input.file : await openCounterpart(origin, input.bytes, name ?? input.path ?? '');
    requireSettings({ ...input, file });
    await loadExtraRulesFor(file.text);
    return { ...input, file };
  }
  return Promise.all(given.map(likeModel));
}

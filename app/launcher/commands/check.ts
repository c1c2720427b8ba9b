import type { Schema } from '../../../core/schema/index.js';
import { locate, type Problem, warning } from '../../../core/tree/index.js';
import { CommandError, defineCommand } from '../command.js';
import { asIncluded, inForceAround, levelOf, lineFor, problemsOf } from '../findings.js';
import { FORMAT_FLAG, readConfig, requireSettings } from '../input.js';
import { print, printError, toJson } from '../output.js';
import { readSchema, SCHEMA_FLAG } from '../schema-file.js';

type Found = Problem & { readonly file: string };

async function check(operand: string, format: string | undefined, schema: Schema | undefined): Promise<Found[]> {
  const given = await readConfig(operand, format);
  const inForce = await inForceAround(given, given.file);
  const input = format === undefined ? await asIncluded(given, inForce) : given;
  const { label, file } = input;
  if (file.format === 'text') requireSettings(input);
  const guess = warning('format-guessed', `The format ${file.format} is only a guess. --format confirms one.`);
  const more = [
    ...(file.certain ? [] : [{ ...guess, from: 0, to: 0 }]),
    ...(schema && file.readable ? schema.validate(file) : []),
  ];
  return [...problemsOf(file, inForce), ...locate(file.text, more)]
    .sort((a, b) => a.from - b.from)
    .map((problem) => ({ ...problem, file: label }));
}

function asRecord(found: Found) {
  const { file, line, column, code, message } = found;
  return { file, line, column, severity: levelOf(found), code, message };
}

export const command = defineCommand({
  usage: 'check FILE…',
  summary: 'Print what is wrong, overruled or missing',
  details: 'Each finding is a line of the form file:line:column: message. Notes never make the check fail.',
  flags: {
    strict: { help: 'Fail on warnings too' },
    json: { help: 'Print the findings as a JSON array' },
    ...SCHEMA_FLAG,
    ...FORMAT_FLAG,
  },
  examples: [
    'confweave check /etc/ssh/sshd_config /etc/ssh/sshd_config.d/*.conf --strict',
    'confweave check values.yaml --schema values.schema.json',
  ],
  async run(operands, { strict, json, format, schema: schemaFile }) {
    const schema = schemaFile === undefined ? undefined : await readSchema(schemaFile);
    let [all, unread]: [Found[], boolean] = [[], false];
    for (const operand of operands) {
      try {
        const found = await check(operand, format, schema);
        if (!json) for (const each of found) print(lineFor(each.file, each));
        all = all.concat(found);
      } catch (error) {
        if (!(error instanceof CommandError)) throw error;
        printError(`confweave: ${error.message}`);
        unread = true;
      }
    }
    if (json) print(toJson(all.map(asRecord)));
    const fails = all.map(levelOf).some((level) => level === 'error' || (strict && level === 'warning'));
    return unread ? 2 : Number(fails);
  },
});

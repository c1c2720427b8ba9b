import { basename } from 'node:path';
import { guideFor } from '../../../core/schema/index.js';
import { type Cleaned, cleanFiles, linkedFileOf, parseSetup, suspectsIn } from '../../../core/share/index.js';
import { showPath } from '../../../core/tree/index.js';
import { CommandError, defineCommand } from '../command.js';
import { HAND_OVER_FLAGS, printLink } from '../hand-over.js';
import { type ConfigInput, FORMAT_FLAG, readBytes, readConfig } from '../input.js';
import { storeLinkAddress } from '../link-address.js';
import { oneLine, printError } from '../output.js';

function report(label: string, { removed, file }: Cleaned): void {
  for (const { line, path } of removed)
    printError(oneLine(`${label}:${line}: left out ${path ? showPath(path) : 'text outside a value'}`));
  for (const { line } of suspectsIn(file.text))
    printError(oneLine(`${label}:${line}: a text that looks random stays in`));
}

function requireCleanable({ label, file }: ConfigInput): void {
  const line = file.problems.find(({ severity }) => severity === 'error')?.line;
  if (line)
    throw new CommandError(
      `Line ${line} of ${label} does not parse, so it cannot be cleaned for certain. Mend it, or use --force.`,
    );
}

export const command = defineCommand({
  usage: 'link [FILE…]',
  summary: 'Print a link that opens the files, without their secrets',
  details:
    'Finding secrets is a guess: what is left out is listed on standard error. A .setup.json gives a link to that setup.\n' +
    'CONFWEAVE_PASSPHRASE locks the link.',
  flags: {
    ...HAND_OVER_FLAGS,
    'set-address': { value: 'URL', help: 'Keep this address for all later links; "" forgets it' },
    'keep-secrets': { help: 'Leave nothing out' },
    force: { help: 'Share a file that does not parse' },
    ...FORMAT_FLAG,
  },
  examples: ['confweave link --set-address https://example.org/confweave/', 'confweave link compose.yaml .env'],
  async run(operands, options) {
    const address = options['set-address'];
    if (address !== undefined)
      printError(`The address is ${address ? 'kept in' : 'gone from'} ${storeLinkAddress(address)}.`);
    if (operands.length === 0) {
      if (address === undefined) throw new CommandError('Name a file to make a link to.');
      return 0;
    }
    if (operands.some((operand) => /\.setup\.json$/i.test(operand))) {
      if (operands.length > 1) throw new CommandError('A link holds either one setup or some files, not both.');
      await printLink({ setup: parseSetup(String(await readBytes(operands[0]!))) }, options);
      return 0;
    }

    const inputs = await Promise.all(operands.map((operand) => readConfig(operand, options.format)));
    if (!options.force && !options['keep-secrets']) inputs.forEach(requireCleanable);
    const uncleaned = inputs.map(({ label, file }) => ({ name: label, file, guide: guideFor(file) }));
    const cleaned = cleanFiles(uncleaned, {}, () => !options['keep-secrets']);
    for (const each of cleaned) report(each.name, each);
    await printLink(
      { files: cleaned.map((each, i) => ({ ...linkedFileOf(each), name: basename(inputs[i]!.path ?? 'config') })) },
      options,
    );
    return 0;
  },
});

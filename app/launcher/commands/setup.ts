import { basename, dirname } from 'node:path';
import { guideFor } from '../../../core/schema/index.js';
import {
  cleanOriginals,
  inNewestVersion,
  type Original,
  originalsIn,
  outputName,
  parseSetup,
  printSetup,
  refreshSteps,
  type Setup,
  setupOf,
} from '../../../core/share/index.js';
import { CommandError, defineCommand } from '../command.js';
import { HAND_OVER_FLAGS, printLink } from '../hand-over.js';
import { FORMAT_FLAG, readBytes, readConfig, requireSettings } from '../input.js';
import { oneLine, printError, write } from '../output.js';

const isSetupFile = (operand: string): boolean => /\.setup\.json$/i.test(operand);

async function readTemplate(operand: string, format: string | undefined): Promise<Original & { folder: string }> {
  const input = await readConfig(operand, format);
  requireSettings(input);
  const { path = 'config', file } = input;
  const output = outputName(basename(path));
  return { name: output, output, file, guide: guideFor(file), folder: basename(dirname(path)) };
}

/** Each template takes the place of the setup's file of that name, or is added. */
async function refreshed(
  setup: Setup,
  templates: readonly Original[],
): Promise<{ files: Original[]; steps: Setup['steps'] }> {
  const older = await originalsIn(setup);
  // A setup of one file may have given it any name.
  const isOnly = older.length === 1 && templates.length === 1 && older[0]!.file.format === templates[0]!.file.format;
  const newer = older.map((old) => {
    const template = isOnly ? templates[0] : templates.find(({ output }) => output === old.output);
    return template ? { ...old, file: template.file } : old;
  });
  const files = [...newer, ...templates.filter(({ file }) => !newer.some((each) => each.file === file))];
  const { steps, added, dropped } = refreshSteps(setup.steps, older, cleanOriginals(files));
  for (const title of added) printError(oneLine(`added: ${title}`));
  for (const title of dropped) printError(oneLine(`dropped: ${title}`));
  return { files, steps };
}

export const command = defineCommand({
  usage: 'setup TEMPLATE…',
  summary: 'Print the first draft of a guided setup, as a .setup.json',
  details: 'With a .setup.json among the templates, its questions are kept and carried over to the newer templates.',
  flags: {
    title: { value: 'NAME', help: "The app's name; by default that of the first template's folder" },
    next: { value: 'TEXT', help: 'What to do with the finished files, for the last page' },
    link: { help: 'Print a link to the setup' },
    ...HAND_OVER_FLAGS,
    ...FORMAT_FLAG,
  },
  examples: [
    'confweave setup .env.example compose.yaml > app.setup.json',
    'confweave setup app.setup.json .env.example --html > setup.html',
  ],
  async run(operands, options) {
    const [kept, second] = operands.filter(isSetupFile);
    if (second) throw new CommandError('Only one .setup.json can be brought up to date at a time.');
    const templates = await Promise.all(
      operands.filter((each) => each !== kept).map((each) => readTemplate(each, options.format)),
    );
    const twice = templates.find(({ output }, i) => templates.findIndex((each) => each.output === output) < i);
    if (twice) throw new CommandError(`Two of the templates would both become ${twice.output}.`);

    const old = kept === undefined ? undefined : inNewestVersion(parseSetup(String(await readBytes(kept))));
    const { files, steps } = old ? await refreshed(old, templates) : { files: templates, steps: undefined };
    const title = options.title ?? old?.title ?? templates[0]!.folder;
    const setup = setupOf(files, { title, help: old?.help, next: options.next ?? old?.next, ...(steps && { steps }) });
    if (options.link || options.html || options.address) await printLink({ setup }, options);
    else write(printSetup(setup));
    return 0;
  },
});

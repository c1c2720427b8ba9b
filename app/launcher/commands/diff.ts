import { compareFiles, type Difference } from '../../../core/merge/index.js';
import { ValuePrinter } from '../../upgrade/shown-value.js';
import { defineCommand } from '../command.js';
import { oneLine, print, toJson } from '../output.js';
import { readVersions, VERSION_FLAGS } from '../versions.js';

function lineOf({ kind, path, before, after }: Difference, printer: ValuePrinter): string {
  const values = kind === 'changed' ? [before, after] : [kind === 'added' ? after : before];
  const shown = values.map((value) => printer.value(path, value)).join(' -> ');
  return oneLine(`${kind.padEnd(7)} ${printer.path(path)}: ${shown}`);
}

export const command = defineCommand({
  usage: 'diff A B',
  summary: 'Print the settings in which two files differ',
  details: `Comments, quoting and the order of keys do not count, unless the order has a meaning.
The status is 1 if they differ. One of the two may be - for standard input.`,
  flags: {
    json: { help: 'Print a JSON array of { kind, path, before, after }, with secrets as they are' },
    ...VERSION_FLAGS,
  },
  examples: [
    'confweave diff staging.env production.env',
    'git show HEAD:values.yaml | confweave diff - values.yaml --json',
  ],
  async run(operands, options) {
    const files = (await readVersions(operands, options)).map(({ file }) => file);
    const differences = compareFiles(files[0]!, files[1]!);
    if (options.json)
      print(toJson(differences.map(({ kind, path, before, after }) => ({ kind, path, before, after }))));
    else if (differences.length > 0) {
      const printer = new ValuePrinter(files, options['show-secrets'] === true);
      print(differences.map((difference) => lineOf(difference, printer)).join('\n'));
    }
    return Number(differences.length > 0);
  },
});

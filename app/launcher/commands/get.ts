import { type Path, type Value, valueAt } from '../../../core/tree/index.js';
import { CommandError, defineCommand } from '../command.js';
import { type ConfigInput, FORMAT_FLAG, readConfig, requireSettings } from '../input.js';
import { print, printError, toJson } from '../output.js';
import { exactPath, PathIndex } from '../path-index.js';
import { countingPath, disabledAt, indexOf, livePath, notFound, reach } from '../targets.js';

function missing({ label, file }: ConfigInput, text: string): CommandError {
  const [off] = disabledAt(file, text);
  if (!off) return notFound(label, indexOf(file, false), text);
  return new CommandError(`${label} does not set ${text}: it is commented out in line ${off.line}.`, 1);
}

/** With `counting`, a name that is set several times gives only the value that is used. */
function ownValue(input: ConfigInput, text: string, counting = false): Value {
  requireSettings(input);
  const path = livePath(input.file, text);
  if (!path) throw missing(input, text);
  return input.file.get(counting ? countingPath(input.file, path) : path)!;
}

/** Says on standard error where the value is set, so that standard output has the value alone. */
async function effectiveValue(given: ConfigInput, text: string): Promise<Value> {
  const { asIncluded, inForceAround, lineFor } = await import('../findings.js');
  const inForce = await inForceAround(given, given.file);
  const input = await asIncluded(given, inForce);
  if (!inForce) return ownValue(input, text, true);
  requireSettings(input);
  for (const note of inForce.notes)
    if (/^include-|^overruled-file/.test(note.code)) printError(lineFor(input.label, note));

  const { file } = input;
  const { value } = inForce;
  const index = new PathIndex(value, file.syntax.fold);
  const [inAll, inFile] = [exactPath(text) ? undefined : index.follow(text), reach(file, indexOf(file, true), text)];
  const written: Path = inFile.rest === '' ? inFile.path : [...inFile.path, inFile.rest];
  const path = inAll?.rest === '' ? inAll.path : inForce.pathInValue(written);
  const found = valueAt(value, path) ?? (path.at(-1) === 0 ? valueAt(value, path.slice(0, -1)) : valueAt(value, path));
  if (found === undefined)
    throw disabledAt(file, text).length > 0 ? missing(input, text) : notFound(input.label, index, text);
  const lines = inForce.linesOf(path);
  if (lines.length > 0) printError(`Set in ${lines.map(({ label }) => label).join(', ')}`);
  return found;
}

export const command = defineCommand({
  usage: 'get FILE [PATH]',
  summary: 'Print a value, or all of them',
  details: `PATH is dotted, and a key that itself holds dots is matched whole. A JSON array is exact.
A map or a list is printed as JSON. FILE may be - for standard input.`,
  flags: {
    json: { help: 'Print JSON even for a single value' },
    effective: { help: 'Follow includes and drop-ins, and print what is in force' },
    ...FORMAT_FLAG,
  },
  examples: [
    'confweave get /etc/ssh/sshd_config PasswordAuthentication --effective',
    'confweave get compose.yaml services.web.ports.0',
    `confweave get package.json '["exports", "./lens"]' --json`,
  ],
  async run([operand, text = '[]'], { json, effective, format }) {
    const input = await readConfig(operand!, format, { settings: false });
    const value = effective ? await effectiveValue(input, text) : ownValue(input, text);
    print(json || (typeof value === 'object' && value !== null) ? toJson(value) : String(value ?? nullIn(input)));
    return 0;
  },
});

/** Where values are text, one without a value is a bare name, such as a flag. */
const nullIn = ({ file }: ConfigInput): string => (file.syntax.leaves === 'text' ? '' : 'null');

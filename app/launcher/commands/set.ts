import { type ConfigFile, openFile } from '../../../core/document/index.js';
import { readingFor, shownAt, writeTyped } from '../../../core/form/index.js';
import { type Guide, guideFor } from '../../../core/schema/index.js';
import { Speller } from '../../../core/text/index.js';
import {
  EditError,
  equal,
  isScalar,
  type Path,
  readBoolean,
  showPath,
  spellBoolean,
  type Value,
} from '../../../core/tree/index.js';
import { CHANGE_FLAGS, type Changed, changeFile } from '../changing.js';
import { CommandError, defineCommand } from '../command.js';
import { readSchema, SCHEMA_FLAG } from '../schema-file.js';
import { countingPath, disabledAt, livePath, newPaths } from '../targets.js';

type Setter = (file: ConfigFile, path: Path) => ConfigFile;

const OTHER_TYPE = 'To give it another type, add --json and write the value as JSON.';

/** Read with our own parser, which keeps every digit of a long number. */
async function readJson(text: string): Promise<Value> {
  try {
    JSON.parse(text);
  } catch {
    throw new CommandError(
      `With --json the value must be JSON, and ${text} is not. A string needs its quotes: '"text"'.`,
    );
  }
  return (await openFile(text, { format: 'json' })).value;
}

const asJson =
  (value: Value): Setter =>
  (file, path) =>
    equal(file.get(path), value) ? file : file.apply({ op: 'set', path, value });

/** Gives the text the type of the old value, or else the one that the description asks for. */
const asTyped =
  (text: string, schema: Guide | undefined): Setter =>
  (file, path) => {
    const old = file.get(path) ?? null;
    if (!isScalar(old))
      throw new EditError(
        'bad-value',
        `${showPath(path)} has several values. Name one of them, or give all as JSON with --json.`,
      );
    const description = guideFor(file, schema)?.describe(file, path);
    const types = description?.types ?? [];
    const flag = readBoolean(text);
    if (file.syntax.leaves === 'text') {
      // Few programs that write `yes` would take `true`.
      const like = String(old ?? description?.choices[0] ?? '');
      const respelled = /^(?:true|false)$/.test(text) && /^(?:yes|no|on|off)$/i.test(like);
      return writeTyped(file, path, respelled ? spellBoolean(flag!, like) : text, 'string').file;
    }
    if (types.length > 0 ? types.includes('boolean') && !types.includes('string') : typeof old === 'boolean') {
      if (flag !== undefined && !types.some((type) => /^(?:integer|number)$/.test(type)))
        return asJson(flag)(file, path);
      if (types.length <= 1) throw new EditError('bad-value', `${showPath(path)} is true or false. ${OTHER_TYPE}`);
    }
    if (text === 'null' && file.get(path) === null) return file;
    const reading = readingFor(file, old, description);
    try {
      // A number keeps the spelling in which it was given, as in `1.10`, only once its entry is there.
      const written = writeTyped(file, path, text, reading).file;
      return shownAt(written, path) === text ? written : writeTyped(written, path, text, reading).file;
    } catch (error) {
      const isType = error instanceof EditError && error.code === 'bad-value' && reading === 'number';
      throw isType
        ? new EditError('bad-value', `${showPath(path)} is a number, and "${text}" is none. ${OTHER_TYPE}`)
        : error;
    }
  };

function attempt<T>(step: () => T): T | EditError {
  try {
    return step();
  } catch (error) {
    if (error instanceof EditError) return error;
    throw error;
  }
}

/** Uses a commented-out line: one that has the value already, else the first. It must bring back nothing else. */
function overComment(file: ConfigFile, text: string, set: Setter): Changed | undefined {
  const results = disabledAt(file, text).flatMap(({ path, nth }) => {
    const result = attempt(() => {
      const enabled = file.apply({ op: 'enable', path, nth });
      const next = set(enabled, path);
      const alone = file.apply({ op: 'set', path, value: next.get(path)! });
      return equal(next.value, alone.value) ? [{ file: next, path, fits: next.text === enabled.text }] : [];
    });
    return result instanceof EditError ? [] : result;
  });
  return results.find(({ fits }) => fits) ?? results[0];
}

function typoIn(file: ConfigFile, path: Path): string | undefined {
  const [parent, [step]] = file.tree.descend(path);
  const keys = parent.children().map((child) => String(child.step));
  const meant = typeof step === 'string' ? new Speller().nearest(step, keys, true) : undefined;
  return meant && `${showPath(path)} is new. Did you mean ${showPath([...parent.path, meant])}?`;
}

function asNew(file: ConfigFile, text: string, set: Setter): Changed {
  let refusal: EditError | undefined;
  for (const path of newPaths(file, text)) {
    const next = attempt(() => set(file, path));
    if (!(next instanceof EditError)) return { file: next, path, hint: typoIn(file, path) };
    refusal ??= next;
  }
  throw refusal!;
}

export const command = defineCommand({
  usage: 'set FILE PATH VALUE',
  summary: 'Change or add a value, and nothing else',
  details: `A commented-out line is used where there is one. VALUE gets the type of the old value, or the one that
is known for the setting. A file that has the value already is not touched. Whatever would keep the change
from taking effect is printed. With - for FILE, standard input is read and the result goes to standard output.`,
  flags: { json: { help: 'VALUE is JSON, and has the type that it has there' }, ...CHANGE_FLAGS, ...SCHEMA_FLAG },
  examples: [
    'confweave set values.yaml image.tag 1.27.0',
    'confweave set /etc/ssh/sshd_config PasswordAuthentication no --dry-run',
    `confweave set compose.yaml services.web.ports '["8080:80"]' --json`,
  ],
  async run([operand, text = '', value = ''], options) {
    if (text === '') throw new CommandError('PATH is empty.');
    const schema = options.schema === undefined ? undefined : await readSchema(options.schema);
    const json = options.json && (await readJson(value));
    const set = json === undefined ? asTyped(value, schema) : asJson(json);
    return changeFile(operand!, options, ({ file }) => {
      const live = livePath(file, text);
      const path = live && (Array.isArray(json) ? live : countingPath(file, live));
      return path ? { file: set(file, path), path } : (overComment(file, text, set) ?? asNew(file, text, set));
    });
  },
});

// What `set`, `unset`, `enable` and `disable` have in common: read, change, write, and say what stands in the way.
import type { ConfigFile } from '../../core/document/index.js';
import { EditError, type Path, type Problem, showPath } from '../../core/tree/index.js';
import { CommandError, type Options } from './command.js';
import { asIncluded, inForceAround, lineFor, problemsOf } from './findings.js';
import { type ConfigInput, FORMAT_FLAG, readConfig, requireSettings } from './input.js';
import { oneLine, print, printError } from './output.js';
import { printPatch, requireCertain, writeBack } from './write-back.js';

export const CHANGE_FLAGS = {
  'dry-run': { help: 'Print the change as a diff, and write nothing' },
  format: { ...FORMAT_FLAG.format, help: `${FORMAT_FLAG.format.help}. A guessed format needs it` },
} as const;

/** A new version, and the path of the entry that is now meant to count. */
export interface Changed {
  readonly file: ConfigFile;
  readonly path?: Path;
  /** The path of an entry that is meant to count no longer. */
  readonly gone?: Path;
  /** Something to tell on standard error. */
  readonly hint?: string | undefined;
}

/** The problems that the change brought, and those that keep its entry from taking effect. */
function problemsToReport(before: readonly Problem[], after: readonly Problem[], { file, path }: Changed): Problem[] {
  // The lines that a message names may have moved.
  const mark = ({ code, message }: Problem): string => `${code} ${message.replace(/\d+/g, '')}`;
  const known = new Set(before.map(mark));
  const places = (path && file.tree.find(path)?.places) ?? [];
  return after.filter(
    (problem) =>
      !known.has(mark(problem)) ||
      ['overruled-file', 'include-unreadable'].includes(problem.code) ||
      places.some(({ from, to }) => from <= problem.from && problem.from < to),
  );
}

/** Changes the file that an operand names. `change` may throw `EditError`. */
export async function changeFile(
  operand: string,
  { 'dry-run': dryRun, format }: Options<typeof CHANGE_FLAGS>,
  change: (input: ConfigInput) => Changed | Promise<Changed>,
): Promise<number> {
  const given = await readConfig(operand, format);
  const inForce = await inForceAround(given, given.file);
  const input = format === undefined ? await asIncluded(given, inForce) : given;
  requireSettings(input);
  requireCertain(input);
  let changed: Changed;
  try {
    changed = await change(input);
  } catch (error) {
    if (!(error instanceof EditError)) throw error;
    throw new CommandError(`${input.label} was not changed. ${error.message}`, error.code === 'not-found' ? 1 : 2);
  }
  const nowInForce = await inForceAround(input, changed.file);
  const after = problemsOf(changed.file, nowInForce);
  if (dryRun) printPatch(input, changed.file);
  else writeBack(input, changed.file);

  // Where standard output is a file or a patch, nothing else may get into it.
  const tell = dryRun || input.path === undefined ? printError : print;
  for (const problem of problemsToReport(problemsOf(input.file, inForce), after, changed))
    tell(lineFor(input.label, problem));
  const { gone } = changed;
  const left = gone && typeof gone.at(-1) === 'string' ? (nowInForce?.linesOf(nowInForce.pathInValue(gone)) ?? []) : [];
  for (const { label } of left) tell(oneLine(`${label}: ${showPath(gone!)} is still set here.`));
  if (changed.hint) printError(changed.hint);
  return 0;
}

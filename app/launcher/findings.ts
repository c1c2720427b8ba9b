// What is wrong with a file, by itself and among the files that its program reads.
import { isAbsolute } from 'node:path';
import { ConfigFile, loadOrigin, withSettings } from '../../core/document/index.js';
import { Includes, type InForce } from '../../core/includes/index.js';
import type { Problem } from '../../core/tree/index.js';
import { DiskFiles, toSetPath } from './disk/disk-files.js';
import type { ConfigInput } from './input.js';
import { oneLine } from './output.js';

/** The input among its program's other files on disk, with `file` as its content. */
export async function inForceAround({ label, path }: ConfigInput, file: ConfigFile): Promise<InForce | undefined> {
  if (path === undefined) return undefined;
  const files = new DiskFiles(!isAbsolute(label));
  files.hold(toSetPath(path), file);
  return new Includes(files).around(toSetPath(path), file);
}

/** The input in the format of the program that includes it, where its own name and text left that open. */
export async function asIncluded(input: ConfigInput, inForce: InForce | undefined): Promise<ConfigInput> {
  const { origin, text, certain, program } = input.file;
  if (!inForce || (certain && program === inForce.identity.program)) return input;
  const included = await withSettings(await loadOrigin(origin.name, inForce.identity, origin.encoding));
  return { ...input, file: new ConfigFile(included, text) };
}

/** `note` is for what is worth knowing, and no fault. */
export const levelOf = ({ code, severity }: Problem): 'error' | 'warning' | 'note' =>
  severity === 'warning' && ['include', 'template', 'format-guessed'].includes(code) ? 'note' : severity;

/** In text order. An include that was followed is mentioned only if something is wrong with it. */
export function problemsOf(file: ConfigFile, inForce: InForce | undefined): Problem[] {
  const notes = inForce?.notes.filter(({ code, links }) => code !== 'include' || links.some(({ line }) => line)) ?? [];
  const replaced = new Set(notes.flatMap(({ code, from }) => (code === 'overruled' ? from : [])));
  const own = file.problems.filter(({ code, from }) =>
    code === 'include' ? !inForce : code !== 'repeated-key' || !replaced.has(from),
  );
  return [...own, ...notes].sort((a, b) => a.from - b.from);
}

/** As compilers print it, so that editors can go there. */
export const lineFor = (label: string, problem: Problem): string =>
  oneLine(`${label}:${problem.line}:${problem.column}: ${levelOf(problem)}: ${problem.message}`);

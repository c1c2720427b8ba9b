// What becomes of a changed file.
import { realpathSync } from 'node:fs';
import { basename, isAbsolute } from 'node:path';
import type { ConfigFile } from '../../core/document/index.js';
import { unifiedPatch } from '../changes/patch.js';
import { CommandError } from './command.js';
import { causeOf } from './disk/causes.js';
import { writeSafely } from './disk/safe-write.js';
import type { ConfigInput } from './input.js';
import { write } from './output.js';

/** Throws `CommandError` where the format is a guess, by which nothing is written. */
export function requireCertain({ label, file }: ConfigInput): void {
  if (file.certain) return;
  throw new CommandError(
    `The format of ${label} is only a guess (${file.format}), and a wrong one could damage it. ` +
      `If it is right, add --format ${file.format}.`,
  );
}

/** Writes the new version of an input safely; to standard output, if it came from standard input. Throws `CommandError`. */
export function writeBack({ label, path, bytes, file }: ConfigInput, next: Pick<ConfigFile, 'text' | 'bytes'>): void {
  if (path === undefined) return write(next.bytes());
  if (next.text === file.text) return;
  try {
    writeSafely(realpathSync(path), next.bytes(), (found) => found.equals(bytes));
  } catch (error) {
    throw new CommandError(`${label} was not written. ${causeOf(error)}`);
  }
}

/** Prints what `writeBack` would change, as a unified diff. */
export function printPatch({ label, file }: ConfigInput, next: Pick<ConfigFile, 'text'>): void {
  const name = isAbsolute(label) || label.startsWith('..') ? basename(label) : label.replace(/^\.\//, '');
  if (next.text !== file.text) write(unifiedPatch(name, file.text, next.text));
}

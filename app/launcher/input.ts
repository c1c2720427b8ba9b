// The file that a subcommand is given.
import { resolve } from 'node:path';
import { ConfigFile, identify, identifyChosen, withSettings } from '../../core/document/index.js';
import type { FormatId } from '../../core/formats/index.js';
import { enforce } from '../../core/tree/index.js';
import { CommandError } from './command.js';
import { causeOf } from './disk/causes.js';
import { readLimited } from './disk/read.js';

/** The flag of every subcommand that reads a config. */
export const FORMAT_FLAG = {
  format: { value: 'ID', help: 'Read it in this format, such as yaml, ini or nginx' },
} as const;

export interface ConfigInput {
  /** As it was given, or `<stdin>`. */
  readonly label: string;
  /** Absolute. Undefined for standard input. */
  readonly path: string | undefined;
  readonly bytes: Buffer;
  readonly file: ConfigFile;
}

async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    enforce('size', (size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

const labelOf = (operand: string): string => (operand === '-' ? '<stdin>' : operand);

/** The bytes of a file, or of standard input for `-`. Throws `CommandError`. */
export async function readBytes(operand: string): Promise<Buffer> {
  try {
    return operand === '-' ? await readStandardInput() : readLimited(operand);
  } catch (error) {
    throw new CommandError(`${labelOf(operand)} cannot be read. ${causeOf(error)}`);
  }
}

/**
 * Reads and opens a file, or standard input for `-`. It may turn out to be plain text. Without `settings`, its
 * program's table of those is not loaded. Throws `CommandError`.
 */
export async function readConfig(operand: string, format?: string, { settings = true } = {}): Promise<ConfigInput> {
  const [bytes, path] = [await readBytes(operand), operand === '-' ? undefined : resolve(operand)];
  const { origin, text } = await (format === undefined
    ? identifyChosen(bytes, path)
    : identify(bytes, { name: path, format: format as FormatId }));
  const file = new ConfigFile(settings ? await withSettings(origin) : origin, text);
  return { label: labelOf(operand), path, bytes, file };
}

/** Throws `CommandError` for a file that has no settings to read: plain text, or one that its parser gave up on. */
export function requireSettings({ label, file }: ConfigInput): void {
  if (file.readable && file.format !== 'text') return;
  const problem = file.problems.find(({ severity }) => severity === 'error');
  if (problem) throw new CommandError(`${label}:${problem.line}:${problem.column}: ${problem.message}`);
  throw new CommandError(`${label} is in no format that Confweave knows. If it is in one, name that with --format.`);
}

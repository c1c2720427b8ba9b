// A JSON Schema on disk, with the files that it refers to. Nothing is fetched.
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { loadSchema, type Schema } from '../../core/schema/index.js';
import { CommandError } from './command.js';
import { readBytes } from './input.js';
import { oneLine, printError } from './output.js';

export const SCHEMA_FLAG = { schema: { value: 'FILE', help: 'A JSON Schema for it, in JSON or YAML' } } as const;

const readText = async (operand: string): Promise<string> => new TextDecoder().decode(await readBytes(operand));

async function withParts(operand: string): Promise<Schema> {
  const parts: Record<string, string> = {};
  const source = { text: await readText(operand), url: pathToFileURL(resolve(operand)).href, parts };
  for (;;) {
    const schema = await loadSchema(source);
    const local = schema.missing.filter((address) => address.startsWith('file:') && !(address in parts));
    if (local.length === 0) return schema;
    for (const address of local) parts[address] = await readText(fileURLToPath(address));
  }
}

/** Says on standard error which of its parts do not apply. Throws `CommandError`. */
export async function readSchema(operand: string): Promise<Schema> {
  const schema = await withParts(operand).catch((error: Error) => {
    throw error instanceof CommandError
      ? error
      : new CommandError(`${operand} cannot be used as a schema. ${error.message}`);
  });
  const unfetched = schema.missing.map((address) => `It refers to ${address}, and the command fetches nothing.`);
  for (const fault of [...schema.faults, ...unfetched]) printError(oneLine(`Part of ${operand} is ignored. ${fault}`));
  return schema;
}

#!/usr/bin/env node
import { type Command, CommandError, type Flags, type Options, readArguments, UsageError } from './command.js';
import { print, printError } from './output.js';
import { loadDefaultCommand, loadSubcommands, subcommandNamed } from './subcommands.js';

async function printHelp(command: Command, withOthers: boolean): Promise<number> {
  const { helpOf } = await import('./help.js');
  print(helpOf(command, withOthers ? await loadSubcommands() : []));
  return 0;
}

async function main(args: readonly string[]): Promise<number> {
  const subcommand = subcommandNamed(args[0] ?? '');
  const command = await (subcommand ?? loadDefaultCommand)();
  try {
    const given = readArguments(command, subcommand ? args.slice(1) : args);
    return await (given
      ? command.run(given.operands, given.options as Options<Flags>)
      : printHelp(command, !subcommand));
  } catch (error) {
    printError(`confweave: ${error instanceof Error ? error.message : String(error)}`);
    if (error instanceof UsageError) printError(`Usage: confweave ${command.usage}\nFor more, add --help.`);
    return error instanceof CommandError ? error.status : 2;
  }
}

void main(process.argv.slice(2)).then((status) => (process.exitCode = status));

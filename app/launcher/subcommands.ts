import type { Command } from './command.js';

/** What runs when no subcommand is named. */
const DEFAULT = './commands/edit.ts';
/** The order of the help. Any other comes last. */
const ORDER = ['get', 'set', 'unset', 'enable', 'disable', 'check', 'diff', 'merge', 'link', 'setup'];

const FILES = import.meta.glob<Command>(['./commands/*.ts', '!**/*.test.ts'], { import: 'command' });

/** Each file in `commands/` is the subcommand of its name, and loads only when it is run. */
export function subcommandNamed(name: string): (() => Promise<Command>) | undefined {
  const file = `./commands/${name}.ts`;
  return file === DEFAULT ? undefined : FILES[file];
}

export const loadDefaultCommand = FILES[DEFAULT]!;

export function loadSubcommands(): Promise<Command[]> {
  const names = Object.keys(FILES).map((file) => file.slice('./commands/'.length, -'.ts'.length));
  return Promise.all([...new Set([...ORDER, ...names])].flatMap((name) => subcommandNamed(name)?.() ?? []));
}

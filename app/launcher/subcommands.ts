import type { Command } from './command.js';

/** By name, in the order of the help. Each loads only when it is run. */
export const SUBCOMMANDS: Readonly<Record<string, () => Promise<{ readonly command: Command }>>> = {
  get: () => import('./commands/get.js'),
};

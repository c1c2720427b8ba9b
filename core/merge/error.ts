import type { ConfigFile } from '../document/index.js';

/** The files cannot be compared or merged. The message says why. */
export class MergeError extends Error {
  override readonly name = 'MergeError';

  constructor(
    readonly code: 'different-formats' | 'unreadable',
    message: string,
  ) {
    super(message);
  }
}

/** `files` are keyed by what a sentence calls them. Each must be read whole, or a setting could be missed. */
export function requireComparable(files: Record<string, ConfigFile | undefined>): void {
  const given = Object.entries(files).filter((entry): entry is [string, ConfigFile] => entry[1] !== undefined);
  for (const [label, file] of given) {
    if (file.format === 'text') throw new MergeError('unreadable', `The format of ${label} is not known.`);
    const error = file.tree.top.node.errors > 0 && file.problems.find(({ severity }) => severity === 'error');
    if (error) throw new MergeError('unreadable', `Line ${error.line} of ${label} cannot be read. ${error.message}`);
  }
  const [firstLabel, first] = given[0]!;
  const [label, other] = given.find(([, { format }]) => format !== first.format) ?? [];
  if (other)
    throw new MergeError(
      'different-formats',
      `The formats differ: ${firstLabel} is ${first.format}, and ${label} is ${other.format}.`,
    );
}

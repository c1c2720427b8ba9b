import type { Command } from './command.js';

const STATUSES = `Exit status: 0 is success; 1 is "not found", "differs", "conflicts", or an error in check;
2 is wrong usage, a refusal, or a file that cannot be read.`;

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}   ${right}`).join('\n');
}

/** The help of a command. `others` are listed in it, with an example of each. */
export function helpOf({ usage, summary, details, flags, examples }: Command, others: readonly Command[]): string {
  const options = Object.entries(flags).map(([name, { value = '', help }]) => [`--${name} ${value}`, help] as const);
  const shown = [...examples, ...others.flatMap((other) => other.examples.slice(0, 1))];
  return [
    `Usage: confweave ${usage}`,
    `${summary}.`,
    details,
    options.length > 0 && columns(options),
    others.length > 0 &&
      `Other commands, each with its own --help:\n${columns(others.map((other) => [other.usage, other.summary]))}`,
    `Examples:\n${shown.map((example) => `  ${example}`).join('\n')}`,
    STATUSES,
  ]
    .filter(Boolean)
    .join('\n\n');
}

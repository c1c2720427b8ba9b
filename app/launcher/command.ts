// What a subcommand is, and how its arguments are read.

/** Each flag by its name, with the word that stands for its value in the help if it takes one. */
export type Flags = Readonly<Record<string, { readonly value?: string; readonly help: string }>>;

/** The flags that were given. */
export type Options<F extends Flags> = {
  readonly [Name in keyof F]?: F[Name] extends { value: string } ? string : true;
};

export interface Command<F extends Flags = Flags> {
  /** Its name and its operands, such as `get FILE [PATH]`. `[X]` may be left out, and `X…` may repeat. */
  readonly usage: string;
  /** One line, for the list of subcommands. */
  readonly summary: string;
  /** What its own help says besides. */
  readonly details?: string;
  readonly flags: F;
  /** Whole command lines. */
  readonly examples: readonly string[];
  /** Gives the exit status. The number of operands has been checked against `usage`. */
  run(operands: readonly string[], options: Options<F>): Promise<number>;
}

/** Infers the types of a subcommand's options from its flags. */
export const defineCommand = <const F extends Flags>(command: Command<F>): Command<F> => command;

/** Ends the command with a message on standard error. Status 1 is for "not found", and 2 for all else. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly status: 1 | 2 = 2,
  ) {
    super(message);
  }
}

/** A failure that is followed by the usage line. */
export class UsageError extends CommandError {}

function checkCount(usage: string, operands: readonly string[]): void {
  const names = usage.split(' ').filter((word) => /[A-Z]/.test(word));
  const missing = names.filter((name) => !name.startsWith('['))[operands.length];
  if (missing) throw new UsageError(`${missing.replace('…', '')} is missing.`);
  if (operands.length > names.length && !usage.includes('…'))
    throw new UsageError(`"${operands[names.length]}" is one argument too many. Quote a value that has blanks.`);
}

/**
 * Undefined where help is asked for. Only `-h` and what starts with `--` are flags, since values such as `-1` and
 * `-Xmx2g` are common, and Node's own parser would take those apart.
 */
export function readArguments(
  { usage, flags }: Command,
  args: readonly string[],
): { operands: string[]; options: Record<string, string | true> } | undefined {
  const [rest, operands]: [string[], string[]] = [[...args], []];
  const options: Record<string, string | true> = {};
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === '-h' || arg === '--help') return undefined;
    const [, name, attached] = /^--([^=]*)(?:=([^]*))?$/.exec(arg) ?? [];
    if (name === undefined) operands.push(arg);
    else if (arg === '--') operands.push(...rest.splice(0));
    else if (!Object.hasOwn(flags, name))
      throw new UsageError(`There is no option --${name}. If it is meant as a value, put -- before it.`);
    else if (flags[name]!.value === undefined) {
      if (attached !== undefined) throw new UsageError(`--${name} takes no value.`);
      options[name] = true;
    } else {
      const value = attached ?? rest.shift();
      if (value === undefined) throw new UsageError(`--${name} needs a value.`);
      options[name] = value;
    }
  }
  checkCount(usage, operands);
  return { operands, options };
}

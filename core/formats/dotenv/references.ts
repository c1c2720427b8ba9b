// `$NAME` in a .env file: Compose and sh expand it unless it stands in single quotes.
import type { Expansion, OrderRule } from '../../syntax/index.js';
import { childrenNamed } from '../../tree/index.js';

const REFERENCE = /(?<!\\)\$(?:\{[^{}]*\}?|\([^()]*\)?|[A-Za-z_]\w*)/g;
const USUAL_VARIABLES = /^(?:HOME|PATH|PWD|USER|HOSTNAME)$/;

const referencesIn = (text: string): string[] => text.match(REFERENCE) ?? [];
const nameIn = (reference: string): string => /\w+/.exec(reference)?.[0] ?? '';

/**
 * Whether the `$` in a new value starts a reference. It does where the old text had references and the new one looks
 * like one, which a password does not; and where a variable refers to itself, as in `PATH=$PATH:/opt/bin`.
 */
export function meansReference(value: string, old: string, name: string | undefined): boolean {
  const [typed, had] = [referencesIn(value), old.startsWith("'") ? [] : referencesIn(old)];
  if (had.length === 0) return !old.includes('$') && typed.some((reference) => nameIn(reference) === name);
  const deliberate = /(?<!\\)\$[{(]|(?<![\w\\])\$[A-Z_][A-Z\d_]*\b/;
  return deliberate.test(value) || typed.every((reference) => had.includes(reference));
}

export const expansion: Expansion = {
  mark: '$',
  meaningOf({ value, written, top }) {
    const references = referencesIn(value);
    if (references.length === 0) return undefined;
    if (!written.startsWith("'")) {
      const note = `Compose and the shell put a value in place of ${references[0]}.`;
      return { expands: true, note, other: /['\\\n]/.test(value) ? undefined : { written: `'${value}'` } };
    }
    const known = references.find(
      (each) => USUAL_VARIABLES.test(nameIn(each)) || childrenNamed(top, nameIn(each)).length > 0,
    );
    return {
      expands: false,
      note: `In single quotes, ${known ?? references[0]} is plain text, and no reference.`,
      doubtful: known !== undefined,
      other: /["`\\\n]/.test(value) ? undefined : { written: `"${value}"` },
    };
  },
};

/** A variable is set above the first line that refers to it. */
export const order: readonly OrderRule[] = [
  {
    adding: /^/,
    above: (sibling, added) => referencesIn(sibling).some((each) => nameIn(each) === added.split(' ', 1)[0]),
  },
];

import { applyEdit, type ConfigFile } from '../../document/index.js';
import {
  applyChanges,
  type Change,
  inOrder,
  overlap,
  replacement,
  skipBlanksBack,
  type Span,
} from '../../text/index.js';
import { EditError, shifted } from '../../tree/index.js';
import { type FoundSecret, secretTextsOf } from './find.js';

/** Stands where an empty text would change the meaning of what is round it, or could not be found again. */
export const STAND_IN = 'CHANGE_ME';

/** Without a stand-in, the next word would take the place of a secret that is a word of its own. */
const removal = (text: string, part: Span): Change =>
  replacement(
    part,
    /(?:[^=:>\s][ \t]+| -p| >)$/.test(text.slice(Math.max(0, part.from - 40), part.from)) ? STAND_IN : '',
  );

/** What turns the value of a secret's entry into what is sent. */
export const removalsIn = ({ value, parts }: FoundSecret): Change[] => parts.map((part) => removal(value, part));

const restOf = (secret: FoundSecret): string => applyChanges(secret.value, removalsIn(secret));

/** The file without these secrets, which were found in it. Nothing else changes. */
export function redact(file: ConfigFile, secrets: readonly FoundSecret[]): ConfigFile {
  const live = secrets.filter(({ slot }) => slot);
  const others = secrets.filter(({ slot }) => !slot).flatMap((secret) => inText(file, secret));

  // Reading each edit back alone would cost the whole file for each secret, so they are first verified together.
  const planned = inOrder([...others, ...live.flatMap((secret) => plannedChanges(file, secret))]);
  const result = overlap(planned) ? file : file.change(planned);
  const [before, after] = [file.tree.top.node, result.tree.top.node];
  const proved =
    result !== file &&
    after.errors <= before.errors &&
    after.size === before.size &&
    live.every((secret) => result.get(secret.path!) === restOf(secret));
  return proved ? result : file.change([...others, ...live.flatMap((secret) => verifiedChanges(file, secret))]);
}

function unlessRefused<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof EditError) return undefined;
    throw error;
  }
}

/** A part goes from the text as it stands where it can, since a writer may spell the rest of the value anew. */
const plannedChanges = (file: ConfigFile, secret: FoundSecret): Change[] =>
  partsInText(file, secret) ??
  unlessRefused(() => file.syntax.writer.replace(file, secret.slot!, restOf(secret))) ??
  [];

/** If no edit reads back, the secret is removed all the same: a broken copy does less harm than a leak. */
function verifiedChanges(file: ConfigFile, secret: FoundSecret): readonly Change[] {
  const setTo = (value: string): readonly Change[] | undefined =>
    unlessRefused(() => applyEdit(file, { op: 'set', path: secret.path!, value }).steps.flat());
  const withStandIns = applyChanges(
    secret.value,
    secret.parts.map((part) => replacement(part, STAND_IN)),
  );
  return setTo(restOf(secret)) ?? setTo(withStandIns) ?? inText(file, secret);
}

/** Undefined where all of the value is secret, or its text has escapes. */
function partsInText({ text }: ConfigFile, secret: FoundSecret): Change[] | undefined {
  const offset = secret.whole ? -1 : text.slice(secret.from, secret.to).indexOf(secret.value);
  return offset < 0 ? undefined : removalsIn(secret).map((change) => shifted(change, secret.from + offset));
}

/** No path leads to a comment or to an overridden twin, so its text is emptied in place, within its quotes. */
function inText(file: ConfigFile, secret: FoundSecret): Change[] {
  const { text, syntax } = file;
  // Plain text has no rows to show what was left out, so the receiver must be able to search for it.
  if (file.format === 'text') return [replacement(secret, STAND_IN)];
  if (!secret.whole && (secret.where === 'text' || secret.where === 'commented')) return [removal(text, secret)];
  const quote = /^(["'`])[^]*\1$/.exec(text.slice(secret.from, secret.to))?.[1];
  const mayBeBare = syntax.leaves === 'text' && /[=:>]/.test(text[skipBlanksBack(text, secret.from) - 1] ?? '');
  return partsInText(file, secret) ?? [replacement(secret, quote ? quote + quote : mayBeBare ? '' : '""')];
}

/** The secrets that a cleaned text still spells, because they are too short or too common to take out everywhere. */
export function stillSpelled(text: string, secrets: readonly FoundSecret[]): FoundSecret[] {
  const words = new Set([...(text.match(/[\p{L}\d]+/gu) ?? []), ...(text.match(/[\p{L}\d_-]+/gu) ?? [])]);
  return secrets.filter((secret) => secretTextsOf(secret).some((value) => words.has(value)));
}

import { applyEdit, type ConfigFile } from '../../document/index.js';
import { type Change, inOrder, overlap, replacement, skipBlanksBack } from '../../text/index.js';
import { EditError } from '../../tree/index.js';
import type { FoundSecret } from './find.js';
import { holdsComment } from './inert.js';

/** For formats in which an entry must have a value. */
const STAND_IN = 'CHANGE_ME';

/** The file without these secrets, which were found in it. Nothing else changes. */
export function redact(file: ConfigFile, secrets: readonly FoundSecret[]): ConfigFile {
  // An edit would keep a comment inside the value, and whatever that says.
  const isEditable = ({ slot }: FoundSecret): boolean => slot !== undefined && !holdsComment(file, slot.place);
  const live = secrets.filter(isEditable);
  const others = secrets.filter((secret) => !isEditable(secret)).map((secret) => emptied(file, secret));

  // Proving each edit alone would cost the whole file once for each secret, so they are first proved together.
  const planned = inOrder([...others, ...live.flatMap((secret) => plannedChanges(file, secret))]);
  const result = overlap(planned) ? file : file.change(planned);
  const [before, after] = [file.tree.top.node, result.tree.top.node];
  const proved =
    result !== file &&
    after.errors <= before.errors &&
    after.size === before.size &&
    live.every(({ path, rest }) => result.get(path!) === rest);
  return proved ? result : file.change([...others, ...live.flatMap((secret) => provedChanges(file, secret))]);
}

function unlessRefused<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof EditError) return undefined;
    throw error;
  }
}

const plannedChanges = (file: ConfigFile, { slot, rest }: FoundSecret): Change[] =>
  unlessRefused(() => file.syntax.writer.replace(file, slot!, rest)) ?? [];

/** If no edit can be proved, the secret goes all the same: a copy that reads badly does less harm than a leak. */
function provedChanges(file: ConfigFile, secret: FoundSecret): readonly Change[] {
  const setTo = (value: string): readonly Change[] | undefined =>
    unlessRefused(() => applyEdit(file, { op: 'set', path: secret.path!, value }).steps.flat());
  return setTo(secret.rest) ?? setTo(STAND_IN) ?? [emptied(file, { ...secret, whole: true })];
}

/** No path leads to a comment or to an overridden twin, so its text is emptied in place, within its quotes. */
function emptied({ text, syntax }: ConfigFile, secret: FoundSecret): Change {
  const quote = /^(["'`])[^]*\1$/.exec(text.slice(secret.from, secret.to))?.[1];
  if (quote) return replacement(secret, quote + quote);
  const mayBeBare = syntax.leaves === 'text' && /[=:>]/.test(text[skipBlanksBack(text, secret.from) - 1] ?? '');
  return replacement(secret, secret.whole && !mayBeBare ? '""' : '');
}

/** The secrets that a cleaned text still spells, because they are too short or too common to take out everywhere. */
export const stillSpelled = (text: string, secrets: readonly FoundSecret[]): FoundSecret[] => {
  const words = new Set(text.match(/[\p{L}\d]+/gu));
  return secrets.filter(({ values }) => values.some((value) => words.has(value)));
};

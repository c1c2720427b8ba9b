// Puts pasted lines into a map or a list as they are, with their comments, at the indent of their new place.
import { applyEdit, applyEdits, ConfigFile, verifyEdit, verifyNoNewErrors } from '../document/index.js';
import { commentsIn, linesOf, startOf } from '../syntax/index.js';
import { eolAt, indentAt, replacement, withEol } from '../text/index.js';
import { type Edit, EditError, equal, isMap, type Path, refuse, type Slot, type Value } from '../tree/index.js';
import type { RevisionAt } from './enabling.js';
import { firstOf } from './first-of.js';

/** The name of the entry that the writer is asked to add, to learn where the lines go. They then take its place. */
const MARKER = 'pasted';

function dedented(snippet: string): string[] {
  const lines = withEol(snippet, '\n')
    .replace(/^(?:[ \t]*\n)+/, '')
    .trimEnd()
    .split('\n');
  const indents = lines.filter((line) => line.trim() !== '').map((line) => line.search(/\S/));
  const least = indents.reduce((a, b) => Math.min(a, b));
  return lines.map((line) => (line.trim() === '' ? '' : line.slice(least)));
}

/** A name that stands several times gives a member for each. */
const membersOf = (slot: Slot | undefined): Slot[] => (slot?.children() ?? []).flatMap((child) => child.occurrences());

/** Throws unless all that `after` has more than `before` are members of the value at `path`. Gives the first of those. */
function provePasted(before: ConfigFile, after: ConfigFile, path: Path, from: number): Slot {
  const now = after.tree.find(path);
  verifyEdit(before, after, { op: 'set', path, value: now?.toValue() ?? null });
  const [old, members] = [membersOf(before.tree.find(path)), membersOf(now)];
  const values = members.map((member) => member.toValue());
  const intact = old.every((member) => values.some((value) => equal(value, member.toValue())));
  const first = members.filter(({ place }) => place.from >= from).sort((a, b) => a.place.from - b.place.from)[0];
  if (!intact || members.length <= old.length || !first)
    refuse('exists', 'The pasted text has no new setting for this place, or would change one that is there.');
  return first;
}

function inPlaceOf(file: ConfigFile, parent: Slot, lines: readonly string[], value: Value): RevisionAt {
  let key = MARKER;
  while (parent.get(key)) key += MARKER;
  const path = [
    ...parent.path,
    parent.kind === 'list' || (parent.kind === 'scalar' && Array.isArray(value)) ? parent.items().length : key,
  ];
  const held = Array.isArray(value) && typeof path.at(-1) === 'number' ? value[0]! : value;
  const marked = applyEdit(file, { op: typeof path.at(-1) === 'number' ? 'insert' : 'set', path, value: held });
  const { text } = marked.file;
  const { place } = marked.file.tree.find(path)!;
  const span =
    linesOf(marked.file, place) ??
    refuse('shared-line', 'Lines cannot be pasted into a part that is written on one line.');
  const indent = indentAt(text, startOf(text, place));
  const change = replacement(span, lines.map((line) => line && indent + line).join(eolAt(text, span.from)));
  const next = marked.file.change([change]);
  verifyNoNewErrors(file, next);
  return { file: next, steps: [...marked.steps, [change]], path: provePasted(file, next, parent.path, span.from).path };
}

/** For a snippet that is a whole file of its own, such as JSON in braces. The writer prints it anew. */
function asValue(file: ConfigFile, parent: Slot, lines: readonly string[]): RevisionAt {
  const read = new ConfigFile(file.origin, lines.join('\n'));
  const { value } = read;
  const sound = !read.problems.some(({ severity }) => severity === 'error');
  if (!sound || commentsIn(read, read.tree.top).length > 0 || !isMap(value))
    refuse('bad-value', 'That cannot be pasted here.');
  const edits: Edit[] =
    parent.kind === 'list'
      ? [{ op: 'insert', path: [...parent.path, parent.items().length], value }]
      : Object.entries(value).map(([key, held]) => {
          if (parent.get(key)) throw new EditError('exists', `There is already a "${key}" here.`);
          return { op: 'set', path: [...parent.path, key], value: held };
        });
  return { ...applyEdits(file, edits), path: edits[0]?.path ?? parent.path };
}

function pasted(file: ConfigFile, parent: Slot, lines: readonly string[]): RevisionAt {
  const like = (value: Value) => () => inPlaceOf(file, parent, lines, value);
  // The last entry may have been copied with the comma that followed it.
  const bare = lines.with(-1, lines.at(-1)!.replace(/,$/, ''));
  const asSetting = () => inPlaceOf(file, parent, file.syntax.leaves === 'typed' ? bare : lines, 'x');
  const asSection = like({ [MARKER]: 'x' });
  const last = parent.items().at(-1);
  const outcome = firstOf(
    file.syntax.columns && last ? like([last.toValue()]) : asSetting,
    asSection,
    parent.kind === 'scalar' && like(['x']),
    () => asValue(file, parent, lines),
  );
  // A section goes after the others, and apart from them if they are.
  return outcome.file.tree.find(outcome.path)?.kind === 'map' ? firstOf(asSection, () => outcome) : outcome;
}

/** Adds the entries of a snippet to the map or list at `path`. Throws `EditError`. */
export function pasteInto(file: ConfigFile, path: Path, snippet: string): RevisionAt {
  const parent = file.tree.find(path) ?? refuse('not-found', 'That place is no longer in the file.');
  if (snippet.trim() === '') refuse('bad-value', 'There is nothing to paste.');
  const lines = dedented(snippet);
  const read = new ConfigFile(file.origin, lines.join('\n'));
  const [only, ...others] = read.readable ? read.tree.root.children() : [];
  // A snippet often repeats the name of the section that it is meant for.
  if (only?.kind === parent.kind && only.step === parent.step && others.length === 0 && only.place.node.traits.open) {
    const header = read.text.slice(0, only.place.keySpan.to).split('\n').length;
    const inner = lines.slice(header).join('\n');
    if (inner.trim() !== '') return pasted(file, parent, [...lines.slice(0, header - 1), ...dedented(inner)]);
  }
  return pasted(file, parent, lines);
}

// Writes comments above entries, in whatever syntax the format has for them.
import { type ConfigFile, unencodable, verifyNoNewErrors } from '../document/index.js';
import { commentsAbove, type CommentSyntax, outermost, startOf } from '../syntax/index.js';
import { beforeBreak, type Change, eolAt, indentAt, insertion, lineStart } from '../text/index.js';
import { cannotHold, EditError, equal, type Path, type Slot } from '../tree/index.js';

interface CommentAt {
  readonly path: Path;
  readonly comment: string;
}

/** Whether the file's program takes comments. A format only tells by refusing to comment an entry out. */
export function allowsComments(file: ConfigFile, entry: Slot): boolean {
  try {
    file.syntax.disabler?.disable(file, entry);
  } catch (error) {
    if (!(error instanceof EditError)) throw error;
    if (error.code === 'no-comments') return false;
  }
  return file.syntax.comments !== undefined;
}

/**
 * The file with each comment above its entry, unless it is there already. An entry that shares its line with
 * another gets none. With `spaced`, a blank line sets a comment off from the entry before.
 */
export function withComments(file: ConfigFile, remarks: readonly CommentAt[], spaced = false): ConfigFile {
  const first = remarks[0] && file.tree.find(remarks[0].path);
  if (!first || !allowsComments(file, first)) return file;
  const changes = remarks.flatMap(({ path, comment }) => {
    const entry = file.tree.find(path);
    return (entry && commentAbove(file, entry, comment, spaced)) ?? [];
  });
  const lost = unencodable(changes.map(({ insert }) => insert).join(''), file.origin.encoding.charset);
  if (lost) throw new EditError('unencodable', lost.message);
  const next = file.change(changes);
  if (!equal(next.tree.root.toValue(), file.tree.root.toValue()))
    cannotHold('One of the comments would change what this file means, as a backslash at the end of a line can.');
  verifyNoNewErrors(file, next);
  return next;
}

function commentAbove(file: ConfigFile, entry: Slot, comment: string, spaced: boolean): Change | undefined {
  const { text } = file;
  const place = outermost(entry.place);
  const start = startOf(text, place);
  const line = lineStart(text, start);
  // The first field of a YAML list item stands behind the item's dash.
  if (!/^[ \t]*(?:- +)*$/.test(text.slice(line, start))) return undefined;

  const lines = comment.split(/\r\n|[\n-\r\x85\u2028\u2029]/).map((each) => marked(each, file.syntax.comments!));
  const present = commentsAbove(file, entry.place).map(({ body }) => text.slice(body.from, body.to).trim());
  if (lines.every(({ body }) => present.includes(body))) return undefined;

  const [indent, eol] = [indentAt(text, start), eolAt(text, start)];
  const above = text.slice(lineStart(text, beforeBreak(text, line)), line);
  const gap = spaced && place.index > 0 && above.trim() !== '' ? eol : '';
  return insertion(line, gap + lines.map(({ whole }) => indent + whole + eol).join(''));
}

function marked(words: string, { line: [marker], block }: CommentSyntax): { body: string; whole: string } {
  if (marker !== undefined) return { body: words.trim(), whole: `${marker} ${words}`.trimEnd() };
  const [open, close] = block!;
  // The closing mark must not come early, and XML allows no `--` inside a comment at all.
  const body = words.replace(/-(?=-)/g, '- ').replaceAll(close, [...close].join(' '));
  return { body: body.trim(), whole: `${open} ${body} ${close}` };
}

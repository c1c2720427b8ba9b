// One search over the names and the texts of a folder's files.
import { openAs } from '../../core/includes/index.js';
import { loadExtraRulesFor, MASK, secretsIn } from '../../core/secrets/index.js';
import { lineEnd, lineStart, nextLine } from '../../core/text/index.js';
import { parsedIn } from '../state/parsed.js';
import { findEditor } from '../state/shell.js';
import { type Folder, type FolderFile, labelIn } from './store.js';

/** A file in the list, or with `line` a line of it that has what was searched for. */
export interface ListItem {
  readonly file: FolderFile;
  readonly line?: { readonly number: number; readonly at: number };
}

const MOST_LINES = 20;
const LONGEST_LINE = 160;
const LEAD = 30;

function openVersion({ tabIds }: Folder, { path }: FolderFile) {
  const tab = findEditor(tabIds.get(path))?.tab;
  return tab && parsedIn(tab.textState).file;
}

function linesIn(file: FolderFile, text: string, pattern: RegExp): ListItem[] {
  const found: ListItem[] = [];
  let [number, start] = [1, 0];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match && found.length < MOST_LINES; match = pattern.exec(text)) {
    for (; lineEnd(text, start) < match.index; start = nextLine(text, start)) number++;
    found.push({ file, line: { number, at: match.index } });
    pattern.lastIndex = Math.max(pattern.lastIndex, lineEnd(text, start));
  }
  return found;
}

/** The files whose path or text has the query, each followed by its first such lines. Letter case is ignored. */
export function searchFolder(folder: Folder, query: string): ListItem[] {
  const files = [...folder.files.values()];
  if (query === '') return files.map((file) => ({ file }));
  const pattern = new RegExp(query.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'gi');
  return files.flatMap((file) => {
    const lines = linesIn(file, openVersion(folder, file)?.text ?? file.text, pattern);
    return lines.length > 0 || labelIn(folder, file.path).search(pattern) >= 0 ? [{ file }, ...lines] : [];
  });
}

/** The part of a line round `at`, with its secrets masked. That takes a parse, so only lines in view ask. */
export async function excerptAt(folder: Folder, listed: FolderFile, at: number): Promise<string> {
  const file = openVersion(folder, listed) ?? (await openAs(listed.bytes, listed.path, listed.identity));
  const { text } = file;
  const start = lineStart(text, at);
  const from = at - start > LEAD ? at - LEAD / 2 : start;
  const to = Math.min(lineEnd(text, at), from + LONGEST_LINE);
  await loadExtraRulesFor(text.slice(from, to))?.catch(() => undefined);
  let [shown, done] = [from > start ? '…' : '', from];
  for (const secret of secretsIn(file, { from, to }).toSorted((a, b) => a.from - b.from)) {
    if (secret.to <= done || secret.from >= to) continue;
    shown += text.slice(done, Math.max(done, secret.from)) + MASK;
    done = secret.to;
  }
  return (shown + text.slice(Math.min(done, to), to)).trim();
}

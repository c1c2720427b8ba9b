// What the other files of a folder mean for the open one: notes on its rows, and a line above it.
import { useEffect, useState } from 'react';
import type { ConfigFile } from '../../core/document/index.js';
import { type FileLink, type IncludeNote, Includes } from '../../core/includes/index.js';
import { visible } from '../../core/text/index.js';
import { useEditor, useTab } from '../state/context.js';
import { messageOf, warn } from '../state/notices.js';
import { type RowNote, shownFile } from '../state/tab.js';
import { fileSetOf } from './file-set.js';
import './folder.css';
import { openListed } from './open-listed.js';
import { type Folder, useFolder } from './store.js';

/** Following includes costs all of a program's files, so it waits for a pause in typing. */
const PAUSE_MS = 200;
const MOST_MAINS = 30;
const MOST_LINKS = 12;

interface Followed {
  readonly notes: readonly IncludeNote[];
  /** The file that the program starts with, if that is another. */
  readonly main?: FileLink | undefined;
  readonly program?: string | undefined;
}

const NOTHING: Followed = { notes: [] };

async function follow(folder: Folder, path: string, file: ConfigFile): Promise<Followed> {
  const mains = [...folder.files.values()]
    .filter(({ identity, text }) => identity?.format === file.format && /^[ \t]*[[!]?include/im.test(text))
    .slice(0, MOST_MAINS);
  const inForce = await new Includes(fileSetOf(folder)).around(
    path,
    file,
    mains.map((main) => main.path),
  );
  if (!inForce) return NOTHING;
  const [main] = inForce.files;
  return { notes: inForce.notes, main: main?.path === path ? undefined : main, program: file.origin.program?.label };
}

function rowNoteOf({ code, lead, message, links }: IncludeNote): RowNote {
  const shown = links.slice(0, MOST_LINKS);
  const some = links.length > shown.length ? ` ${links.length} files, the first being` : '';
  return {
    text: visible(lead === undefined ? message : lead + some),
    warning: code !== 'include',
    links: shown.map(({ path, line, label }) => ({ label: visible(label), run: () => void openListed(path, line) })),
  };
}

function byRow(notes: readonly IncludeNote[]): Map<string, RowNote[]> {
  const rows = new Map<string, RowNote[]>();
  for (const note of notes.filter(({ path }) => path)) {
    const key = JSON.stringify(note.path);
    rows.set(key, [...(rows.get(key) ?? []), rowNoteOf(note)]);
  }
  return rows;
}

/** A note on the whole file, or on a line that has no row, such as `!includedir`. */
function fileNoteOf(note: IncludeNote): RowNote {
  const shown = rowNoteOf(note);
  return note.to === 0 ? shown : { ...shown, text: `Line ${note.line}: ${shown.text}` };
}

function Line({ text, warning, links = [] }: RowNote) {
  return (
    <p className={warning ? 'warning' : undefined}>
      {text}{' '}
      {links.map(({ label, run }, i) => (
        <button key={i} className="link" onClick={run}>
          {label}
        </button>
      ))}
    </p>
  );
}

/** The way to the rows that are overruled, which may be far down. */
function summaryOf(path: string, notes: readonly IncludeNote[]): RowNote[] {
  const overruled = notes.filter(({ code }) => code === 'overruled');
  const links = overruled.slice(0, MOST_LINKS).map((note) => ({
    label: visible(String(note.path?.findLast((step) => typeof step === 'string'))),
    run: () => void openListed(path, note.line),
  }));
  const text = overruled.length === 1 ? '1 setting has no effect:' : `${overruled.length} settings have no effect:`;
  return overruled.length > 0 ? [{ text, warning: true, links }] : [];
}

export function FileNotes({ path }: { path: string }) {
  const editor = useEditor();
  const file = useTab(shownFile);
  const folder = useFolder();
  const [{ notes, main, program }, setFollowed] = useState(NOTHING);
  const [waits, setWaits] = useState(false);

  useEffect(() => {
    let wanted = true;
    async function update(): Promise<void> {
      const followed = await follow(folder, path, file);
      if (!wanted) return;
      editor.update({ rowNotes: byRow(followed.notes) });
      setFollowed(followed);
      setWaits(true);
    }
    const failed = (error: unknown): void => warn(`The includes could not be followed. ${messageOf(error)}`);
    const timer = setTimeout(() => update().catch(failed), waits ? PAUSE_MS : 0);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [editor, path, file, folder, waits]);
  useEffect(() => () => editor.update({ rowNotes: undefined }), [editor]);

  const toMain = main && { label: visible(main.label), run: () => void openListed(main.path) };
  const lines = [
    ...(toMain && program ? [{ text: `${program} reads this together with`, links: [toMain] }] : []),
    ...notes.filter((note) => !note.path).map(fileNoteOf),
    ...summaryOf(path, notes),
  ];
  if (lines.length === 0) return null;
  return (
    <section className="file-notes" aria-label="Other files">
      {lines.map((line, i) => (
        <Line key={i} {...line} />
      ))}
    </section>
  );
}

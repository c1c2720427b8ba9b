// What a value means beyond its text: its tag, and how its `$` or `%` will be read.
import { X } from 'lucide-react';
import {
  type ConfigFile,
  readingOf,
  readOtherWay,
  removeTag,
  type Revision,
  tagOf,
} from '../../../core/document/index.js';
import { isMasked, type Row } from '../../../core/form/index.js';
import { visible } from '../../../core/text/index.js';
import type { Path } from '../../../core/tree/index.js';
import { useEditor, useTab } from '../../state/context.js';
import { report, revise } from '../../state/edits.js';
import type { FileEditor } from '../../state/file-editor.js';
import { selectPath } from '../../state/selection.js';
import { shownFile } from '../../state/tab.js';

function change(editor: FileEditor, path: Path, make: (file: ConfigFile, path: Path) => Revision<ConfigFile>): void {
  report(
    revise(
      editor,
      (file) => ({ ...make(file, path), path }),
      () => selectPath(editor, path),
    ),
  );
}

export function ValueTag({ path }: { path: Path }) {
  const editor = useEditor();
  const tag = useTab((tab) => {
    const file = shownFile(tab);
    const slot = file.syntax.tags && file.tree.find(path);
    return slot && tagOf(file, slot);
  });
  if (tag === undefined) return null;
  return (
    <span className="tag removable">
      <code>{visible(tag)}</code>
      <button
        aria-label={`Remove the tag ${tag}`}
        title="Remove the tag"
        onClick={() => change(editor, path, removeTag)}
      >
        <X size={11} />
      </button>
    </span>
  );
}

function ReadingAt({ path, secret }: { path: Path; secret: boolean }) {
  const editor = useEditor();
  const reading = useTab((tab) => {
    const slot = shownFile(tab).tree.find(path);
    return slot?.kind === 'scalar' ? readingOf(shownFile(tab), slot) : undefined;
  });
  const hidden = useTab((tab) => secret && !tab.secretsShown && !tab.revealed.has(JSON.stringify(path)));
  if (!reading) return null;
  const { note, expands, switchLabel } = reading;
  // The note quotes the value, which a masked row must not.
  const discreet = expands
    ? 'Part of it is read as a reference, and is replaced.'
    : 'All of it is read as it is written.';
  return (
    <p className="notes reading muted">
      <span title={hidden ? discreet : note}>{hidden ? discreet : visible(note)}</span>
      {switchLabel && (
        <button className="link" onClick={() => change(editor, path, readOtherWay)}>
          {switchLabel}
        </button>
      )}
    </p>
  );
}

/** For the row's value, or for each of its values if it shows several. */
export function Readings({ row, secret = false }: { row: Row; secret?: boolean }) {
  const { slot, path } = row;
  const file = useTab((tab) => tab.form.file);
  if (!slot) return null;
  if (slot.kind === 'scalar') return <ReadingAt path={path} secret={secret} />;
  return slot
    .children()
    .map((child) => <ReadingAt key={child.step} path={child.path} secret={isMasked(file, child)} />);
}

import { PanelLeftClose, PanelLeftOpen, X } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { VList } from 'virtua';
import { baseName } from '../../core/detect/index.js';
import { visible } from '../../core/text/index.js';
import { showDialog, useShell } from '../state/shell.js';
import { Dialog } from '../ui/dialog.js';
import { VERBATIM } from '../ui/text-field.js';
import { useNarrow } from '../ui/use-narrow.js';
import './folder.css';
import { openListed } from './open-listed.js';
import { excerptAt, type ListItem, searchFolder } from './search.js';
import { labelIn, NO_FOLDER, useFolder } from './store.js';

const MOST_REFUSED = 200;

function FileButton({ label, path, onOpen }: { label: string; path: string; onOpen: () => void }) {
  const id = useFolder(({ tabIds }) => tabIds.get(path));
  const active = useShell((shell) => id !== undefined && shell.active?.id === id);
  const name = baseName(label);
  return (
    <button className="folder-file" title={label} aria-label={label} aria-current={active} onClick={onOpen}>
      <span>{label.slice(0, -name.length)}</span>
      <b>{name}</b>
    </button>
  );
}

function LineButton({ file, line, onOpen }: Required<ListItem> & { onOpen: () => void }) {
  const [excerpt, setExcerpt] = useState('');
  useEffect(() => {
    let wanted = true;
    excerptAt(useFolder.getState(), file, line.at).then(
      (text) => wanted && setExcerpt(visible(text)),
      // The number of the line still leads there.
      () => undefined,
    );
    return () => void (wanted = false);
  }, [file, line]);
  return (
    <button className="folder-line" title={excerpt} onClick={onOpen}>
      <span>{line.number}</span> <code>{excerpt}</code>
    </button>
  );
}

export function NotListedDialog() {
  const folder = useFolder();
  return (
    <Dialog title="Files that are not listed" wide>
      {[...folder.refused].slice(0, MOST_REFUSED).map(([path, cause]) => (
        <p key={path}>
          <code>{visible(labelIn(folder, path))}</code> {cause}
        </p>
      ))}
      {folder.refused.size > MOST_REFUSED && <p className="muted">And {folder.refused.size - MOST_REFUSED} more.</p>}
    </Dialog>
  );
}

function FileList({ onOpened }: { onOpened: () => void }) {
  const folder = useFolder();
  const [query, setQuery] = useState('');
  const items = useMemo(() => searchFolder(folder, query.trim()), [folder, query]);
  const [found, all] = [items.filter(({ line }) => !line).length, folder.files.size];
  const open = ({ file, line }: ListItem): void => void openListed(file.path, line?.number).then(onOpened);
  return (
    <>
      <input
        {...VERBATIM}
        type="search"
        aria-label="Search all files"
        placeholder="Search all files"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={({ key }) => key === 'Enter' && items[0] && open(items[1]?.line ? items[1] : items[0])}
      />
      <VList key={query} className="folder-list" data={items} itemSize={26}>
        {(item) => {
          const { file, line } = item;
          const label = visible(labelIn(folder, file.path));
          return line ? (
            <LineButton key={`${line.number} ${file.path}`} file={file} line={line} onOpen={() => open(item)} />
          ) : (
            <FileButton key={file.path} label={label} path={file.path} onOpen={() => open(item)} />
          );
        }}
      </VList>
      <p className="folder-count" aria-live="polite">
        {query.trim() === '' ? '' : `${found.toLocaleString('en')} of `}
        {all.toLocaleString('en')} {all === 1 ? 'config' : 'configs'}
        {folder.refused.size > 0 && (
          <button className="link" onClick={() => showDialog({ kind: 'not-listed' })}>
            {folder.refused.size} not listed
          </button>
        )}
      </p>
    </>
  );
}

/** The folder's configs, beside the file that is open. On a narrow screen it folds away once a file is chosen. */
export function FolderPanel() {
  const root = useFolder((folder) => folder.root ?? '');
  const served = useFolder((folder) => folder.served);
  const narrow = useNarrow();
  const hasTab = useShell(({ active }) => active !== undefined);
  const [chosen, setShown] = useState<boolean>();
  const shown = chosen ?? !(narrow && hasTab);
  return (
    <nav className="folder" aria-label="Folder" data-shown={shown || undefined}>
      <div className="folder-head">
        <button
          className="icon-button"
          aria-label={shown ? 'Hide the list of files' : 'Show the list of files'}
          onClick={() => setShown(!shown)}
        >
          {shown ? <PanelLeftClose size={16} /> : <PanelLeftOpen size={16} />}
        </button>
        <h2 title={root}>{visible(served ? root || '/' : root.slice(1) || 'Folders')}</h2>
        {!served && (
          <button className="icon-button" aria-label="Close the folder" onClick={() => useFolder.setState(NO_FOLDER)}>
            <X size={14} />
          </button>
        )}
      </div>
      {shown && <FileList key={root} onOpened={() => narrow && setShown(undefined)} />}
    </nav>
  );
}

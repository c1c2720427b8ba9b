import { redoDepth, undoDepth } from '@codemirror/commands';
import { Plus, X } from 'lucide-react';
import { lazy, useContext, useEffect } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { visible } from '../../core/text/index.js';
import { closeTab } from '../files/close.js';
import { downloadTab } from '../files/download.js';
import { saveTab } from '../files/save.js';
import { currentFile } from '../state/dispatch.js';
import { travel } from '../state/edits.js';
import { messageOf, warn } from '../state/notices.js';
import { findTab, showDialog, useApp } from '../state/store.js';
import { differsFrom, nameOfTab } from '../state/tab.js';
import { TabContext, useTab, useTabId } from '../state/use-tab.js';
import { Logo } from '../ui/logo.js';

const ChangesDialog = lazy(async () => ({ default: (await import('../changes/changes-dialog.js')).ChangesDialog }));
const failed = (error: unknown): void => warn(messageOf(error));

function FileTab({ id }: { id: string }) {
  const { name, unsaved, active } = useApp(
    useShallow(({ tabs, activeId }) => {
      const tab = tabs.find((each) => each.id === id);
      return {
        name: tab ? visible(nameOfTab(tab)) : '',
        unsaved: tab && differsFrom(tab, tab.savedText),
        active: id === activeId,
      };
    }),
  );
  useEffect(() => {
    if (active) document.title = `${name} · Confweave`;
    return () => void (document.title = 'Confweave');
  }, [active, name]);
  return (
    <div className="file-tab" data-active={active || undefined}>
      <button aria-current={active} onClick={() => useApp.setState({ activeId: id })}>
        <span>{name}</span>
        {unsaved && <span className="dot" role="img" aria-label="unsaved" />}
      </button>
      <button className="icon-button" aria-label={`Close ${name}`} onClick={() => void closeTab(id)}>
        <X size={13} />
      </button>
    </div>
  );
}

function FileActions() {
  const id = useTabId();
  const { canUndo, canRedo, changes, onDisk, hasForm } = useTab(({ editor, review, disk, original }) => ({
    canUndo: undoDepth(editor) > 0,
    canRedo: redoDepth(editor) > 0,
    changes: review.changeCount,
    hasForm: original.format !== 'text',
    onDisk: disk !== undefined,
  }));
  function showChanges(): void {
    const { original, secretsShown } = findTab(id)!;
    showDialog(<ChangesDialog original={original} file={currentFile(id)} secretsShown={secretsShown} />);
  }
  return (
    <div className="file-actions">
      <button className="button quiet" disabled={!canUndo} onClick={() => travel(id, 'undo')}>
        Undo
      </button>
      <button className="button quiet" disabled={!canRedo} onClick={() => travel(id, 'redo')}>
        Redo
      </button>
      <button className="button" onClick={showChanges}>
        Changes {changes > 0 && <span className="badge">{changes}</span>}
      </button>
      {hasForm && (
        <button
          className="button"
          onClick={() => import('../setup/open-maker.js').then(({ openMaker }) => openMaker(id)).catch(failed)}
        >
          Make setup link
        </button>
      )}
      <button
        className="button"
        onClick={() => import('../share/open-share.js').then(({ openShare }) => openShare(id)).catch(failed)}
      >
        Share
      </button>
      {onDisk && (
        <button className="button" onClick={() => void saveTab(id)}>
          Save
        </button>
      )}
      <button className="button primary" onClick={() => downloadTab(id)}>
        Download
      </button>
    </div>
  );
}

export function Header() {
  const ids = useApp(useShallow(({ tabs }) => tabs.map(({ id }) => id)));
  const active = useContext(TabContext);
  return (
    <header className="header">
      <Logo />
      {ids.length > 0 && (
        <nav className="file-tabs" aria-label="Files">
          {ids.map((id) => (
            <FileTab key={id} id={id} />
          ))}
          <button
            className="icon-button"
            aria-label="Another file"
            aria-current={!active}
            onClick={() => useApp.setState({ activeId: undefined })}
          >
            <Plus size={15} />
          </button>
        </nav>
      )}
      {active && <FileActions key={active.id} />}
    </header>
  );
}

import { redoDepth, undoDepth } from '@codemirror/commands';
import { Download, EllipsisVertical, Plus, Save, Undo2, X } from 'lucide-react';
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
import { Menu } from '../ui/menu.js';
import { useNarrow } from '../ui/use-narrow.js';
import { startMerge } from '../upgrade/template-inputs.js';
import { PaneTabs } from './pane-tabs.js';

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

/** A button of the header. On a phone, most are items of a menu. */
interface Action {
  readonly label: string;
  readonly count?: number;
  readonly quiet?: boolean;
  readonly disabled?: boolean;
  run(): void;
}

function FileActions() {
  const id = useTabId();
  const narrow = useNarrow();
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
  const undo: Action = { label: 'Undo', quiet: true, disabled: !canUndo, run: () => travel(id, 'undo') };
  const download: Action = { label: 'Download', run: () => downloadTab(id) };
  const save: Action | false = onDisk && { label: 'Save', run: () => void saveTab(id) };
  const others: (Action | false)[] = [
    { label: 'Redo', quiet: true, disabled: !canRedo, run: () => travel(id, 'redo') },
    { label: 'Changes', count: changes, run: showChanges },
    hasForm && { label: 'Compare', run: () => startMerge(({ startTask }) => startTask('compare', id)) },
    hasForm && { label: 'Upgrade', run: () => startMerge(({ startTask }) => startTask('upgrade', id)) },
    hasForm && {
      label: 'Make setup link',
      run: () => void import('../setup/open-maker.js').then(({ openMaker }) => openMaker(id)).catch(failed),
    },
    {
      label: 'Share',
      run: () => void import('../share/open-share.js').then(({ openShare }) => openShare(id)).catch(failed),
    },
  ];

  const main = save || download;
  if (narrow) {
    const items = () =>
      [...others, main !== download && download].map(
        (each) => each && !each.disabled && { ...each, hint: String(each.count || '') },
      );
    return (
      <div className="file-actions">
        {hasForm && <PaneTabs />}
        <button className="button quiet" aria-label={undo.label} disabled={!canUndo} onClick={undo.run}>
          <Undo2 size={17} />
        </button>
        <button className="button primary" aria-label={main.label} onClick={main.run}>
          {save ? <Save size={17} /> : <Download size={17} />}
        </button>
        <Menu label="More" className="button quiet" items={items}>
          <EllipsisVertical size={17} />
        </Menu>
      </div>
    );
  }
  return (
    <div className="file-actions">
      {[undo, ...others, save, download]
        .filter((action) => !!action)
        .map((action) => (
          <button
            key={action.label}
            className={action === main ? 'button primary' : action.quiet ? 'button quiet' : 'button'}
            disabled={action.disabled}
            onClick={action.run}
          >
            {action.label} {!!action.count && <span className="badge">{action.count}</span>}
          </button>
        ))}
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

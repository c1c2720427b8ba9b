import { redoDepth, undoDepth } from '@codemirror/commands';
import { Download, EllipsisVertical, Plus, Save, Undo2, X } from 'lucide-react';
import { useContext, useEffect } from 'react';
import { visible } from '../../core/text/index.js';
import { closeTab } from '../files/close.js';
import { downloadTab } from '../files/download.js';
import { saveTab } from '../files/save.js';
import { EditorContext, useEditor, useTab, useTabOf } from '../state/context.js';
import { travel } from '../state/edits.js';
import type { FileEditor } from '../state/file-editor.js';
import { messageOf, warn } from '../state/notices.js';
import { bringToFront, openEditors, openTabs, showDialog, useShell } from '../state/shell.js';
import { differsFrom, nameOfTab } from '../state/tab.js';
import { Logo } from '../ui/logo.js';
import { Menu } from '../ui/menu.js';
import { useNarrow } from '../ui/use-narrow.js';
import { startMerge } from '../upgrade/template-inputs.js';
import { PaneTabs } from './pane-tabs.js';

const failed = (error: unknown): void => warn(messageOf(error));

function FileTab({ editor }: { editor: FileEditor }) {
  const [name, unsaved] = useTabOf(
    editor,
    (tab) => [visible(nameOfTab(tab)), differsFrom(tab, tab.savedText)] as const,
  );
  const active = useShell((shell) => shell.active === editor);
  useEffect(() => {
    if (active) document.title = `${name} · Confweave`;
    return () => void (document.title = 'Confweave');
  }, [active, name]);
  return (
    <div className="file-tab" data-active={active || undefined}>
      <button aria-current={active} onClick={() => bringToFront(editor)}>
        <span>{name}</span>
        {unsaved && <span className="dot" role="img" aria-label="unsaved" />}
      </button>
      <button className="icon-button" aria-label={`Close ${name}`} onClick={() => void closeTab(editor)}>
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
  const editor = useEditor();
  const narrow = useNarrow();
  const { canUndo, canRedo, changes, onDisk, hasForm } = useTab(({ textState, review, disk, original }) => ({
    canUndo: undoDepth(textState) > 0,
    canRedo: redoDepth(textState) > 0,
    changes: review.changeCount,
    hasForm: original.format !== 'text',
    onDisk: disk !== undefined,
  }));
  function showChanges(): void {
    const { original, secretsShown } = editor.tab;
    showDialog({ kind: 'changes', original, file: editor.currentFile(), secretsShown });
  }
  function share(): void {
    // The link is to have what was typed a moment ago.
    for (const each of openEditors()) each.currentFile();
    showDialog({ kind: 'share', tabs: openTabs(), active: editor.tab });
  }
  const undo: Action = { label: 'Undo', quiet: true, disabled: !canUndo, run: () => travel(editor, 'undo') };
  const download: Action = { label: 'Download', run: () => downloadTab(editor) };
  const save: Action | false = onDisk && { label: 'Save', run: () => void saveTab(editor) };
  const others: (Action | false)[] = [
    { label: 'Redo', quiet: true, disabled: !canRedo, run: () => travel(editor, 'redo') },
    { label: 'Changes', count: changes, run: showChanges },
    hasForm && { label: 'Compare', run: () => startMerge(({ startTask }) => startTask('compare', editor)) },
    hasForm && { label: 'Upgrade', run: () => startMerge(({ startTask }) => startTask('upgrade', editor)) },
    hasForm && {
      label: 'Make setup link',
      run: () => void import('../setup/open-maker.js').then(({ openMaker }) => openMaker(editor)).catch(failed),
    },
    { label: 'Share', run: share },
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
  const editors = useShell((shell) => shell.editors);
  const active = useContext(EditorContext);
  return (
    <header className="header">
      <Logo />
      {editors.length > 0 && (
        <nav className="file-tabs" aria-label="Files">
          {editors.map((editor) => (
            <FileTab key={editor.id} editor={editor} />
          ))}
          <button
            className="icon-button"
            aria-label="Another file"
            aria-current={!active}
            onClick={() => bringToFront(undefined)}
          >
            <Plus size={15} />
          </button>
        </nav>
      )}
      {active && <FileActions key={active.id} />}
    </header>
  );
}

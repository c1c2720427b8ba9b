// Where the other files are chosen: from the disk, or from among the open tabs.
import { X } from 'lucide-react';
import { visible } from '../../core/text/index.js';
import { useShell } from '../state/shell.js';
import { nameOfTab } from '../state/tab.js';
import { Menu } from '../ui/menu.js';
import { changeFiles, type Session } from './session.js';
import { chooseSide, inputId } from './sides.js';
import { type OtherSide, takeFile } from './take-file.js';

interface Props {
  readonly session: Session;
  readonly side: OtherSide;
  readonly label: string;
  readonly hint: string;
}

function Source({ session, side, label, hint }: Props) {
  const others = useShell((shell) => shell.editors).filter((editor) => editor !== session.editor);
  const file = session[side];
  const items = () =>
    others.map((editor) => ({
      label: visible(editor.tab.path ?? nameOfTab(editor.tab)),
      run: () => void takeFile(side, nameOfTab(editor.tab), () => editor.currentFile().bytes()),
    }));
  return (
    <div className="merge-source" role="group" aria-label={label} data-drop-into={inputId(side)}>
      <b>{label}</b>
      {file ? <code>{visible(file.origin.name)}</code> : <span className="muted">{hint}</span>}
      {file && side === 'base' && (
        <button className="icon-button" aria-label="Leave it out" onClick={() => changeFiles({ base: undefined })}>
          <X size={14} />
        </button>
      )}
      <button className={file || side === 'base' ? 'button' : 'button primary'} onClick={() => chooseSide(side)}>
        Choose a file
      </button>
      {others.length > 0 && (
        <Menu className="button" items={items}>
          Open tab ▾
        </Menu>
      )}
    </div>
  );
}

export function Sources({ session }: { session: Session }) {
  if (session.task === 'disk') return null;
  return (
    <div className="merge-sources">
      {session.task === 'compare' ? (
        <Source session={session} side="theirs" label="Other file" hint="Any file of the same format" />
      ) : (
        <>
          <Source session={session} side="theirs" label="New template" hint="The config as the new version ships it" />
          <Source session={session} side="base" label="Old template" hint="Optional: the one that you started from" />
        </>
      )}
    </div>
  );
}

import { useState } from 'react';
import { visible } from '../../core/text/index.js';
import { RevealSecrets } from '../form/reveal-secrets.js';
import { EditorContext } from '../state/context.js';
import { Logo } from '../ui/logo.js';
import { Split } from '../ui/split.js';
import { useNarrow } from '../ui/use-narrow.js';
import { applyResult, leaveSession } from './apply.js';
import { ItemList } from './item-list.js';
import './merge.css';
import { ResultText } from './result-text.js';
import { resultOf } from './result.js';
import { type Session, useSession } from './session.js';
import { inputId } from './sides.js';
import { Sources } from './sources.js';
import { type UpgradeStatus, useResult } from './use-result.js';

const INTRODUCTIONS = {
  upgrade:
    'Choose or drop the new template. You get that file, with its comments, and with your settings carried into it. ' +
    'Nothing changes until you apply the result.',
  compare: 'Choose a file to see which settings differ, whatever their order and quoting, and to copy some across.',
  disk: '',
} as const;

function titleOf({ task, mine }: Session): string {
  const name = visible(mine.origin.name);
  return { upgrade: `Upgrade ${name}`, compare: `Compare ${name}`, disk: `Merge ${name} with the file on disk` }[task];
}

function Panes({ session, result, failure }: { session: Session } & UpgradeStatus) {
  const [share, setShare] = useState(58);
  const [selected, setSelected] = useState<number>();
  const narrow = useNarrow();
  const { mine, task } = session;
  const list = (
    <div className="merge-pane">
      <Sources session={session} />
      {result && <ItemList session={session} items={result.items} selected={selected} onSelect={setSelected} />}
      {failure && (
        <p className="merge-empty failure" role="alert">
          {failure}
        </p>
      )}
      {!session.theirs && <p className="merge-empty">{INTRODUCTIONS[task]}</p>}
    </div>
  );
  const text = <ResultText mine={mine} file={result?.file ?? mine} item={result?.items[selected ?? -1]} />;
  if (!narrow) return <Split label="Width of the list" share={share} onChange={setShare} left={list} right={text} />;
  return (
    <>
      {list}
      <details>
        <summary>Show the result</summary>
        {text}
      </details>
    </>
  );
}

/** Upgrade, Compare, and the merge with a file that changed on disk: the choices, and beside them the result. */
export function MergeScreen() {
  const session = useSession((state) => state.session!);
  const progress = useResult(session);
  const { result, working } = progress;
  const apply = (): void => applyResult(session, (working ? resultOf(session) : result)!.file);
  const unwritten = result?.items.filter(({ reason }) => reason !== undefined).length ?? 0;
  return (
    <EditorContext value={session.editor}>
      <div className="merge" data-drop-into={session.task === 'disk' ? undefined : inputId('theirs')}>
        <header className="header">
          <Logo />
          <h1>{titleOf(session)}</h1>
          <div className="merge-actions">
            {unwritten > 0 && <span className="failure">{unwritten} not written</span>}
            {working && <progress aria-label="Merging" />}
            <RevealSecrets />
            <button className="button" autoFocus onClick={leaveSession}>
              Cancel
            </button>
            <button className="button primary" disabled={!result} onClick={apply}>
              Apply
            </button>
          </div>
        </header>
        <main>
          <Panes session={session} {...progress} />
        </main>
      </div>
    </EditorContext>
  );
}

import { shownAt } from '../../core/form/index.js';
import { showPath } from '../../core/tree/index.js';
import { useEditor, useTab } from '../state/context.js';
import { parsedIn } from '../state/parsed.js';
import { selectPath } from '../state/selection.js';
import { shownFile } from '../state/tab.js';
import { goToProblem } from './go-to-problem.js';

/** What the user should know before trusting the rows below. */
export function Banners() {
  const editor = useEditor();
  const problem = useTab(({ review }) =>
    review.problems.find((each) => each.severity === 'error' && !('path' in each)),
  );
  const template = useTab(({ review }) => review.notes.some(({ code }) => code === 'template'));
  const frozen = useTab((tab) => !parsedIn(tab.textState).file.readable && shownFile(tab).readable);
  const blanks = useTab((tab) =>
    tab.blanks.filter((path) => shownAt(shownFile(tab), path) === shownAt(tab.original, path)),
  );
  return (
    <>
      {problem && (
        <p className="banner broken" role="alert">
          <button className="link" onClick={() => goToProblem(editor, problem)}>
            Line {problem.line}, column {problem.column}
          </button>
          {`: ${problem.message}`}
          {frozen && ' The form shows the last version that could be read, and is locked until the text is mended.'}
        </p>
      )}
      {template && (
        <p className="banner muted" role="note">
          This file is a template, which a tool fills in. Its code is shown as it is written.
        </p>
      )}
      {blanks.length > 0 && (
        <p className="banner blanks" role="status">
          The link left out these values. Fill them in:
          {blanks.map((path, i) => (
            <button key={i} className="link" onClick={() => selectPath(editor, path)}>
              <code>{showPath(path)}</code>
            </button>
          ))}
        </p>
      )}
    </>
  );
}

import { goToProblem } from '../form/go-to-problem.js';
import { useTabOf } from '../state/context.js';
import type { PropsFor } from '../state/requests.js';
import { Dialog } from '../ui/dialog.js';

export function ProblemsDialog({ editor }: PropsFor<'problems'>) {
  const { problems, problemCount } = useTabOf(editor, (tab) => tab.review);
  return (
    <Dialog title="Problems" wide>
      <ul className="problems">
        {problems.map((problem, i) => (
          <li key={i}>
            <button onClick={() => goToProblem(editor, problem)}>
              <span className={problem.severity}>{problem.severity === 'error' ? 'Error' : 'Warning'}</span>
              <span>{problem.message}</span>
              <span className="muted">
                Line {problem.line}, column {problem.column}
              </span>
            </button>
          </li>
        ))}
      </ul>
      {problemCount > problems.length && <p className="muted">And {problemCount - problems.length} more.</p>}
    </Dialog>
  );
}

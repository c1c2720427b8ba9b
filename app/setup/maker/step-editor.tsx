import { ChevronRight } from 'lucide-react';
import {
  type Candidate,
  changeQuestion,
  keysOf,
  moveQuestion,
  moveStep,
  type Question,
  questionsOf,
  removeQuestions,
  removeStep,
  type SetupStep,
  type Steps,
} from '../../../core/share/index.js';
import { visible } from '../../../core/text/index.js';
import { newId } from '../../state/tabs.js';
import { Arrange } from './inputs.js';
import { QuestionEditor } from './question-editor.js';

interface Props {
  readonly steps: Steps;
  readonly index: number;
  readonly candidates: readonly Candidate[];
  readonly outputs: ReadonlyMap<string, string>;
  /** The id of the question that is unfolded. */
  readonly open: string | undefined;
  readonly onOpen: (id: string | undefined) => void;
  readonly onChange: (steps: Steps) => void;
}

const traitsOf = ({ required, secret, when }: Question): string =>
  [required && 'required', secret && 'secret', when && 'conditional'].filter(Boolean).join(' · ');

export function StepEditor({ steps, index, candidates, outputs, open, onOpen, onChange }: Props) {
  const step = steps[index]!;
  const all = questionsOf({ steps });
  const changeStep = (change: Partial<SetupStep>): void => onChange(steps.with(index, { ...step, ...change }));

  function addSwitch(): void {
    const question: Question = { id: newId(), title: 'New question', type: 'boolean', default: false, writes: [] };
    changeStep({ questions: [question, ...step.questions] });
    onOpen(question.id);
  }

  return (
    <section className="step-editor" aria-label={`Step ${index + 1}`}>
      <div className="step-head">
        <span className="step-number">{index + 1}</span>
        <div>
          <input
            aria-label="Step title"
            placeholder="Title of the step"
            value={step.title}
            onChange={({ target }) => changeStep({ title: target.value })}
          />
          <input
            aria-label="Step help"
            placeholder="Add a line about this step"
            value={step.help ?? ''}
            onChange={({ target }) => changeStep({ help: target.value })}
          />
        </div>
        <Arrange
          name={`step ${step.title}`}
          moved={(by) => moveStep(steps, index, by)}
          removed={() => removeStep(steps, index)}
          onChange={onChange}
        />
      </div>
      {step.questions.map((question) => {
        const { id, title, writes } = question;
        return (
          <div key={id} className="question-card">
            <div className="question-head">
              <button aria-expanded={id === open} onClick={() => onOpen(id === open ? undefined : id)}>
                <ChevronRight size={14} />
                <span>{title || 'Untitled'}</span> <code>{visible(keysOf(writes[0]?.path ?? []).at(-1) ?? '')}</code>{' '}
                <small>{traitsOf(question)}</small>
              </button>
              <Arrange
                name={title}
                moved={(by) => moveQuestion(steps, question, by)}
                removed={() => removeQuestions(steps, (each) => each === question)}
                onChange={onChange}
              />
            </div>
            {id === open && (
              <QuestionEditor
                question={question}
                earlier={all.slice(0, all.indexOf(question))}
                candidates={candidates}
                outputs={outputs}
                onChange={(change) => onChange(changeQuestion(steps, id, change))}
              />
            )}
          </div>
        );
      })}
      <div className="step-foot">
        <button className="link" title="It writes nothing. Other questions can depend on it." onClick={addSwitch}>
          Add a yes-or-no question
        </button>
      </div>
    </section>
  );
}

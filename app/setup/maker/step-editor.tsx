import { ChevronRight } from 'lucide-react';
import { useState } from 'react';
import {
  changeQuestion,
  keyOfTarget,
  moveQuestion,
  moveStep,
  type Question,
  questionsOf,
  removeQuestions,
  removeStep,
  type SetupStep,
  type Steps,
  type Target,
} from '../../../core/share/index.js';
import { visible } from '../../../core/text/index.js';
import { newId } from '../../state/tabs.js';
import { Dependence } from './dependence.js';
import { Arrange } from './inputs.js';
import { QuestionEditor } from './question-editor.js';

interface Props {
  readonly steps: Steps;
  readonly index: number;
  readonly places: readonly Target[];
  readonly outputs: ReadonlyMap<string, string>;
  /** The id of the question that is unfolded. */
  readonly open: string | undefined;
  readonly onOpen: (id: string | undefined) => void;
  readonly onChange: (steps: Steps) => void;
}

const traitsOf = ({ required, secret, when, automatic, writes }: Question): string =>
  [
    automatic ? 'generated' : required && 'required',
    secret && 'secret',
    when && 'conditional',
    writes.length > 1 && `${writes.length} places`,
  ]
    .filter(Boolean)
    .join(' · ');

export function StepEditor({ steps, index, places, outputs, open, onOpen, onChange }: Props) {
  const step = steps[index]!;
  const all = questionsOf({ steps });
  const earlier = questionsOf({ steps: steps.slice(0, index) });
  const toggle = earlier.find(({ id }) => id === step.when?.question);
  const [conditioning, setConditioning] = useState(false);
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
                <span>{title || 'Untitled'}</span> <code>{visible(writes[0] ? keyOfTarget(writes[0]) : '')}</code>{' '}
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
                places={places}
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
        {earlier.length > 0 && (
          <button className="link" aria-expanded={conditioning} onClick={() => setConditioning(!conditioning)}>
            {toggle ? `Shown after “${toggle.title}”` : 'Show this step only if…'}
          </button>
        )}
      </div>
      {conditioning && (
        <div className="question-editor">
          <Dependence label="The step depends on" when={step.when} earlier={earlier} onChange={changeStep} />
        </div>
      )}
    </section>
  );
}

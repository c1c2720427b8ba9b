import { type FormEvent, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Filled, Question } from '../../../core/share/index.js';
import { QuestionField } from './question-field.js';
import { spoken } from './review.js';

interface Props {
  readonly questions: readonly Question[];
  readonly filled: Filled;
  readonly faults: ReadonlyMap<string, string>;
  /** Whether the user has been past this step, and so should see its faults at once. */
  readonly visited: boolean;
  readonly revealed: ReadonlySet<string>;
  readonly onAnswer: (question: Question, answer: string) => void;
  readonly onReveal: (question: Question) => void;
  readonly onEnter: (question: Question) => void;
  readonly onBack: (() => void) | undefined;
  readonly onNext: () => void;
}

function becauseOf({ when }: Question, { asked, answers }: Filled): string | undefined {
  const other = when?.is && [...asked].find(({ id }) => id === when.question);
  return other ? `Asked because “${other.title}” is ${spoken(other, answers.get(other.id)!) || 'empty'}.` : undefined;
}

interface QuestionsProps extends Omit<Props, 'visited' | 'onBack' | 'onNext'> {
  /** Whether it is time to show a question's fault. */
  readonly shown: (question: Question) => boolean;
  readonly onLeave?: (question: Question) => void;
}

export function Questions({
  questions,
  filled,
  faults,
  revealed,
  shown,
  onAnswer,
  onReveal,
  onEnter,
  onLeave,
}: QuestionsProps) {
  return questions.map((question) => (
    <QuestionField
      key={question.id}
      question={question}
      answer={filled.answers.get(question.id)!}
      clearable={filled.starting.get(question.id) === ''}
      revealed={revealed.has(question.id)}
      fault={shown(question) ? faults.get(question.id) : undefined}
      because={becauseOf(question, filled)}
      onAnswer={(answer) => onAnswer(question, answer)}
      onReveal={() => onReveal(question)}
      onEnter={() => onEnter(question)}
      onLeave={() => onLeave?.(question)}
    />
  ));
}

export function StepForm({ visited, onBack, onNext, ...answering }: Props) {
  const { questions, faults } = answering;
  const ids = questions.map(({ id }) => id);
  const [touched, setTouched] = useState<ReadonlySet<string>>(() => new Set(visited ? ids : []));

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (!ids.some((id) => faults.has(id))) return onNext();
    const form = event.currentTarget;
    flushSync(() => setTouched(new Set(ids)));
    const invalid = form.querySelector<HTMLElement>('[aria-invalid="true"]');
    (invalid?.querySelector('input') ?? invalid)?.focus();
  }

  return (
    <form noValidate onSubmit={submit}>
      <Questions
        {...answering}
        shown={({ id }) => touched.has(id)}
        onLeave={({ id }) => setTouched((before) => new Set(before).add(id))}
      />
      <div className="guided-buttons">
        {onBack && (
          <button type="button" className="button" onClick={onBack}>
            Back
          </button>
        )}
        <button className="button primary">Next</button>
      </div>
    </form>
  );
}

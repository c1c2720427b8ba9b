import { MASK, withSecretsMasked } from '../../../core/secrets/index.js';
import type { Filled, Question } from '../../../core/share/index.js';
import { visible } from '../../../core/text/index.js';

export interface Stage {
  /** Its index among the setup's steps. */
  readonly step: number;
  readonly title: string;
  readonly help?: string | undefined;
  /** Those that apply. */
  readonly questions: readonly Question[];
}

export function spoken({ type, secret }: Question, answer: string): string {
  if (answer === '') return '';
  if (type === 'boolean') return answer === 'true' ? 'Yes' : 'No';
  return secret
    ? MASK
    : visible(withSecretsMasked(type === 'list' ? answer.trim().replace(/\s*\n\s*/g, ', ') : answer));
}

interface Props {
  readonly stages: readonly Stage[];
  readonly filled: Filled;
  readonly faults: ReadonlyMap<string, string>;
  readonly onChange: (step: number) => void;
}

export function AnswerReview({ stages, filled, faults, onChange }: Props) {
  return (
    <>
      {stages.map(({ step, title, questions }) => (
        <section key={step} className="review-step">
          <div>
            <h2>{title}</h2>
            <button type="button" className="link" aria-label={`Change ${title}`} onClick={() => onChange(step)}>
              Change
            </button>
          </div>
          <dl>
            {questions.map((question) => {
              const [fault, answer] = [faults.get(question.id), spoken(question, filled.answers.get(question.id)!)];
              return (
                <div key={question.id}>
                  <dt>{question.title}</dt>
                  <dd className={fault ? 'failure' : answer ? undefined : 'muted'}>
                    {fault ?? (answer || 'Not answered')}
                  </dd>
                </div>
              );
            })}
          </dl>
        </section>
      ))}
    </>
  );
}

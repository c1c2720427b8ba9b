import { MASK, withSecretsMasked } from '../../../core/secrets/index.js';
import type { Filled, Question } from '../../../core/share/index.js';
import { visible } from '../../../core/text/index.js';
import { downloadBytes } from '../../files/download.js';
import { Caution } from '../../share/caution.js';
import { CopyButton } from '../../share/link-field.js';
import type { FileMistake } from './use-mistakes.js';

const MOST_MISTAKES = 10;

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
  readonly mistakes: readonly FileMistake[];
  readonly onChange: (step: number) => void;
}

export function Review({ stages, filled, faults, mistakes, onChange }: Props) {
  const ready = faults.size === 0;
  const unasked = mistakes.filter(({ question }) => !question).slice(0, MOST_MISTAKES);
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
      <div className="results">
        {!ready && (
          <p className="failure" role="alert">
            {faults.size === 1 ? 'One answer needs' : `${faults.size} answers need`} your attention before you can
            download.
          </p>
        )}
        {unasked.map(({ file, message }, i) => (
          <Caution key={i}>
            {visible(file)}: {message} No question covers this; the full editor can mend it.
          </Caution>
        ))}
        {filled.files.map(({ name, file }) => (
          <div key={name} className="result" role="group" aria-label={visible(name)}>
            <code>{visible(name)}</code>
            <CopyButton text={ready ? file.text : undefined}>Copy</CopyButton>
            <button
              type="button"
              className="button primary"
              disabled={!ready}
              onClick={() => downloadBytes(name, file.bytes())}
            >
              Download
            </button>
          </div>
        ))}
      </div>
    </>
  );
}

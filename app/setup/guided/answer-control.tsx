import { type ChangeEvent, useId } from 'react';
import { generated, type Question } from '../../../core/share/index.js';
import { visible } from '../../../core/text/index.js';
import '../../form/controls/controls.css';
import { VERBATIM } from '../../ui/text-field.js';

/** More choices than this go into a menu. */
const MOST_CARDS = 6;
const YES_NO = [
  ['true', 'Yes'],
  ['false', 'No'],
] as const;

export interface AnswerControlProps {
  readonly question: Question;
  readonly answer: string;
  /** Whether it started with no answer, and so may go back to having none. */
  readonly clearable: boolean;
  readonly revealed: boolean;
  /** Ties the control to its title, its help and its fault. */
  readonly wiring: {
    readonly id: string;
    'aria-labelledby': string;
    'aria-describedby': string;
    'aria-invalid': boolean;
    'aria-required': boolean;
  };
  readonly onAnswer: (answer: string) => void;
  readonly onReveal: () => void;
}

function Cards({
  question,
  answer,
  clearable,
  wiring,
  onAnswer,
  options,
}: AnswerControlProps & { options: readonly (readonly [string, string])[] }) {
  const all = clearable && !question.required ? [...options, ['', 'Leave as it is']] : options;
  return (
    <div className="answer-cards" role="radiogroup" {...wiring}>
      {all.map(([value, label], i) => (
        <label key={i}>
          <input type="radio" name={wiring.id} checked={value === answer} onChange={() => onAnswer(value)} />
          {visible(label)}
        </label>
      ))}
    </div>
  );
}

function Typed({ question, answer, revealed, wiring, onAnswer, onReveal }: AnswerControlProps) {
  const { type, secret, generate, example, choices = [], minimum = -1 } = question;
  const suggestions = useId();
  const shared = {
    ...VERBATIM,
    ...wiring,
    value: answer,
    placeholder: example && `e.g. ${example}`,
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => onAnswer(target.value),
  };
  // A phone's number pad has no minus sign.
  const inputMode =
    type === 'email'
      ? type
      : type === 'url' || type === 'host'
        ? 'url'
        : type === 'integer' && minimum >= 0
          ? 'numeric'
          : 'text';
  return (
    <div className="field code">
      {!secret && (type === 'list' || answer.includes('\n')) ? (
        <textarea {...shared} rows={3} />
      ) : (
        <input
          {...shared}
          type={secret && !revealed ? 'password' : 'text'}
          inputMode={inputMode}
          autoComplete={secret ? 'new-password' : 'off'}
          list={choices.length > 0 ? suggestions : undefined}
        />
      )}
      {choices.length > 0 && (
        <datalist id={suggestions}>
          {choices.map((choice, i) => (
            <option key={i} value={String(choice)} />
          ))}
        </datalist>
      )}
      {secret && (
        <button type="button" className="field-action" aria-describedby={wiring['aria-labelledby']} onClick={onReveal}>
          {revealed ? 'Hide' : 'Show'}
        </button>
      )}
      {generate && (
        <button
          type="button"
          className="field-action"
          aria-describedby={wiring['aria-labelledby']}
          onClick={() => onAnswer(generated(generate))}
        >
          Generate
        </button>
      )}
    </div>
  );
}

export function AnswerControl(props: AnswerControlProps) {
  const { question, answer, clearable, wiring, onAnswer } = props;
  if (question.type === 'boolean') {
    // A switch cannot show that there is no answer yet.
    if (clearable) return <Cards {...props} options={YES_NO} />;
    return (
      <label className="switch">
        <input
          {...wiring}
          type="checkbox"
          role="switch"
          checked={answer === 'true'}
          onChange={({ target }) => onAnswer(String(target.checked))}
        />
        <span aria-hidden>{answer === 'true' ? 'Yes' : 'No'}</span>
      </label>
    );
  }
  if (question.type !== 'choice') return <Typed {...props} />;
  const choices = question.choices!.map(String);
  if (choices.length <= MOST_CARDS) return <Cards {...props} options={choices.map((choice) => [choice, choice])} />;
  return (
    <div className="field">
      <select
        {...wiring}
        value={choices.includes(answer) ? answer : ''}
        onChange={({ target }) => onAnswer(target.value)}
      >
        {(clearable || !choices.includes(answer)) && <option value="">Choose…</option>}
        {choices.map((choice, i) => (
          <option key={i} value={choice}>
            {visible(choice)}
          </option>
        ))}
      </select>
    </div>
  );
}

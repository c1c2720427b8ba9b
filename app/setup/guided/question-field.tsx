import { useId, useState } from 'react';
import { keyOfTarget, type Question } from '../../../core/share/index.js';
import { visible } from '../../../core/text/index.js';
import { Prose } from '../../ui/prose.js';
import { AnswerControl, type AnswerControlProps } from './answer-control.js';

/** Help that is longer than this is folded, so that the questions stay in sight. */
const LONG_HELP = 360;

interface Props extends Omit<AnswerControlProps, 'wiring'> {
  readonly fault: string | undefined;
  /** Why a question that depends on another is asked. */
  readonly because: string | undefined;
  readonly onEnter: () => void;
  readonly onLeave: () => void;
}

function noteOn({ required, secret, type, writes }: Question, because: string | undefined): string {
  const notes = [
    required && type !== 'boolean' && type !== 'choice' && 'Required.',
    because,
    type === 'list' && 'One item a line.',
    writes.length > 1 && `It is written in ${writes.length} places.`,
    secret && 'It stays on this device.',
  ];
  return notes.filter(Boolean).join(' ');
}

export function QuestionField({ fault, because, onEnter, onLeave, ...control }: Props) {
  const { question } = control;
  const id = useId();
  const [unfolded, setUnfolded] = useState(false);
  const help = question.help ?? '';
  const folded = help.length > LONG_HELP && !unfolded;
  const key = question.writes[0] ? keyOfTarget(question.writes[0]) : '';
  const note = noteOn(question, because);
  const wiring = {
    id,
    'aria-labelledby': `${id}title`,
    'aria-describedby': `${id}help ${id}fault`,
    'aria-invalid': fault !== undefined,
    'aria-required': question.required === true,
  };
  return (
    <div
      className="question"
      onFocus={onEnter}
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || onLeave()}
    >
      <div className="question-title">
        <label id={`${id}title`} htmlFor={id}>
          {question.title}
        </label>
        {key !== question.title && <code>{visible(key)}</code>}
      </div>
      <p id={`${id}help`} className="question-help">
        <Prose text={folded ? `${help.slice(0, help.lastIndexOf(' ', LONG_HELP - 80))}… ` : help} />
        {folded && (
          <button type="button" className="link" onClick={() => setUnfolded(true)}>
            Read more
          </button>
        )}
        {note && <span className="question-note">{note}</span>}
      </p>
      <AnswerControl {...control} wiring={wiring} />
      <p id={`${id}fault`} className="question-fault" role={fault && 'alert'}>
        {fault}
      </p>
    </div>
  );
}

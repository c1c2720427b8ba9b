import { useState } from 'react';
import {
  type Choice,
  isPattern,
  placeOf,
  type Question,
  SETUP_LIMITS,
  type Target,
} from '../../../core/share/index.js';
import { Tick } from '../../share/tick.js';
import { Dependence } from './dependence.js';
import { Generation } from './generation.js';
import { Choose, TextInput } from './inputs.js';
import { nameOfPlace } from './place-name.js';

const TYPES: Record<Question['type'], string> = {
  text: 'Text',
  url: 'Web address',
  host: 'Host name',
  email: 'E-mail address',
  integer: 'Whole number',
  number: 'Number',
  boolean: 'Yes or no',
  choice: 'One of some choices',
  list: 'List',
};
const MOST_OFFERED = 1000;

interface Props {
  readonly question: Question;
  /** The questions that it may depend on. */
  readonly earlier: readonly Question[];
  /** Where its answer could go. */
  readonly places: readonly Target[];
  readonly outputs: ReadonlyMap<string, string>;
  readonly onChange: (change: Partial<Question>) => void;
}

function Choices({ question: { choices = [], type }, onChange }: Props) {
  // The text is kept apart from the list, which has no blank lines.
  const [text, setText] = useState(choices.join('\n'));
  function change(typed: string): void {
    const lines = new Set(
      typed
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean),
    );
    const kept = (line: string): Choice => choices.find((choice) => String(choice) === line) ?? line;
    setText(typed);
    onChange({ choices: lines.size > 0 ? [...lines].map(kept) : undefined });
  }
  const fault = type === 'choice' && choices.length === 0 ? 'Give at least one choice.' : undefined;
  return (
    <TextInput
      label={type === 'choice' ? 'Choices' : 'Suggestions'}
      placeholder="One a line"
      multiline
      code
      value={text}
      fault={fault}
      onChange={change}
    />
  );
}

function Copies({ question: { writes, secret }, places, outputs, onChange }: Props) {
  const nameOf = (target: Target): string =>
    `${nameOfPlace(target)}${outputs.size > 1 ? ` in ${outputs.get(target.file)}` : ''}`;
  const taken = new Set(writes.map(placeOf));
  const free = places
    .filter((target) => !taken.has(placeOf(target)) && !(secret && target.part && target.part !== 'password'))
    .slice(0, writes.length < SETUP_LIMITS.writes ? MOST_OFFERED : 0);
  return (
    <>
      <Choose
        label="Also write the answer to"
        value=""
        onChange={(index) => onChange({ writes: [...writes, free[Number(index)]!] })}
      >
        <option value="">Pick a setting…</option>
        {free.map((target, i) => (
          <option key={i} value={i}>
            {nameOf(target)}
          </option>
        ))}
      </Choose>
      {writes.slice(1).map((target, i) => (
        <Tick key={nameOf(target)} checked onChange={() => onChange({ writes: writes.toSpliced(i + 1, 1) })}>
          {nameOf(target)}
        </Tick>
      ))}
    </>
  );
}

export function QuestionEditor(props: Props) {
  const { question, onChange } = props;
  const { type, secret, pattern, writes } = question;
  return (
    <div className="question-editor">
      <TextInput label="Title" value={question.title} onChange={(title) => onChange({ title })} />
      <TextInput label="Help" multiline value={question.help} onChange={(help) => onChange({ help })} />
      <div className="ticks">
        <Tick checked={question.required} onChange={(required) => onChange({ required: required || undefined })}>
          Required
        </Tick>
        <Tick
          checked={secret}
          onChange={(on) => onChange({ secret: on || undefined, generate: undefined, automatic: undefined })}
        >
          Secret
        </Tick>
        {writes.length > 0 && (
          <Tick
            checked={Boolean(question.otherwise)}
            onChange={(on) => onChange({ otherwise: on ? 'disable' : undefined })}
          >
            Comment out if unanswered
          </Tick>
        )}
      </div>
      {!secret && (
        <div className="pair">
          <Choose label="Kind of answer" value={type} onChange={(kind) => onChange({ type: kind as Question['type'] })}>
            {Object.entries(TYPES).map(([kind, label]) => (
              <option key={kind} value={kind}>
                {label}
              </option>
            ))}
          </Choose>
          <Choose
            label="Starts"
            value={question.default === undefined ? 'template' : 'own'}
            onChange={(start) => onChange({ default: start === 'own' ? '' : undefined })}
          >
            <option value="template">As in the template</option>
            <option value="own">
              {question.default === undefined || question.default === '' ? 'Empty' : `As ${question.default}`}
            </option>
          </Choose>
        </div>
      )}
      {!secret && (type === 'choice' || type === 'text') && <Choices {...props} />}
      {secret && <Generation {...props} />}
      {type !== 'boolean' && type !== 'choice' && (
        <div className="pair">
          <TextInput
            label="Pattern"
            code
            placeholder="A regular expression"
            value={pattern}
            fault={pattern === undefined || isPattern(pattern) ? undefined : 'This is no regular expression.'}
            onChange={(text) => onChange({ pattern: text || undefined })}
          />
          {pattern && (
            <TextInput
              label="In words"
              placeholder="at least 12 characters"
              value={question.expected}
              onChange={(text) => onChange({ expected: text || undefined })}
            />
          )}
        </div>
      )}
      {props.earlier.length > 0 && <Dependence label="Depends on" when={question.when} {...props} />}
      {writes.length > 0 && <Copies {...props} />}
    </div>
  );
}

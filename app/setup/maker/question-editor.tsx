import { useState } from 'react';
import { type Candidate, type Choice, type Question, SETUP_LIMITS } from '../../../core/share/index.js';
import { samePath, showPath } from '../../../core/tree/index.js';
import { Tick } from '../../share/tick.js';
import { Choose, Entry } from './inputs.js';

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
  readonly candidates: readonly Candidate[];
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
    <Entry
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

function Dependence({ question: { when }, earlier, onChange }: Props) {
  const other = earlier.find(({ id }) => id === when?.question);
  const optionsOf = (question?: Question): readonly Choice[] | undefined =>
    question?.type === 'boolean' ? [true, false] : question?.type === 'choice' ? question.choices : undefined;
  const options = optionsOf(other);
  const wanted = when?.is?.map(String) ?? [];

  function dependOn(id: string): void {
    const question = earlier.find((each) => each.id === id);
    onChange({ when: question && { question: id, is: optionsOf(question)?.slice(0, 1) } });
  }
  const expect = (is: readonly Choice[]): void =>
    onChange({ when: { question: other!.id, is: is.length > 0 ? is : undefined } });

  return (
    <div className="pair">
      <Choose label="Depends on" value={other?.id ?? ''} onChange={dependOn}>
        <option value="">Nothing: always ask</option>
        {earlier.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </Choose>
      {options && (
        <div className="labelled" role="group" aria-label="Ask if that answer is">
          <span>Ask if that answer is</span>
          <div className="ticks">
            {options.map((option, i) => (
              <Tick
                key={i}
                checked={wanted.includes(String(option))}
                onChange={(on) =>
                  expect(options.filter((each) => (each === option ? on : wanted.includes(String(each)))))
                }
              >
                {other!.type === 'boolean' ? (option ? 'Yes' : 'No') : String(option)}
              </Tick>
            ))}
          </div>
        </div>
      )}
      {other && !options && !other.secret && (
        <Entry
          label="Ask if that answer is"
          placeholder="Anything but empty"
          code
          value={wanted[0]}
          onChange={(value) => expect(value === '' ? [] : [value])}
        />
      )}
    </div>
  );
}

function Copies({ question: { writes }, candidates, outputs, onChange }: Props) {
  const nameOf = ({ file, path }: Question['writes'][number]): string =>
    `${showPath(path)}${outputs.size > 1 ? ` in ${outputs.get(file)}` : ''}`;
  const free = candidates
    .map(({ question }) => question.writes[0]!)
    .filter((target) => !writes.some(({ file, path }) => file === target.file && samePath(path, target.path)))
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
  const { type, secret, writes } = question;
  return (
    <div className="question-editor">
      <Entry label="Title" value={question.title} onChange={(title) => onChange({ title })} />
      <Entry label="Help" multiline value={question.help} onChange={(help) => onChange({ help })} />
      <div className="ticks">
        <Tick checked={question.required} onChange={(required) => onChange({ required: required || undefined })}>
          Required
        </Tick>
        <Tick checked={secret} onChange={(on) => onChange({ secret: on || undefined })}>
          Secret
        </Tick>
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
      {props.earlier.length > 0 && <Dependence {...props} />}
      {writes.length > 0 && <Copies {...props} />}
    </div>
  );
}

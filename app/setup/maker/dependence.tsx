import type { Choice, Condition, Question } from '../../../core/share/index.js';
import { Tick } from '../../share/tick.js';
import { Choose, TextInput } from './inputs.js';

interface Props {
  readonly label: string;
  readonly when: Condition | undefined;
  /** The questions that it may depend on. */
  readonly earlier: readonly Question[];
  readonly onChange: (change: { when: Condition | undefined }) => void;
}

/** The condition of a question or a step. */
export function Dependence({ label, when, earlier, onChange }: Props) {
  const other = earlier.find(({ id }) => id === when?.question);
  const optionsOf = (question?: Question): readonly Choice[] | undefined =>
    question?.type === 'boolean' ? [true, false] : question?.type === 'choice' ? question.choices : undefined;
  const options = optionsOf(other);
  const wanted = when?.is?.map(String) ?? (other?.type === 'boolean' ? ['true'] : []);

  function dependOn(id: string): void {
    const question = earlier.find((each) => each.id === id);
    onChange({ when: question && { question: id, is: optionsOf(question)?.slice(0, 1) } });
  }
  const expect = (is: readonly Choice[]): void =>
    onChange({ when: { question: other!.id, is: is.length > 0 ? is : undefined } });

  return (
    <div className="pair">
      <Choose label={label} value={other?.id ?? ''} onChange={dependOn}>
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
        <TextInput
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

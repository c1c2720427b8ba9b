import { ALPHABETS, type Question, type Recipe, SETUP_LIMITS } from '../../../core/share/index.js';
import { Tick } from '../../share/tick.js';
import { Choose, TextInput } from './inputs.js';

const LABELS: Record<Recipe['alphabet'], string> = {
  alphanumeric: 'Letters and digits',
  hex: 'Hex digits',
  digits: 'Digits',
  base64: 'Base 64',
  base64url: 'Base 64 for URLs',
  uuid: 'A UUID',
};

/** Whether and how a secret answer is generated. */
export function Generation({
  question,
  onChange,
}: {
  question: Question;
  onChange: (change: Partial<Question>) => void;
}) {
  const { generate, automatic } = question;
  const change = (part: Partial<Recipe>): void =>
    onChange({ generate: { alphabet: 'alphanumeric', ...generate, ...part } });
  function pick(value: string): void {
    const alphabet = ALPHABETS.find((each) => each === value);
    if (alphabet) change({ alphabet });
    else onChange({ generate: undefined, automatic: undefined });
  }
  return (
    <>
      <div className="pair">
        <Choose label="Generate" value={generate?.alphabet ?? ''} onChange={pick}>
          <option value="">No: it comes from elsewhere</option>
          {ALPHABETS.map((alphabet) => (
            <option key={alphabet} value={alphabet}>
              {LABELS[alphabet]}
            </option>
          ))}
        </Choose>
        {generate && generate.alphabet !== 'uuid' && (
          <TextInput
            label={generate.alphabet.startsWith('base64') ? 'Bytes' : 'Characters'}
            placeholder="32"
            value={generate.length?.toString()}
            onChange={(text) =>
              change({ length: Math.min(Number(text.replace(/\D/g, '')), SETUP_LIMITS.generated) || undefined })
            }
          />
        )}
        {generate && (
          <TextInput
            label="Prefix"
            code
            value={generate.prefix}
            onChange={(prefix) => change({ prefix: prefix || undefined })}
          />
        )}
      </div>
      {generate && (
        <Tick checked={automatic} onChange={(on) => onChange({ automatic: on || undefined })}>
          Generate it without asking
        </Tick>
      )}
    </>
  );
}

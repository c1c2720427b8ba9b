import { RefreshCw } from 'lucide-react';
import { generateSecret, MASK, secretParts } from '../../../core/secrets/index.js';
import { useEditor, useTab } from '../../state/context.js';
import { toggledIn } from '../../state/tab.js';
import type { ControlProps } from './control-props.js';

export function Secret({ field, name, input }: ControlProps<'secret'>) {
  const editor = useEditor();
  const [all, revealed] = useTab((tab) => [tab.secretsShown, tab.revealed.has(field.key)] as const);
  const { text, bind } = field;
  const shown = all || revealed;
  // A password field would drop the line breaks of a private key, so that is edited only while it is shown.
  const multiline = /[\r\n]/.test(text);

  function generate(): void {
    const [part = { from: 0, to: text.length }] = secretParts(text);
    field.type(text.slice(0, part.from) + generateSecret() + text.slice(part.to));
  }

  return (
    <div className="field code">
      {multiline && shown ? (
        <textarea {...bind} {...input} rows={6} />
      ) : (
        <input
          {...bind}
          {...input}
          type={shown ? 'text' : 'password'}
          value={multiline ? MASK : text}
          readOnly={multiline}
          data-1p-ignore
          data-lpignore="true"
        />
      )}
      {!multiline && (
        <button
          className="icon-button"
          aria-label={`Generate ${name}`}
          title="Generate a random secret"
          onClick={generate}
        >
          <RefreshCw size={13} />
        </button>
      )}
      {!all && (
        <button
          className="reveal"
          onClick={() => editor.update({ revealed: toggledIn(editor.tab.revealed, field.key) })}
        >
          {shown ? 'Hide' : 'Show'}
        </button>
      )}
    </div>
  );
}

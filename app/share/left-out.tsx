import { useEffect, useState } from 'react';
import { canMark, type Cleaned, type Overrides } from '../../core/share/index.js';
import { VERBATIM } from '../ui/text-field.js';
import { SecretList } from './secret-list.js';
import './share.css';

interface Props {
  readonly files: readonly Cleaned[];
  readonly overrides: Overrides;
  readonly onChange: (overrides: Overrides) => void;
}

/** The text that is selected in a preview, which stays at hand after the selection has gone. */
function useSelectedText(): [string, (text: string) => void] {
  const [text, setText] = useState('');
  useEffect(() => {
    const take = (): void => {
      const selection = getSelection();
      const selected = String(selection).trim();
      if (selection?.anchorNode?.parentElement?.closest('.file-view') && /^.+$/.test(selected)) setText(selected);
    };
    document.addEventListener('selectionchange', take);
    return () => document.removeEventListener('selectionchange', take);
  }, []);
  return [text, setText];
}

/** Lists what is taken out of files that are handed on, and lets the user keep some of it or take out more. */
export function LeftOut({ files, overrides, onChange }: Props) {
  const [text, setText] = useSelectedText();
  const found = canMark(text) && files.some(({ original }) => original.text.includes(text));
  function mark(): void {
    if (!found) return;
    onChange({ ...overrides, texts: [...(overrides.texts ?? []), text] });
    setText('');
  }
  return (
    <>
      <div className="secret-lists">
        {files.map((each) => (
          <SecretList
            key={each.name}
            cleaned={each}
            named={files.length > 1}
            overrides={overrides}
            onChange={onChange}
          />
        ))}
      </div>
      <div className="link-line">
        <div className="field code">
          <input
            {...VERBATIM}
            aria-label="Other text to leave out"
            placeholder="Type other text, or select it in the preview"
            value={text}
            onChange={({ target }) => setText(target.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return;
              event.preventDefault();
              mark();
            }}
          />
        </div>
        <button type="button" className="button" disabled={!found} onClick={mark}>
          Leave out
        </button>
      </div>
    </>
  );
}

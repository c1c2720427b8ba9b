import type { Row } from '../../../core/form/index.js';
import { withSecretsMasked } from '../../../core/secrets/index.js';
import { useEditor } from '../../state/context.js';
import { editInText } from '../rows/plain.js';

/** A value that is code. It is shown as it is written. */
export function Expression({ row, text, id }: { row: Row; text: string; id: string }) {
  const editor = useEditor();
  return (
    <div className="field code expression">
      <input id={id} readOnly placeholder="set by code" value={withSecretsMasked(text.replace(/\s+/g, ' '))} />
      <button className="link" onClick={() => editInText(editor, row)}>
        Edit in text
      </button>
    </div>
  );
}

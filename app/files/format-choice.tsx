import { type FormatId, FORMATS } from '../../core/formats/index.js';
import { useEditor, useTab } from '../state/context.js';
import { changeFormat } from './reinterpret.js';

const BY_LABEL = FORMATS.toSorted((a, b) => a.label.localeCompare(b.label));

/** Reads the file in another format. Its text stays as it is. */
export function FormatChoice({ label }: { label: string }) {
  const editor = useEditor();
  const format = useTab((tab) => tab.original.format);
  return (
    <select
      aria-label={label}
      value={format}
      onChange={({ target }) => void changeFormat(editor, target.value as FormatId)}
    >
      {BY_LABEL.map((each) => (
        <option key={each.id} value={each.id}>
          {each.label}
        </option>
      ))}
    </select>
  );
}

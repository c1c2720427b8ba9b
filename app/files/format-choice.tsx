import { type FormatId, FORMATS } from '../../core/formats/index.js';
import { useTab, useTabId } from '../state/use-tab.js';
import { changeFormat } from './reinterpret.js';

const BY_LABEL = FORMATS.toSorted((a, b) => a.label.localeCompare(b.label));

/** Reads the file in another format. Its text stays as it is. */
export function FormatChoice({ label }: { label: string }) {
  const id = useTabId();
  const format = useTab((tab) => tab.original.format);
  return (
    <select
      aria-label={label}
      value={format}
      onChange={({ target }) => void changeFormat(id, target.value as FormatId)}
    >
      {BY_LABEL.map((each) => (
        <option key={each.id} value={each.id}>
          {each.label}
        </option>
      ))}
    </select>
  );
}

// One of the values of a row that shows several.
import { useMemo, useState } from 'react';
import { isMasked, notationOf, type Row } from '../../../core/form/index.js';
import { isSecret } from '../../../core/secrets/index.js';
import type { Step } from '../../../core/tree/index.js';
import { useTab } from '../../state/context.js';
import { shownFile } from '../../state/tab.js';
import { useField } from '../controls/use-field.js';
import { NotationAid } from '../notations/lazy.js';
import { ValueTag } from './meaning.js';

interface Props {
  readonly row: Row;
  readonly step: Step;
  readonly label: string;
  readonly invalid: boolean;
}

/** A secret is masked until the cell has the focus. */
export function Cell({ row, step, label, invalid }: Props) {
  const path = useMemo(() => [...row.path, step], [row, step]);
  const { bind, text, refusal, lookalike, type } = useField(path, { unset: row.disabled && row });
  const [focused, setFocused] = useState(false);
  const masked = useTab((tab) => {
    if (tab.secretsShown || focused) return false;
    if (row.disabled) return isSecret(typeof step === 'string' ? step : row.label, text);
    const slot = shownFile(tab).tree.find(path);
    return slot !== undefined && isMasked(shownFile(tab), slot);
  });
  const isMount = step === 'options' && row.table?.columns.includes('mountpoint');
  // In a file of rules, a column has one meaning, and a job has its presets below its line.
  const guessed = useTab(({ form }) => !form.file.syntax.columns);
  const notation = isMount
    ? 'mount'
    : guessed && typeof step === 'string'
      ? notationOf(step.toLowerCase(), text)
      : undefined;
  return (
    <span
      className="cell"
      data-path={row.slot && JSON.stringify(path)}
      onFocus={() => setFocused(true)}
      onBlur={() => setFocused(false)}
    >
      <input
        {...bind}
        type={masked ? 'password' : 'text'}
        placeholder=""
        aria-label={label}
        aria-invalid={invalid || refusal !== undefined || undefined}
        style={{ '--length': text.length } as object}
      />
      {row.slot && <ValueTag path={path} />}
      {lookalike && <span className="tag">string</span>}
      {notation && <NotationAid notation={notation} text={text} name={label} write={type} brief />}
    </span>
  );
}

/** Why the text in one of the row's cells could not be written. */
export function useRefusal(row: Row): string | undefined {
  const prefix = `${row.disabled ? row.id : row.id.slice(0, -1)},`;
  return useTab(
    ({ typed }) => [...typed].find(([path, { refusal }]) => refusal && path.startsWith(prefix))?.[1].refusal,
  );
}

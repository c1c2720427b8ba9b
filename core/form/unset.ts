// What the control of a commented-out or absent setting starts from.
import type { Description } from '../schema/index.js';
import { isScalar, type Path, type Scalar, valueAt } from '../tree/index.js';
import type { Row } from './row.js';
import type { Form } from './rows.js';

export interface UnsetValue {
  readonly value: Scalar;
  readonly text: string;
  /** Set where there is no value to offer, so that the row asks for one. */
  readonly placeholder?: string;
}

/** Undefined for a map or a list, which no single control can set. `steps` lead to one cell or chip of the row. */
export function unsetValueOf(
  { file }: Form,
  { disabled }: Row,
  description: Description | undefined,
  steps: Path = [],
): UnsetValue | undefined {
  const value = disabled ? valueAt(disabled.value, steps) : description?.default;
  if (value === undefined || (value === null && !disabled)) {
    const holds = description?.types.length && description.types.every((type) => /object|array|null/.test(type));
    return holds ? undefined : { value: null, text: '', placeholder: 'not set' };
  }
  if (!isScalar(value)) return undefined;
  if (disabled?.placeholder && steps.length === 0) return { value: '', text: '', placeholder: disabled.placeholder };
  const spelled =
    disabled &&
    steps.length === 0 &&
    typeof value === 'number' &&
    file.text.slice(disabled.valueSpan.from, disabled.valueSpan.to);
  return { value, text: spelled && /^[\w.+-]+$/.test(spelled) ? spelled : String(value ?? '') };
}

import type { AriaAttributes } from 'react';
import type { Control } from '../../../core/form/index.js';
import type { Field } from './use-field.js';

export interface ControlProps<Kind extends Control['kind'] = Control['kind']> {
  readonly control: Control & { kind: Kind };
  readonly field: Field;
  readonly name: string;
  /** For the element that holds the value. */
  readonly input: AriaAttributes & { readonly id: string };
}

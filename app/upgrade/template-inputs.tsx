// The ways into Upgrade and Compare. What does the work is loaded when one is taken.
import type { ChangeEvent } from 'react';
import { messageOf, warn } from '../state/notices.js';
import { inputId, type Side } from './sides.js';

/** Runs one of the ways to start, once these are loaded. */
export const startMerge = (start: (ways: typeof import('./start.js')) => unknown): void =>
  void import('./start.js').then(start).catch((error) => warn(messageOf(error)));

function TemplateInput({ side, label }: { side: Side; label: string }) {
  function onChange({ target }: ChangeEvent<HTMLInputElement>): void {
    const file = target.files?.[0];
    target.value = '';
    if (file) startMerge(({ takePicked }) => takePicked(side, file));
  }
  return <input id={inputId(side)} type="file" aria-label={label} hidden onChange={onChange} />;
}

export const TemplateInputs = () => (
  <>
    <TemplateInput side="mine" label="Open config to carry over" />
    <TemplateInput side="theirs" label="Open new template" />
    <TemplateInput side="base" label="Open old template" />
  </>
);

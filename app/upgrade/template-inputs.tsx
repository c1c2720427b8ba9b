// The ways into Upgrade and Compare. Only this file of the folder is in the first bundle.
import type { ChangeEvent } from 'react';
import { messageOf, warn } from '../state/notices.js';

/** The user's own file, the new template or the file to compare, and the old template. */
export type Side = 'mine' | 'theirs' | 'base';

/** Runs one of the ways to start, once these are loaded. */
export const startMerge = (start: (ways: typeof import('./start.js')) => unknown): void =>
  void import('./start.js').then(start).catch((error) => warn(messageOf(error)));

export const inputId = (side: Side): string => `open-${side}`;

export const chooseSide = (side: Side): void => document.getElementById(inputId(side))!.click();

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

import type { Remark } from '../tree/index.js';

/** Whether text with this remark lies outside the format: a mistake, or a template's code. The check leaves it out. */
export const isForeign = (remark: Remark | undefined): boolean =>
  remark?.severity === 'error' || remark?.code === 'template';

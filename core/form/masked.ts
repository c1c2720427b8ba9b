import type { ConfigFile } from '../document/index.js';
import { secretsIn } from '../secrets/index.js';
import type { Slot } from '../tree/index.js';

/** Whether the text pane masks any of a value. The form must then show it nowhere unasked. */
export function isMasked(file: ConfigFile, slot: Slot): boolean {
  const span = slot.sources[0]!.valueSpan;
  return secretsIn(file, span).some(({ from, to }) => from < span.to && to > span.from);
}

import type { ConfigFile } from '../document/index.js';
import { secretPartsAt, secretsIn } from '../secrets/index.js';
import type { Slot } from '../tree/index.js';

/** Whether the text pane masks any of a value. The form must then show it nowhere unasked. */
export function isMasked(file: ConfigFile, slot: Slot): boolean {
  const place = slot.sources[0]!;
  // This costs only the value. The full search, which also knows of tags, costs its line.
  if (secretPartsAt(place).length === 0) return false;
  if (!place.node.traits.tag) return true;
  const span = place.valueSpan;
  return secretsIn(file, span).some(({ from, to }) => from < span.to && to > span.from);
}

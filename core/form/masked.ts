import type { ConfigFile } from '../document/index.js';
import { holdsSecret } from '../secrets/index.js';
import type { Slot } from '../tree/index.js';

/** Whether the text pane masks any of a value. The form must then show it nowhere unasked. */
export const isMasked = (file: ConfigFile, slot: Slot): boolean => holdsSecret(file, slot.sources[0]!);

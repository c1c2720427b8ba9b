import { test } from 'vitest';
import { BLOCK_SAMPLES } from '../testing/blocks.js';
import { examplesOf } from '../testing/examples.js';
import { formatLaws } from '../testing/laws.js';

// The formats share their families' code, so each needs only some of the usual runs.
const SHARE = 1 / 8;

for (const [format, [text, value]] of Object.entries(BLOCK_SAMPLES)) {
  test(`reads ${format}`, () => examplesOf(format).reads(text, value));
  formatLaws({ format, samples: [text], accepts: 0.5, share: SHARE });
}

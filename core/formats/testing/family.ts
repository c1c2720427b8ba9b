// The tests of a family of short formats, as data.
import { describe, test } from 'vitest';
import { examplesOf } from './examples.js';
import { formatLaws } from './laws.js';

// The formats share their families' code, so each needs only some of the usual runs.
const SHARE = 1 / 5;

/**
 * `sample` is a clean file that reads as `value`, and whose commented-out entries are `disabled`. Each of `writes` is a
 * text, an edit and the text after it; each of `refuses` a text and an edit. The other options are those of the laws.
 */
export function formatTests(format, { sample, value, disabled, writes = [], refuses = [], reports = [], ...laws }) {
  const examples = examplesOf(format);
  describe(format, () => {
    test('reads its sample', () => examples.reads(sample, value));
    test('tells commented-out settings from prose', () => examples.findsDisabled(sample, disabled));
    test.each(writes)('writes %j with %j', examples.writes);
    test.each(refuses)('refuses %j with %j', (text, edit) => examples.refuses(text, edit));
    test.each(reports)('reports the problems of %j', examples.reports);
  });
  formatLaws({ format, samples: [sample], share: SHARE, ...laws });
}

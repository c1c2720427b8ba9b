// The rows and the review that go with a tab's text.
import { Form, type Work } from '../../core/form/index.js';
import { parsedIn } from './parsed.js';
import { reviewOf } from './review.js';
import type { Tab } from './tab.js';

/** A longer text has its rows listed in slices, so that the page goes on answering. */
export const LONG_TEXT = 100_000;
/** The rows of one step. It is more than fit on a screen. */
export const STEP_ROWS = 200;

/** Rows are kept while only values change, unless `anew`. */
export function* listing(tab: Tab, anew: boolean): Work<Pick<Tab, 'form' | 'review'>> {
  const { file, readable } = parsedIn(tab.textState);
  let { form } = tab;
  if (anew || !form.isWhole || form.file.shape !== readable.shape || form.schema !== tab.guide)
    form = new Form(readable, tab.guide, tab.plain, 0);
  while (!form.isWhole) {
    form.listMore(STEP_ROWS);
    yield Math.min(form.rows.length / readable.tree.top.node.size, 1);
  }
  const review = reviewOf(tab.original, file, form, tab.mistakes);
  // Showing the result is long work too, and so gets a slice of its own.
  yield 1;
  return { form, review };
}

// Merging beside opening the three files, and beside itself at a tenth of the size.
import { merge, open } from '../../dist/core/index.js';
import { race, retained } from './measure.js';
import { header, ratio } from './report.js';
import { workload } from './workload.js';

/** The texts of a merge. Of a file's string settings, I change `changes` and they change as many others. */
function textsOf(settings, changes, format) {
  const { text } = workload(settings, format);
  const every = Math.floor(settings / 3 / changes);
  const changed = (turn, word) =>
    text.replace(/value-(\d+)/g, (all, nth) =>
      (nth / 3) % every === turn && nth / 3 < every * changes ? `${word}-${nth}` : all,
    );
  return [text, changed(0, 'mine'), changed(1, 'theirs')].map((each) => Buffer.from(each));
}

async function jobsFor(bytes, format) {
  const settings = Math.min(185_000, Math.round((bytes * 10_000) / workload(10_000, format).text.length / 1.05));
  const texts = textsOf(settings, Math.round(bytes / 1000), format);
  const opening = () => Promise.all(texts.map((text) => open(text, { format })));
  const [base, mine, theirs] = await opening();
  return { opening, merging: () => merge({ base, mine, theirs }) };
}

export async function benchMerge({ formats }) {
  header('Merging');
  for (const format of formats) {
    const { opening, merging } = await jobsFor(1e6, format);
    ratio(
      `${format}: three files of 1 MB with 1,000 changes, against opening them`,
      ...(await race([merging, opening], 3)),
      5,
    );
    const sizes = [(await jobsFor(4.5e6, format)).merging, (await jobsFor(4.5e5, format)).merging];
    ratio(`${format}: time at ten times the size`, ...(await race(sizes, 3)), 13);
    ratio(`${format}: memory at ten times the size`, await retained(sizes[0]), await retained(sizes[1]), 13, 'MB');
  }
}

// The worst of all formats for each text that is past a limit, or that invites quadratic work.
import { open } from '../../dist/core/index.js';
import { FORMATS, pastLimits, withinLimits } from '../limits/inputs.js';
import { useAll } from '../limits/use.js';
import { elapsed, race } from './measure.js';
import { header, ratio } from './report.js';

export async function benchLimits({ named }) {
  const worst = new Map();
  function note(work, format, ours, theirs, bar) {
    const known = worst.get(work);
    if (!known || ours / theirs > known.ours / known.theirs) worst.set(work, { format, ours, theirs, bar });
  }

  for (const format of FORMATS.filter((each) => named?.includes(each) ?? true)) {
    for (const [name, , make] of pastLimits(format)) {
      const bytes = Buffer.from(make());
      const refuse = () => open(bytes, { format }).catch((error) => error);
      note(`Refusal of ${name}, against a second`, format, await elapsed(refuse), 1000, 1);
    }
    for (const [name, make] of withinLimits(format)) {
      const jobs = [make(1), make(0.1)].map((text) => () => useAll(text, format));
      // Quadratic work would give 100.
      note(`Open, search and edit ${name}, against a tenth`, format, ...(await race(jobs, 1)), 20);
    }
  }
  header('At the limits, in the worst of all formats');
  for (const [work, { format, ours, theirs, bar }] of worst) ratio(`${work} (${format})`, ours, theirs, bar);
}

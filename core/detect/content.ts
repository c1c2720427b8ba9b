// What a file's text says: its opening, and the signs of a program.
import { type Format, FORMATS, formatWithId } from '../formats/index.js';
import { type ListedProgram, PROGRAMS } from '../programs/index.js';
import type { Identity } from './identity.js';
import { fitOf, type Sample, signsIn } from './sample.js';
import { tryOn } from './trial.js';

/** The share of a file that may be unexplained where something confirms its format. */
const CONFIRMED_SLACK = 0.2;
const LONG_FILE = 60;

/** The format that the text opens as. Of several, the one that leaves the least unexplained. */
export async function formatOpened(sample: Sample): Promise<Format | undefined> {
  let best: { format: Format; unexplained: number } | undefined;
  for (const format of FORMATS.filter(({ opening }) => opening?.test(sample.code))) {
    const { entries, unexplained } = await tryOn(sample, { format: format.id });
    if (unexplained === 0) return format;
    if (unexplained <= Math.max(2, entries * CONFIRMED_SLACK) && unexplained < (best?.unexplained ?? Infinity))
      best = { format, unexplained };
  }
  return best?.format;
}

/** A long file may name another program once, as a section of its own. */
export const leastSigns = ({ lines }: Sample): number => (lines.length > LONG_FILE ? 2 : 1);

/** Whether a format that signs point to explains most of the text. */
export async function explains(sample: Sample, identity: Pick<Identity, 'format' | 'program'>): Promise<boolean> {
  if ((await fitOf(sample, formatWithId(identity.format))) < 1 - 2 * CONFIRMED_SLACK) return false;
  const { entries, unexplained } = await tryOn(sample, identity);
  return unexplained <= Math.max(Math.min(1, entries - 1), (entries * CONFIRMED_SLACK) / 2);
}

/** Those of the programs whose signs the text shows, the likeliest first. One that stands for several comes last. */
export function programsShown(sample: Sample, programs: readonly ListedProgram[]): ListedProgram[] {
  const shown = programs
    .map((program) => ({ program, signs: signsIn(sample, program) }))
    .filter(({ signs }) => signs >= leastSigns(sample));
  const isStandIn = ({ format, assumed }: ListedProgram): boolean =>
    assumed === 'always' && shown.filter(({ program }) => program.format === format).length > 1;
  return shown
    .sort((a, b) => Number(isStandIn(a.program)) - Number(isStandIn(b.program)) || b.signs - a.signs)
    .map(({ program }) => program);
}

/** The first program whose signs the text shows, and whose format explains most of it. */
export async function programShown(sample: Sample, programs = PROGRAMS): Promise<Identity | undefined> {
  for (const { id, format } of programsShown(sample, programs)) {
    if (await explains(sample, { format, program: id })) return { format, program: id, certain: true };
  }
  return undefined;
}

// What a file's text says: its opening, the signs of a program, and last a guess from the look of its lines.
import { type Format, FORMATS, formatWithId } from '../formats/index.js';
import { type ListedProgram, PROGRAMS } from '../programs/index.js';
import type { Identity } from './identity.js';
import { countIn, fitOf, type Sample, signsIn } from './sample.js';
import { tryOn } from './trial.js';

/** The share of a file that may be unexplained where something confirms its format, and where nothing does. */
const CONFIRMED_SLACK = 0.2;
const GUESS_SLACK = 0.025;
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
const leastSigns = ({ lines }: Sample): number => (lines.length > LONG_FILE ? 2 : 1);

/** Whether a format that signs point to explains most of the text. */
async function explains(sample: Sample, identity: Pick<Identity, 'format' | 'program'>): Promise<boolean> {
  if (fitOf(sample, formatWithId(identity.format)) < 1 - 2 * CONFIRMED_SLACK) return false;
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

/** The same for formats, the one with the most signs first. Those that a guess can check line by line are left to it. */
async function formatShown(sample: Sample): Promise<Identity | undefined> {
  const shown = FORMATS.filter(({ id, guess, lines }) => !(guess && lines) && id !== 'text')
    .map((format) => ({ format: format.id, signs: signsIn(sample, format) }))
    .filter(({ signs }) => signs >= leastSigns(sample))
    .sort((a, b) => b.signs - a.signs);
  for (const { format } of shown) if (await explains(sample, { format })) return { format, certain: true };
  return undefined;
}

/** How much speaks for a format that may be guessed; 0 where it is ruled out. */
function supportFor({ lines, comments, text }: Sample, { guess }: Format): number {
  if (!guess || countIn(lines, guess.never) > 0 || (guess.lastResort && text.startsWith('#!'))) return 0;
  const commented = countIn(comments, guess.commented) / Math.max(1, comments.length);
  // A last resort reads the comments of the others too, so it must read many more.
  if (lines.length === 0) return guess.lastResort ? commented / 2 : commented;
  const share = countIn(lines, guess.typical) / lines.length;
  if (share > 0 && share >= (guess.share ?? 0)) return share;
  // Where only flags are set, the commented-out settings tell the rest.
  return guess.lastResort && countIn(comments, guess.commented) > 1 ? commented / lines.length / 2 : 0;
}

/** The format that the text shows signs of, or else the likeliest that explains nearly all of it. */
export async function formatGuessed(sample: Sample): Promise<Identity | undefined> {
  const shown = await formatShown(sample);
  if (shown) return shown;
  const { lines } = sample;
  const candidates = FORMATS.map((format) => {
    const certain = lines.length > 0 && signsIn(sample, format) > 0;
    const rank = certain ? 2 : Number(lines.length > 0 && !format.guess?.lastResort);
    return { format, certain, rank, support: supportFor(sample, format) };
  })
    .filter(({ support }) => support > 0)
    .sort((a, b) => b.rank - a.rank || b.support - a.support);
  for (const { format, certain } of candidates) {
    const forgiven = (certain || format.guess!.forgiving) && lines.length > 2 ? 1 : 0;
    const slack = Math.floor(lines.length * GUESS_SLACK) + forgiven;
    if (format.lines && lines.length - countIn(lines, format.lines) > slack) continue;
    // One mistake may also spoil the line after it.
    if ((await tryOn(sample, { format: format.id })).unexplained <= slack + forgiven)
      return { format: format.id, certain };
  }
  return undefined;
}

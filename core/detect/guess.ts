// The format of a text whose name says nothing: by its signs, or last by a guess from the look of its lines.
import { type Format, formatsWithSigns } from '../formats/index.js';
import { explains, leastSigns } from './content.js';
import type { Identity } from './identity.js';
import { countIn, type Sample, signsIn } from './sample.js';
import { tryOn } from './trial.js';

/** The share of a file that may be unexplained where nothing confirms its format. */
const GUESS_SLACK = 0.025;

/** The format whose signs the text shows most, if it explains the text. Those that a guess can check line by line are left to it. */
async function formatShown(sample: Sample, formats: readonly Format[]): Promise<Identity | undefined> {
  const shown = formats
    .filter(({ id, guess, lines }) => !(guess && lines) && id !== 'text')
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
  const formats = await formatsWithSigns();
  const shown = await formatShown(sample, formats);
  if (shown) return shown;
  const { lines } = sample;
  const candidates = formats
    .map((format) => {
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

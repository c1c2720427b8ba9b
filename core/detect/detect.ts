// Which format a file has, and which program reads it. docs/formats.md describes the steps.
import type { FormatId } from '../formats/index.js';
import { PROGRAMS } from '../programs/index.js';
import { isListed } from '../text/index.js';
import { formatOpened, programShown, programsShown } from './content.js';
import type { Identity } from './identity.js';
import { type Claim, claimsOf } from './names.js';
import { fitOf, type Sample, sampleOf } from './sample.js';

/** A name is doubted where less than this share of the lines fit it. */
const POOR_FIT = 0.4;
const UNKNOWN: Identity = { format: 'text', certain: false };
/** An empty text contradicts no format, and this one takes the most. */
const EMPTY: Identity = { format: 'ini', certain: false };

/** What a file is, from its path (which may be empty) and the start of its text. */
export async function detect(path: string, text: string): Promise<Identity> {
  const [claims, sample] = [claimsOf(path), sampleOf(text)];
  const mayOpen = claims.some(({ format }) => format.mayOpenWith?.test(sample.code));
  const opened = mayOpen ? undefined : await formatOpened(sample);
  if (opened) return withProgram(opened.id, claims, sample);

  for (const claim of claims)
    if (sample.lines.length < 2 || (await fitOf(sample, claim.format)) >= POOR_FIT)
      return believe(claim, claims, sample);

  const found = await byContent(sample);
  const firm = claims.find(({ extension }) => extension !== undefined);
  if (firm && !found?.certain) return believe(firm, claims, sample);
  return found ?? (text.trim() === '' ? EMPTY : UNKNOWN);
}

/** What a file is whose format is given: only its program is looked for. */
export const detectProgram = (format: FormatId, path: string, text: string): Identity =>
  withProgram(format, claimsOf(path), sampleOf(text), path === '');

async function byContent(sample: Sample): Promise<Identity | undefined> {
  const found = (await programShown(sample)) ?? (await (await import('./guess.js')).formatGuessed(sample));
  return found?.certain && !found.program ? withProgram(found.format, [], sample) : found;
}

async function believe({ format, program, extension }: Claim, claims: Claim[], sample: Sample): Promise<Identity> {
  if (format.id === 'text') return UNKNOWN;
  if (program) return { format: format.id, program: program.id, certain: true };
  const sharing = PROGRAMS.filter(({ extensions }) => extension !== undefined && isListed(extension, extensions));
  return (await programShown(sample, sharing)) ?? withProgram(format.id, claims, sample);
}

function withProgram(format: FormatId, claims: readonly Claim[], sample: Sample, unnamed = false): Identity {
  const own = PROGRAMS.filter((program) => program.format === format);
  const program =
    claims.find((claim) => claim.format.id === format && claim.program)?.program ??
    programsShown(sample, own)[0] ??
    own.find(({ assumed }) => assumed === 'always' || (assumed === 'unnamed' && unnamed));
  return { format, program: program?.id, certain: true };
}

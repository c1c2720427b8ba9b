// Checks the five fields of a cron schedule.

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const WEEKDAYS = 'sun mon tue wed thu fri sat'.split(' ');
const FIELDS = [
  { noun: 'A minute', least: 0, most: 59, names: [] },
  { noun: 'An hour', least: 0, most: 23, names: [] },
  { noun: 'A day of the month', least: 1, most: 31, names: [] },
  { noun: 'A month', least: 1, most: 12, names: MONTHS },
  { noun: 'A day of the week', least: 0, most: 7, names: WEEKDAYS },
] as const;
const DAYS_IN_MONTH = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export interface ScheduleFault {
  /** Which of the five fields it is in. */
  readonly field: number;
  readonly message: string;
}

function faultIn(text: string, { noun, least, most, names }: (typeof FIELDS)[number]): string | undefined {
  const numberOf = (word: string): number => {
    const named = (names as readonly string[]).indexOf(word.slice(0, 3).toLowerCase());
    return named >= 0 ? named + least : /^\d+$/.test(word) ? Number(word) : NaN;
  };
  for (const part of text.split(',')) {
    const [range = '', step] = part.split('/');
    if (step !== undefined && !(Number(step) > 0)) return 'A step after "/" is a number from 1 up.';
    // Words such as L, which only some programs know, give NaN and pass.
    const [from = NaN, to = NaN] = range.split(/[-~]/).map(numberOf);
    const outside = [from, to].find((number) => number < least || number > most);
    if (outside !== undefined) return `${noun} is from ${least} to ${most}, not ${outside}.`;
    if (from > to && !(names === WEEKDAYS && to === 0)) return `The range ${range} runs backwards.`;
  }
  return undefined;
}

/** The first thing that is wrong with a schedule of five fields. */
export function scheduleFault(schedule: string): ScheduleFault | undefined {
  const words = schedule.trim().split(/\s+/);
  if (words.length !== FIELDS.length) return undefined;
  for (const [field, limits] of FIELDS.entries()) {
    const message = faultIn(words[field]!, limits);
    if (message) return { field, message };
  }
  const [, , day, month, weekday] = words;
  const never = weekday === '*' && Number(day) > (DAYS_IN_MONTH[Number(month) - 1] ?? 31);
  return never ? { field: 2, message: `That month has no day ${day}, so this never runs.` } : undefined;
}

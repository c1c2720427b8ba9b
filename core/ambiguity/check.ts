import { everyPart, type Lens, type Part, partOf, type SkipPart, stores, subpartsOf } from '../lens/index.js';
import { Automaton, type Obstacle } from './automaton.js';
import { confirm } from './confirm.js';
import { type Ambiguity, type AmbiguityQuery, queriesAbout } from './queries.js';
import { examplesOfWitness, search, type Witness } from './search.js';

/** A fault of a lens, with a text that shows it. */
export interface LensFinding {
  /** `bad-default` is a fallback text that its own pattern does not match. */
  readonly kind: Ambiguity | 'bad-default';
  /** The way from the whole lens to the part: `item > option 2 > field "port"`. Empty for the whole. */
  readonly where: string;
  /** The shortest text that shows the fault, or the default that does not match. */
  readonly text: string;
  /** The pieces into which each of two readings cuts the text. None for a bad default. */
  readonly readings: readonly (readonly string[])[];
  /** The fault as a sentence. Its wording may change. */
  readonly message: string;
}

/** A part about which nothing could be proved either way. */
export interface Undecided {
  /** The fault that could be neither shown nor ruled out. */
  readonly kind: LensFinding['kind'];
  /** The way from the whole lens to the part, as in a `LensFinding`. */
  readonly where: string;
  /** What stood in the way: something that the check cannot model, a codec, or the size of the search. */
  readonly reason: Obstacle | 'codec' | 'too-large';
}

/** What `check` found out about a lens. */
export interface CheckReport {
  /** `ok` is a proof that the lens has none of these faults. */
  readonly verdict: 'ok' | 'faulty' | 'unknown';
  /** The faults that were found. With any, the verdict is `faulty`. */
  readonly findings: readonly LensFinding[];
  /** The parts that could not be decided. With any, the verdict is not `ok`. */
  readonly unknown: readonly Undecided[];
}

type Answer = Omit<LensFinding, 'where'> | Omit<Undecided, 'where'> | undefined;

/** A witness may hinge on a character that cannot be seen, so all but ASCII is escaped. */
const quote = (text: string): string =>
  JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Looks for text that a lens can read in two ways, and for defaults that it could not read back. */
export function check(lens: Lens): CheckReport {
  const findings: LensFinding[] = [];
  const unknown: Undecided[] = [];
  const [asked, defaulted] = [new Set<Part>(), new Set<Part>()];

  // Any text may follow a part, but none follows the whole lens, unless that contains itself.
  const root = partOf(lens);
  const isWhole = (part: Part): boolean =>
    part === root && !subpartsOf(root).some((child) => everyPart(child).has(root));

  function record(answer: Answer, trail: readonly string[]): void {
    const where = trail.join(' > ');
    if (answer && 'reason' in answer) unknown.push({ ...answer, where });
    else if (answer) findings.push({ ...answer, where, message: `${where || 'The lens'}: ${answer.message}.` });
  }

  function visit(part: Part, trail: readonly string[], created: boolean): void {
    // A default that is never written may be left out, but one that is given must be right.
    const needsDefault = created || (part.kind === 'skip' && part.fallback !== '');
    if (defaulted.has(part) || (asked.has(part) && !needsDefault)) return;
    if (needsDefault) defaulted.add(part);
    if (needsDefault && part.kind === 'skip' && !part.remark && part.role !== 'tolerated')
      record(defaultOf(part), trail);
    if (!asked.has(part)) for (const question of queriesAbout(part)) record(answer(question, isWhole(part)), trail);
    asked.add(part);
    subpartsOf(part).forEach((child, i) => visit(child, [...trail, ...stepTo(part, i)], created && creates(part, i)));
  }

  visit(root, [], true);
  return { verdict: findings.length > 0 ? 'faulty' : unknown.length > 0 ? 'unknown' : 'ok', findings, unknown };
}

/**
 * Searches for a witness: a text with two readings. If even the generous automaton has none, the lens has none. One
 * that is found counts only once the real lens confirms it.
 */
function answer(question: AmbiguityQuery, whole: boolean): Answer {
  const { kind, rule } = question;
  const attempt = (automaton: Automaton): ReturnType<typeof search> => {
    const { end } = automaton;
    const last = whole && rule !== 'same' ? automaton.atEnd(end) : end;
    const [first, second] = question.sides(automaton).map((side, i, all) => side(i === all.length - 1 ? last : end));
    return search(automaton, { starts: [first!, second ?? first!], rule });
  };
  const generous = new Automaton(true);
  const found = attempt(generous);
  if (found === 'none') return undefined;
  const [obstacle] = generous.obstacles;
  const finding = confirmed(question, found) ?? (obstacle && confirmed(question, attempt(new Automaton(false))));
  return finding ?? { kind, reason: found === 'too-large' ? found : (obstacle ?? 'codec') };
}

function confirmed({ kind, pieces, explain }: AmbiguityQuery, witness: Witness | string): Answer {
  if (typeof witness === 'string') return undefined;
  const { from, runs } = witness;
  const cuts = runs.map((run, side) => pieces(run, from, side));
  const whole = examplesOfWitness(witness).find((candidate) => cuts.every((cut) => confirm(candidate, cut)));
  if (whole === undefined) return undefined;
  const text = whole.slice(from, runs[1].to);
  const readings = cuts.map((cut) => cut.map((piece) => whole.slice(piece.from, piece.to)));
  const [first = '', second = ''] = readings.map((reading) => reading.map((each) => quote(each)).join(' + '));
  return { kind, text, readings, message: `${quote(text)} ${explain(first, second)}` };
}

/** A default must match its pattern in some surroundings, which a lookaround may ask for. */
function defaultOf(part: SkipPart): Answer {
  const { pattern, fallback: text } = part;
  if (confirm(text, [{ part, from: 0, to: text.length }])) return undefined;
  const automaton = new Automaton(true);
  const { end } = automaton;
  const found = search(automaton, { starts: [automaton.part(part)(end), automaton.literal(text)(end)], rule: 'same' });
  const kind = 'bad-default';
  if (found === 'too-large') return { kind, reason: found };
  if (found === 'none')
    return { kind, text, readings: [], message: `the default ${quote(text)} does not match /${pattern.source}/` };
  const fits = examplesOfWitness(found).some((whole) =>
    confirm(whole, [{ part, from: found.from, to: found.runs[0].to }]),
  );
  return fits ? undefined : { kind, reason: 'pattern' };
}

/** Whether writing a part with no source may write this child of it. */
function creates(part: Part, index: number): boolean {
  if (part.kind === 'optional') return stores(part);
  if (part.kind === 'choice') return stores(part) ? stores(part.options[index]!) : index === 0;
  return part.kind !== 'repeat' || part.collect !== 'nothing' || part.min > index;
}

function stepTo(part: Part, index: number): string[] {
  if (part.kind === 'field') return [`field "${part.name}"`];
  if (part.kind === 'sequence') return [`part ${index + 1}`];
  if (part.kind === 'choice') return [`option ${index + 1}`];
  return part.kind === 'repeat' ? [index === 0 ? 'item' : 'separator'] : [];
}

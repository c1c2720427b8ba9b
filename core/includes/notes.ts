// What is said of a file's lines, once its program's other files are known.
import { positionsIn, type Span } from '../text/index.js';
import { type Finding, locate, type Path, type Problem } from '../tree/index.js';
import type { Override, Precedence } from './precedence.js';
import type { IncludeReader, Inclusion, ReadFile, SkippedPath } from './reader.js';
import type { Assignment } from './section.js';

/** A file, or a line of one. */
export interface FileLink {
  /** A real path. */
  readonly path: string;
  readonly line?: number;
  /** As a message shows it: `conf.d/10-site.conf:3`. */
  readonly label: string;
}

/** A warning, or with the code `include` a neutral note. */
export interface IncludeNote extends Problem {
  /** The entry that it is about. Undefined for a line that is no entry, and for the whole file. */
  readonly path?: Path | undefined;
  /** The files that an include reads, or the line that overrules this one. */
  readonly links: readonly FileLink[];
  /** The message up to where its links are named, if it ends with them. */
  readonly lead?: string;
}

type Unlocated = Omit<IncludeNote, 'line' | 'column'>;

/** Finding an entry's path may cost its whole map. */
const MOST_NOTES = 2000;
const MOST_NAMED = 5;
const START: Span = { from: 0, to: 0 };

const positions = new WeakMap<object, ReturnType<typeof positionsIn>>();

export function linkTo({ files }: IncludeReader, { source: { path, file }, place }: Assignment): FileLink {
  if (!positions.has(file)) positions.set(file, positionsIn(file.text));
  const { line } = positions.get(file)!(place.keySpan.from);
  return { path, line, label: `${files.label(path)}:${line}` };
}

function withLinks(code: string, lead: string, links: readonly FileLink[], { from, to }: Span): Unlocated {
  const more = links.length > MOST_NAMED ? ` and ${links.length - MOST_NAMED} more` : '';
  const named = links.slice(0, MOST_NAMED).map(({ label }) => label);
  return { severity: 'warning', code, message: `${lead} ${named.join(', ')}${more}.`, lead, links, from, to };
}

function remarkOnSkipped(
  { files }: IncludeReader,
  { kind, path, cause }: SkippedPath,
): Pick<Finding, 'code' | 'message'> {
  const among = files.extent === 'all' ? 'was not found' : 'is not among the files at hand';
  const [code, message] = {
    missing: ['include-missing', `${path} does not exist.`],
    absent: ['include', `${path} ${among}.`],
    'no-match': ['include', `${path} names no file${files.extent === 'all' ? '' : ' that is at hand'}.`],
    variable: ['include', `${path} is not followed, since it depends on a variable.`],
    circle: ['include-circle', `${path} is already being read here: the includes form a circle.`],
    unreadable: ['include-unreadable', `${path} cannot be read, so what it sets is not known. ${cause}`],
    'too-much': ['include-unreadable', `${path} is not followed, since the includes are too many or too deep.`],
  }[kind];
  return { code: code!, message: message! };
}

const onSkipped = (reader: IncludeReader, skip: SkippedPath, { from, to }: Span): Unlocated => ({
  severity: 'warning',
  ...remarkOnSkipped(reader, skip),
  links: [],
  from,
  to,
});

function onInclusion(reader: IncludeReader, { file }: ReadFile, { line, read, skipped }: Inclusion): Unlocated[] {
  const links = [...read].map((path) => ({ path, label: reader.files.label(path) }));
  const lead = line.directive.conditional ? 'Where its condition holds, this reads' : 'This reads';
  const path = line.place && file.tree.slotOf(line.place).path;
  return [
    ...(links.length > 0 ? [withLinks('include', lead, links, line)] : []),
    ...skipped.map((skip) => onSkipped(reader, skip, line)),
  ].map((note) => ({ ...note, path }));
}

function onOverride(reader: IncludeReader, { place }: Assignment, { by, how }: Override, sure: boolean): Unlocated {
  const [name, program] = [`"${place.node.key}"`, reader.origin.program?.label];
  const [code, lead] = !sure
    ? ['include', `Where the condition of an include holds, ${name} is overruled by`]
    : how === 'error'
      ? ['repeated-key', `${program} will refuse this, since ${name} is also set in`]
      : how === 'reset'
        ? ['overruled', `${name} is overruled by the empty value in`]
        : ['overruled', `${program} uses the ${how} ${name}, so this one is overruled by`];
  return withLinks(code, lead, [linkTo(reader, by)], place.keySpan);
}

/** An entry that is read several times counts as overridden only if every reading of it is. */
function overrideOfAll(precedence: Precedence, readings: readonly Assignment[]): Override | undefined {
  const overrides = readings.map((each) => precedence.overrideOf(each));
  return (
    overrides.find((override) => override?.how === 'error') ?? (overrides.every(Boolean) ? overrides[0] : undefined)
  );
}

/** `sure` leaves out other files that are read only under a condition, and `possible` takes them in. */
export function notesOn(
  reader: IncludeReader,
  source: ReadFile,
  sure: Precedence,
  possible: Precedence,
): IncludeNote[] {
  const { file } = source;
  const notes = [...source.inclusions.values()].flatMap((inclusion) => onInclusion(reader, source, inclusion));
  // A file that cannot be read may overrule any line, so each other file is told of it.
  const elsewhere = [...reader.read.values()].flatMap((other) =>
    other === source ? [] : [...other.inclusions.values()],
  );
  for (const skip of [...reader.skipped, ...elsewhere.flatMap(({ skipped }) => skipped)])
    if (skip.kind === 'unreadable' || skip.kind === 'too-much') notes.push(onSkipped(reader, skip, START));

  const readings = new Map<number, Assignment[]>();
  for (const each of source.assignments)
    if (!readings.get(each.place.from)?.push(each)) readings.set(each.place.from, [each]);
  const warned = new Set(file.problems.flatMap(({ code, from }) => (code === 'repeated-key' ? from : [])));
  for (const all of readings.values()) {
    const certain = overrideOfAll(sure, all);
    const override = notes.length < MOST_NOTES ? (certain ?? overrideOfAll(possible, all)) : undefined;
    const { place } = all[0]!;
    const isKnown = override?.by.source === source && (warned.has(place.keySpan.from) || override.how === 'error');
    if (override && !isKnown)
      notes.push({
        ...onOverride(reader, all[0]!, override, override === certain),
        path: file.tree.slotOf(place).path,
      });
  }
  return locate(file.text, notes);
}

/** The note on a drop-in whose place another of its name takes. */
export function noteOnHidden(reader: IncludeReader, by: string): IncludeNote {
  const link = { path: reader.files.realPath(by) ?? by, label: reader.files.label(by) };
  const lead = `${reader.origin.program?.label} does not read this file, since its place is taken by`;
  return { ...withLinks('overruled-file', lead, [link], START), line: 1, column: 1 };
}

// One list of facts from several versions of a program. It takes what any of them takes, and notes where they differ.
import { type Fact, wordsOf } from '../../../core/programs/index.js';
import { type Survey, unique, wordList } from './install.js';

/** `PostgreSQL 15` for `PostgreSQL 15.14`, and `Redis 7.0` for `Redis 7.0.15`. */
const series = (version: string): string =>
  /^PostgreSQL \d+/.exec(version)?.[0] ?? /^\D+\d+(?:\.\d+)?/.exec(version)![0];

const idOf = ({ name, contexts }: Fact, byContext: boolean): string =>
  `${name.toLowerCase()} ${byContext ? contexts : ''}`;

const widest = (a: number | undefined, b: number | undefined, pick: (a: number, b: number) => number) =>
  a === undefined || b === undefined ? undefined : pick(a, b);

function combine(old: Fact, next: Fact, [before, after]: readonly [string, string]): Fact {
  if (next.removed !== undefined)
    return old.removed === undefined ? { ...old, note: `${after} no longer has it.` } : old;
  const choices = wordsOf(old.choices);
  const known = [...choices, ...wordsOf(old.also)].map((word) => word.toLowerCase());
  const added = wordsOf(next.choices).filter((word) => !known.includes(word.toLowerCase()));
  const bothSay = old.default !== undefined && next.default !== undefined;
  const notes = [
    added.length > 0 && choices.length > 0 && `${after} also takes ${added.join(', ')}, which ${before} does not.`,
    bothSay &&
      old.default!.toLowerCase() !== next.default!.toLowerCase() &&
      `In ${after} the default is ${next.default}.`,
  ];
  const isFree = ({ type, choices }: Fact): boolean => type === 'text' || (type ?? choices) === undefined;
  const sameType = old.type === next.type || (next.type === undefined && !isFree(next));
  const all = wordList([...choices, ...added]);
  return {
    ...old,
    type: sameType && isFree(old) === isFree(next) ? old.type : all && 'text',
    choices: all,
    also: wordList([...wordsOf(old.also), ...wordsOf(next.also)]),
    contexts: old.contexts && next.contexts && wordList([...wordsOf(old.contexts), ...wordsOf(next.contexts)]),
    min: widest(old.min, next.min, Math.min),
    max: widest(old.max, next.max, Math.max),
    note: notes.filter(Boolean).join(' ') || undefined,
  };
}

/** The defaults are those of the first survey. */
export function mergeSurveys([first, ...others]: readonly Survey[]): Fact[] {
  const byContext = unique(first!.facts.map(({ name }) => name.toLowerCase())).length < first!.facts.length;
  const facts = new Map(first!.facts.map((fact) => [idOf(fact, byContext), fact]));
  for (const { version, facts: theirs } of others) {
    const names = [series(first!.version), series(version)] as const;
    // Where a survey has nothing of a context, it was not asked about it.
    const asked = new Set(theirs.map(({ contexts }) => contexts));
    const missing = new Set([...facts].filter(([, { contexts }]) => asked.has(contexts)).map(([id]) => id));
    for (const fact of theirs) {
      const id = idOf(fact, byContext);
      const old = facts.get(id);
      missing.delete(id);
      if (old) facts.set(id, combine(old, fact, names));
      else if (fact.removed === undefined)
        facts.set(id, { ...fact, note: `${names[1]} has it, and ${names[0]} does not.` });
    }
    for (const id of missing) {
      const fact = facts.get(id)!;
      if (fact.removed === undefined) facts.set(id, { ...fact, note: `${names[1]} does not have it.` });
    }
  }
  return [...facts.values()];
}

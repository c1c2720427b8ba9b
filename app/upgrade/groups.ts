// The order of the list, and what it calls things.
import type { Item } from './result.js';
import type { Session } from './session.js';

export interface Group {
  readonly title: string;
  readonly about: string;
  readonly items: readonly Item[];
}

type Heading = readonly [kinds: readonly Item['kind'][], title: string, about: string];

const DECISIONS: readonly Item['kind'][] = ['conflict', 'renamed', 'dropped'];

function headingsFor({ task, base }: Session): Heading[] {
  if (task === 'compare')
    return [
      [['changed'], 'Different values', 'Choose the other value to copy it across.'],
      [['added'], 'Only in the other file', ''],
      [['removed'], 'Only in this file', ''],
      [['moved'], 'In another order', 'These stand where order has a meaning.'],
    ];
  const unknown = base ? '' : 'Without the old template, your changes cannot be told from theirs. ';
  return [
    [DECISIONS, 'Needs a decision', `${unknown}Yours is kept unless you choose otherwise.`],
    [['new-default'], task === 'disk' ? 'Changed on disk' : 'Changed defaults', 'You had left these as they were.'],
    [['new'], 'New', ''],
    [['gone'], 'Removed', 'You had left these as they were.'],
    [['carried'], 'Your changes, carried over', ''],
  ];
}

/** The groups that have items. A change of mine that could not be written needs a decision, whatever its kind. */
export function groupsOf(session: Session, items: readonly Item[]): Group[] {
  const kindOf = ({ kind, reason, index }: Item): Item['kind'] =>
    kind === 'carried' && reason !== undefined && !session.choices.has(index) ? 'conflict' : kind;
  // The row of a rename stands for the new name too.
  const targets = new Set(items.flatMap(({ to }) => (to ? JSON.stringify(to) : [])));
  const listed = items.filter(({ kind, path }) => kind !== 'new' || !targets.has(JSON.stringify(path)));
  return headingsFor(session)
    .map(([kinds, title, about]) => ({ title, about, items: listed.filter((item) => kinds.includes(kindOf(item))) }))
    .filter((group) => group.items.length > 0);
}

/** What the two sides are called. */
export const SIDES = {
  upgrade: { mine: 'Mine', theirs: 'Theirs' },
  compare: { mine: 'This file', theirs: 'Other file' },
  disk: { mine: 'Mine', theirs: 'On disk' },
} as const;

import { useMemo } from 'react';
import { VList } from 'virtua';
import type { Resolution } from '../../core/merge/index.js';
import { useTab } from '../state/context.js';
import { type Group, groupsOf, SIDES } from './groups.js';
import { ItemRow } from './item-row.js';
import type { Item } from './result.js';
import { choose, type Session } from './session.js';
import { ValuePrinter } from './shown-value.js';

function GroupHead({ group: { title, about, items }, task }: { group: Group; task: Session['task'] }) {
  const chooseAll = (choice: Resolution) => () =>
    choose(
      items.map(({ index }) => index),
      choice,
    );
  return (
    <div className="merge-group">
      <h2>
        {title} <span className="muted">{items.length}</span>
      </h2>
      {items.length > 1 &&
        (['mine', 'theirs'] as const).map((side) => (
          <button key={side} className="link" onClick={chooseAll(side)}>
            All: {SIDES[task][side].toLowerCase()}
          </button>
        ))}
      {about && <p className="muted">{about}</p>}
    </div>
  );
}

interface Props {
  readonly session: Session;
  readonly items: readonly Item[];
  /** The index of the item whose place the text shows. */
  readonly selected: number | undefined;
  readonly onSelect: (index: number) => void;
}

/** The items under their headings, those that need a decision first. */
export function ItemList({ session, items, selected, onSelect }: Props) {
  const { task, mine, theirs, base } = session;
  const [secretsShown, guide] = useTab((tab) => [tab.secretsShown, tab.guide] as const);
  const printer = useMemo(() => {
    const files = [mine, theirs, base].filter((file) => file !== undefined);
    return new ValuePrinter(files, secretsShown, guide && ((file, path) => !!guide.describe(file, path)?.secret));
  }, [mine, theirs, base, secretsShown, guide]);
  const rows = useMemo(() => groupsOf(session, items).flatMap((group) => [group, ...group.items]), [session, items]);

  if (items.length === 0) return <p className="merge-empty">The two files have the same settings.</p>;
  return (
    <VList className="merge-list" data={rows}>
      {(row) =>
        'items' in row ? (
          <GroupHead key={row.title} group={row} task={task} />
        ) : (
          <ItemRow
            key={row.index}
            item={row}
            session={session}
            printer={printer}
            selected={row.index === selected}
            onSelect={() => onSelect(row.index)}
          />
        )
      }
    </VList>
  );
}

import { Check } from 'lucide-react';
import type { ConfigFile } from '../../core/document/index.js';
import type { Resolution } from '../../core/merge/index.js';
import { isScalar, type Path, samePath, type Value } from '../../core/tree/index.js';
import { Help } from '../form/rows/help.js';
import { useTab } from '../state/context.js';
import { SIDES } from './groups.js';
import type { Item } from './result.js';
import { choose, type Session } from './session.js';
import { isLostComment, type ValuePrinter } from './shown-value.js';

/** Of a longer value, the text beside the list shows the rest. */
const MOST_CHARACTERS = 600;

const cut = (text: string): string => (text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text);

const disabledAt = (file: ConfigFile, path: Path) => file.disabled.find((each) => samePath(each.path, path));

function helpIn(file: ConfigFile, path: Path): string {
  const entry = file.tree.find(path) ?? disabledAt(file, path);
  return entry && path.length > 0 ? file.listing.remarksOn(entry).help : '';
}

/** Where a file does not set it, a commented-out line often has the default. */
function shownIn(file: ConfigFile, path: Path, value: Value | undefined, printer: ValuePrinter): string {
  const off = value === undefined ? disabledAt(file, path)?.value : undefined;
  return off !== undefined && isScalar(off)
    ? `(commented out: ${printer.value(path, off)})`
    : printer.value(path, value);
}

/** What happened to the setting, where the heading of its group does not say. */
function storyOf({ kind, path, base, to, moved }: Item, { base: hasBase }: Session, printer: ValuePrinter): string {
  if (moved) return 'It stands in another place.';
  if (kind === 'renamed') return `It seems to be called ${printer.path(to!)} now.`;
  if (kind === 'dropped') return 'Their file does not mention it.';
  if (kind !== 'conflict' || !hasBase) return '';
  return base === undefined ? 'You both added it.' : `You both changed it. It was ${cut(printer.value(path, base))}.`;
}

interface Props {
  readonly item: Item;
  readonly session: Session;
  readonly printer: ValuePrinter;
  readonly selected: boolean;
  readonly onSelect: () => void;
}

/** One setting, with a button for each value that it may get. */
export function ItemRow({ item, session, printer, selected, onSelect }: Props) {
  const { index, path, to, moved, reason } = item;
  const { task, mine, theirs } = session;
  const guide = useTab((tab) => tab.guide);
  if (isLostComment(item))
    return (
      <div className="merge-row">
        <code>{cut(printer.text(String(item.mine)))}</code>
        <p className="merge-story failure">{reason}</p>
      </div>
    );
  const help = helpIn(theirs!, to ?? path) || helpIn(mine, path) || (guide?.describe(mine, path)?.help ?? '');
  const chosen = session.choices.get(index) ?? item.choice;
  const story = storyOf(item, session, printer);
  const own = shownIn(mine, path, item.mine, printer);
  const newName = to ? `${printer.path(to.slice(-1))}: ` : '';
  const other = newName + shownIn(theirs!, to ?? path, to ? theirs!.get(to) : item.theirs, printer);
  const options: [Resolution, string, string][] = [
    ['mine', SIDES[task].mine, moved ? 'its place in this file' : own],
    ['theirs', SIDES[task].theirs, moved ? 'its place in the other file' : other],
  ];
  if (to) options.push(['renamed', 'New name', newName + own]);

  return (
    <div
      className="merge-row"
      role="group"
      aria-label={printer.path(path)}
      data-path={JSON.stringify(path)}
      data-selected={selected || undefined}
      onClick={onSelect}
      onFocus={onSelect}
    >
      <div>
        <code className="merge-name">{printer.path(path)}</code>
        {moved && <code className="muted"> {cut(own)}</code>}
        {story && <p className="merge-story">{story}</p>}
        <Help text={help} />
        {reason && <p className="merge-story failure">This could not be written. {printer.text(reason)}</p>}
      </div>
      <div className="merge-options">
        {options.map(([choice, label, value]) => (
          <button key={choice} aria-pressed={chosen === choice} onClick={() => choose([index], choice)}>
            <span>{label}</span> <code>{cut(value)}</code>
            <Check size={14} />
          </button>
        ))}
      </div>
    </div>
  );
}

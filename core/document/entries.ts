// The public list of a file's entries.
import { type Disabled, partsOf } from '../comments/index.js';
import { isSecret, nameOf } from '../secrets/index.js';
import { extentOf, type Source } from '../syntax/index.js';
import { positionsIn, type Span } from '../text/index.js';
import type { Path, Slot, Value } from '../tree/index.js';
import type { Entry } from './document.js';
import type { Listing, Remarks } from './members.js';

type Found = Omit<Entry, 'line'>;

function described(path: Path, name: string, value: Value, remarks: Remarks, { from, to }: Span): Found {
  return {
    path,
    value,
    disabled: false,
    help: remarks.help || undefined,
    choices: remarks.choices,
    default: remarks.default,
    secret: remarks.secret ?? isSecret(name, value),
    from,
    to,
  };
}

/** A value that is written elsewhere stands where its alias or its merge key does. */
function spanOf(text: string, slot: Slot): Span {
  const { lender } = slot;
  const own = lender?.inherited ? (lender.parent!.merges()[0] ?? lender) : (lender ?? slot);
  return extentOf(text, own.place);
}

export function entriesOf(source: Source, listing: Listing): Entry[] {
  const found: Found[] = [];
  const counts = new Map<string, number>();
  const parts: (Found & { nth: number })[] = [];

  function addLive(parent: Slot): void {
    for (const member of listing.membersOf(parent)) {
      if ('disabled' in member) addDisabled(member.disabled);
      if (!('slot' in member)) continue;
      const { slot } = member;
      const span = spanOf(source.text, slot);
      found.push(described(slot.path, nameOf(slot.place), slot.toValue(), listing.remarksOn(slot), span));
      addLive(slot);
    }
  }

  function addDisabled(entry: Disabled): void {
    const off = (path: Path, value: Value, remarks: Remarks, span: Span, nth: number) => {
      const name = path.findLast((step) => typeof step === 'string') ?? '';
      return { ...described(path, name, value, remarks, span), disabled: true, nth };
    };
    found.push(off(entry.path, entry.value, listing.remarksOn(entry), entry, entry.nth));
    counts.set(JSON.stringify(entry.path), entry.nth + 1);
    for (const part of partsOf(source, entry)) parts.push(off(part.path, part.value, listing.remarksOn(part), part, 0));
  }

  addLive(source.tree.root);
  // As `enable` counts them: those inside a commented-out section come after the others of their path.
  for (const part of parts.sort((a, b) => a.from - b.from)) {
    const id = JSON.stringify(part.path);
    found.push({ ...part, nth: counts.get(id) ?? 0 });
    counts.set(id, (counts.get(id) ?? 0) + 1);
  }
  const positionOf = positionsIn(source.text);
  return found.sort((a, b) => a.from - b.from).map((entry) => ({ ...entry, line: positionOf(entry.from).line }));
}

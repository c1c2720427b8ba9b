// The public list of a file's entries.
import type { Disabled } from '../comments/index.js';
import { isSecret, settingNameOf } from '../secrets/index.js';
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

  function addLive(parent: Slot): void {
    for (const member of listing.membersOf(parent)) {
      if ('disabled' in member) addDisabled(member.disabled);
      if (!('slot' in member)) continue;
      const { slot } = member;
      const span = spanOf(source.text, slot);
      found.push(described(slot.path, settingNameOf(slot.place), slot.toValue(), listing.remarksOn(slot), span));
      addLive(slot);
    }
  }

  function addDisabled(whole: Disabled): void {
    for (const entry of [whole, ...listing.partsOf(whole)]) {
      const { path, value, nth } = entry;
      const name = path.findLast((step) => typeof step === 'string') ?? '';
      found.push({ ...described(path, name, value, listing.remarksOn(entry), entry), disabled: true, nth });
    }
  }

  addLive(source.tree.root);
  const positionOf = positionsIn(source.text);
  return found.sort((a, b) => a.from - b.from).map((entry) => ({ ...entry, line: positionOf(entry.from).line }));
}

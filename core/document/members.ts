// What stands in a map or a list, in file order. Both `entries` and the form's rows are made from this.
import { choicesIn, defaultIn, type Disabled, type DisabledPart, Manual } from '../comments/index.js';
import type { Source } from '../syntax/index.js';
import { isScalar, type Place, type Scalar, type Slot, type Value } from '../tree/index.js';

/** A live value, a commented-out entry, or a line that cannot be read. A key that is only inherited is `at` infinity. */
export type Member = { readonly at: number } & (
  { readonly slot: Slot } | { readonly disabled: Disabled } | { readonly unread: Place }
);

/** What a file's comments say about one entry. */
export interface Remarks {
  readonly help: string;
  readonly choices?: readonly Scalar[] | undefined;
  readonly default?: Value | undefined;
  readonly secret?: boolean | undefined;
}

export class Listing {
  readonly manual: Manual;
  /** By the path of the nearest live value above them, as JSON. */
  readonly #disabled = new Map<string, Disabled[]>();

  constructor(file: Source & { readonly disabled: readonly Disabled[] }) {
    this.manual = new Manual(file);
    for (const entry of file.disabled) {
      let owner = entry.path.slice(0, -1);
      while (!file.tree.find(owner)) owner = owner.slice(0, -1);
      const id = JSON.stringify(owner);
      if (!this.#disabled.get(id)?.push(entry)) this.#disabled.set(id, [entry]);
    }
  }

  disabledIn(parent: Slot): readonly Disabled[] {
    return this.#disabled.size > 0 ? (this.#disabled.get(JSON.stringify(parent.path)) ?? []) : [];
  }

  /** A name that stands several times gives a member for each. */
  membersOf(parent: Slot): Member[] {
    const members: Member[] = [];
    for (const child of parent.children()) {
      for (const slot of child.repeated ? child.items() : [child])
        members.push({ at: slot.inherited ? Infinity : slot.place.from, slot });
    }
    for (const disabled of this.disabledIn(parent)) members.push({ at: disabled.from, disabled });
    for (const place of parent.places.filter(({ node }) => node.errors > 0).flatMap(({ children }) => children)) {
      if (place.node.kind === 'unread' && place.node.errors > 0) members.push({ at: place.from, unread: place });
    }
    return members.sort((a, b) => a.at - b.at || 0);
  }

  remarksOn(entry: Slot | Disabled | DisabledPart): Remarks {
    const help = this.#helpFor(entry);
    const value = 'places' in entry ? (entry.kind === 'scalar' ? entry.toValue() : {}) : entry.value;
    if (!isScalar(value)) return { help };
    const choices = choicesIn(help, String(value ?? ''));
    return { help, choices: choices.length > 0 ? choices : undefined, default: defaultIn(help) };
  }

  #helpFor(entry: Slot | Disabled | DisabledPart): string {
    if ('whole' in entry) return this.manual.helpForPart(entry);
    if ('commented' in entry) return this.manual.helpForDisabled(entry);
    return entry.parent && !entry.place.node.traits.implicit ? this.manual.helpFor(entry.place) : '';
  }
}

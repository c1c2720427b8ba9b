// Lists the members of a map or a list in file order, commented-out ones included. Both `entries` and the form's rows
// are made from this.
import {
  type Annotations,
  choicesIn,
  combined,
  type Commentable,
  type CommentedFile,
  defaultIn,
  type Disabled,
  type DisabledPart,
  disabledPartsOf,
  Manual,
} from '../comments/index.js';
import { isScalar, type Place, type Slot } from '../tree/index.js';
import type { Origin } from './origin.js';

/** A live value, a commented-out entry, or a line that is not read. A key that is only inherited is `at` infinity. */
type Member = { readonly at: number } & (
  { readonly slot: Slot } | { readonly disabled: Disabled } | { readonly unread: Place }
);

/** What the file's comments, and else the program's data, say about one entry. */
export interface Remarks extends Annotations {
  readonly help: string;
}

export type NumberedPart = DisabledPart & { readonly nth: number };

export class Listing {
  readonly manual: Manual;
  /** By the path of the nearest live value above them, as JSON. */
  readonly #disabled = new Map<string, Disabled[]>();
  readonly #file: CommentedFile & { readonly origin: Origin };
  #parts: Map<Disabled, NumberedPart[]> | undefined;

  constructor(file: CommentedFile & { readonly origin: Origin }) {
    this.#file = file;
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
      for (const slot of child.occurrences()) members.push({ at: slot.inherited ? Infinity : slot.place.from, slot });
    }
    for (const disabled of this.disabledIn(parent)) members.push({ at: disabled.from, disabled });
    for (const place of parent.places) {
      place.node.children.forEach((node, i) => {
        if (node.kind === 'unread') members.push({ at: place.child(i)!.from, unread: place.child(i)! });
      });
    }
    return members.sort((a, b) => a.at - b.at || 0);
  }

  /** The entries inside a commented-out section, each with the `nth` that `enable` takes. */
  partsOf(whole: Disabled): readonly NumberedPart[] {
    return (this.#parts ??= numberedParts(this.#file)).get(whole) ?? [];
  }

  /** Only what annotations state. */
  annotationsOn(entry: Commentable): Annotations {
    return this.manual.on(entry).annotations;
  }

  /** Annotations overrule the program's data, and that overrules what the words of a comment suggest. */
  remarksOn(entry: Commentable): Remarks {
    const { help, annotations } = this.manual.on(entry);
    const known = this.#file.origin.settings?.at(this.#file.tree, entry.path);
    const fromProgram = known && { choices: known.choices, default: known.default, secret: known.secret };
    return { help: help || (known?.help ?? ''), ...combined(suggestedBy(help, entry), fromProgram, annotations) };
  }
}

function suggestedBy(help: string, entry: Commentable): Annotations {
  const value = 'places' in entry ? (entry.kind === 'scalar' ? entry.toValue() : {}) : entry.value;
  if (help === '' || !isScalar(value)) return {};
  const listed = choicesIn(help, String(value ?? ''));
  // "Set either this or that" lists settings, not values.
  const choices = listed.length > 0 && !listed.includes(String(entry.path.at(-1))) ? listed : undefined;
  return { choices, default: defaultIn(help) };
}

/** As `enable` counts them: those inside a commented-out section come after the others of their path. */
function numberedParts(file: CommentedFile): Map<Disabled, NumberedPart[]> {
  const counts = new Map(file.disabled.map(({ path, nth }) => [JSON.stringify(path), nth + 1]));
  function numbered(part: DisabledPart): NumberedPart {
    const id = JSON.stringify(part.path);
    const nth = counts.get(id) ?? 0;
    counts.set(id, nth + 1);
    return { ...part, nth };
  }
  return new Map(file.disabled.map((whole) => [whole, disabledPartsOf(file, whole).map(numbered)]));
}

// Writes wishes into a file: by enabling a commented-out line, else by copying text, else as edits of the value.
import { type ConfigFile, reorderEntries } from '../document/index.js';
import { discrepanciesIn, EditError, type Slot } from '../tree/index.js';
import { reorderingsIn } from './moves.js';
import { Pairing, slotId, slotKey } from './pairing.js';
import { Proposer } from './proposals.js';
import { type Proposal, tryProposals, valueAfterEdits } from './try-proposals.js';
import { type Wish, type WishToAdd, wishToAdd, type WishToChange, type WishToOrder } from './wish.js';

/**
 * A wish that is not yet granted. It may be one part of a larger wish, `root`, which is the one that a failure is
 * reported for.
 */
interface Task {
  readonly wish: WishToChange | WishToAdd;
  readonly root: Wish;
}

/** Enabling takes several rounds, because a commented-out section must be enabled before what is inside it. */
const ENABLING_ROUNDS = 6;

/** Changes a file until it has what the wishes ask for, and records those that could not be granted. */
export class Granter {
  /** Why a wish could not be granted. */
  readonly failures = new Map<Wish, string>();
  #open: Task[] = [];

  /** `source` is the file that the models are in, and `file` the one that the targets are in. */
  constructor(
    private readonly source: ConfigFile,
    public file: ConfigFile,
  ) {}

  grant(wishes: readonly Wish[]): void {
    // Several changes in one section that they dropped may each wish for that whole section, or for a part of it.
    const adding = new Map<string, Wish>();
    for (const wish of wishes.toReversed()) if (wish.kind === 'add') adding.set(slotId(wish.model), wish);
    const outermostAt = (slot: Slot | undefined): Wish | undefined =>
      slot && (outermostAt(slot.parent) ?? adding.get(slotId(slot)));
    const covering = (wish: Wish): Wish => (wish.kind === 'add' ? outermostAt(wish.model)! : wish);
    this.#open = wishes.flatMap((wish) =>
      wish.kind === 'order' || covering(wish) !== wish ? [] : this.#refined({ wish, root: wish }),
    );

    for (let round = 0; round < ENABLING_ROUNDS; round++) {
      const enabled = this.#make((proposer, wish) => (wish.kind === 'add' ? proposer.enabling(wish) : undefined), true);
      if (!enabled) break;
    }
    this.#make((proposer, wish) => proposer.copy(wish), false);
    this.#editValues();
    for (const wish of new Set(wishes)) if (wish.kind === 'order') this.#order(wish);
    this.#keepOrderOf(wishes);
    for (const wish of wishes) {
      const reason = this.failures.get(covering(wish));
      if (reason !== undefined) this.failures.set(wish, reason);
    }
  }

  #proposer(): Proposer {
    return new Proposer(
      this.source,
      this.file,
      this.#open.map(({ wish }) => wish),
    );
  }

  /** Where order matters between different names, what was written must stand as its model does among the rest. */
  #keepOrderOf(wishes: readonly Wish[]): void {
    const { origin } = this.file;
    if (!origin.program?.order && !origin.syntax.order) return;
    const written = new Map(
      wishes.flatMap((wish) => (wish.kind !== 'order' && wish.model ? [[slotId(wish.model), wish] as const] : [])),
    );
    if (written.size === 0) return;
    for (const { entries } of reorderingsIn(origin, new Pairing(this.file, this.source).delta())) {
      const causes = entries.flatMap((entry) =>
        slotKey(entry) === undefined ? [] : (written.get(slotId(entry)) ?? []),
      );
      if (causes.length > 0) this.#order({ kind: 'order', models: entries }, causes[0]);
    }
  }

  /**
   * If the file has by now got the entry that a wish was to add, splits the wish into one for each remaining
   * difference.
   */
  #refined(task: Task): Task[] {
    const { wish, root } = task;
    if (wish.kind !== 'add' || wish.keys.length === 0) return [task];
    const [nearest, missing] = this.file.tree.descend([...wish.target.path, ...wish.keys]);
    if (missing.length > 0)
      return [nearest.kind === 'map' ? { wish: { ...wish, target: nearest, keys: missing as string[] }, root } : task];
    if (wish.joins) return [task];
    return discrepanciesIn(new Pairing(this.file, this.source).delta(nearest, wish.model)).map(
      ({ before, after, within }) => ({
        wish: before ? { kind: 'change', model: after, target: before } : wishToAdd(after!, within!.before),
        root,
      }),
    );
  }

  /** Goes on with the next version of the file, in which the open wishes find their targets again. */
  #advance(next: ConfigFile, open: readonly Task[]): void {
    const pairing = new Pairing(this.file, next, { strict: false });
    this.file = next;
    this.#open = open.flatMap(({ wish, root }) => {
      const target = pairing.counterpart(wish.target);
      if (!target && wish.model) this.failures.set(root, 'Its place was taken away by another change.');
      return target ? this.#refined({ wish: { ...wish, target }, root }) : [];
    });
  }

  /**
   * Writes the proposals for the open wishes, and tells whether any worked. With `prepares`, their wishes stay open
   * because the value may still differ, except those that add an item to a list.
   */
  #make(propose: (proposer: Proposer, wish: Task['wish']) => Proposal | undefined, prepares: boolean): boolean {
    const proposer = this.#proposer();
    // New lines that go to one place stand there in the order of their proposals.
    const startOf = ({ wish }: Task): number => wish.model?.place.from ?? 0;
    const inOrder = this.#open.toSorted((a, b) => startOf(a) - startOf(b));
    const proposals = inOrder.flatMap((task) => {
      const proposal = propose(proposer, task.wish);
      return proposal ? { ...proposal, task } : [];
    });
    const { file, made } = tryProposals(this.file, proposals);
    const done = new Set(made.map(({ task }) => task).filter(({ wish }) => !prepares || (wish as WishToAdd).joins));
    if (made.length > 0)
      this.#advance(
        file,
        this.#open.filter((task) => !done.has(task)),
      );
    return made.length > 0;
  }

  /** All at once if that works, and else one by one, so that a refusal costs only its own wish. */
  #editValues(): void {
    if (this.#open.length === 0) return;
    const proposer = this.#proposer();
    const edits = this.#open.map(({ wish }) => proposer.edit(wish));
    const sharesPath =
      new Set(edits.filter(({ op }) => op === 'set').map(({ path }) => JSON.stringify(path))).size <
      edits.filter(({ op }) => op === 'set').length;
    // Through an alias, an edit also shows elsewhere, which a whole value cannot say.
    const together = !sharesPath && (this.file.tree.top.node.links === 0 || edits.length > 200);
    if (
      together &&
      this.#attempt(() => this.#advance(this.file.update(valueAfterEdits(this.file, edits)), [])) === undefined
    )
      return;
    while (this.#open.length > 0) {
      const [{ wish, root }, ...rest] = this.#open as [Task, ...Task[]];
      const refusal = this.#attempt(() => this.#advance(this.file.apply(this.#proposer().edit(wish)), rest));
      if (refusal === undefined) continue;
      this.failures.set(root, refusal);
      this.#open = rest;
    }
  }

  #order(wish: WishToOrder, blamed: Wish = wish): void {
    const pairing = new Pairing(this.source, this.file);
    const entries = wish.models.flatMap((model) => pairing.counterpart(model) ?? []);
    const refusal = this.#attempt(() => (this.file = reorderEntries(this.file, entries).file));
    if (refusal !== undefined) this.failures.set(blamed, refusal);
  }

  /** The reason, if the work is refused. */
  #attempt(work: () => void): string | undefined {
    try {
      work();
      return undefined;
    } catch (error) {
      if (error instanceof EditError) return error.message;
      throw error;
    }
  }
}

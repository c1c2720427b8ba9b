import type { ConfigFile, Entry } from '../document/index.js';
import type { Path } from '../tree/index.js';

/** The settings that a file has, live or commented out. They are listed when first asked for. */
export class Mentions {
  #entries: readonly Entry[] | undefined;
  #disabled: Set<string> | undefined;

  constructor(readonly file: ConfigFile) {}

  /** The same for all spellings of a setting's name, and for all its twins. */
  nameOf(path: Path): string {
    const { fold } = this.file.syntax;
    return JSON.stringify(path.flatMap((step) => (typeof step === 'string' ? (fold?.(step) ?? step) : [])));
  }

  get entries(): readonly Entry[] {
    return (this.#entries ??= this.file.entries());
  }

  has(path: Path): boolean {
    if (this.file.tree.find(path)) return true;
    const { disabled, listing } = this.file;
    this.#disabled ??= new Set(
      disabled.flatMap((whole) => [whole, ...listing.partsOf(whole)].map((each) => this.nameOf(each.path))),
    );
    return this.#disabled.has(this.nameOf(path));
  }
}

import { type Disabled, findDisabled } from '../comments/index.js';
import { blameTemplates, type Source, type Syntax } from '../syntax/index.js';
import { applyChanges, canHold, type Change, damageOf, encode } from '../text/index.js';
import { type Edit, EditError, locate, type Node, type Path, type Problem, Tree, type Value } from '../tree/index.js';
import type { Document, Entry, Input } from './document.js';
import { encodingFindings, unencodable } from './encoding-findings.js';
import { entriesOf } from './entries.js';
import { findingsOf } from './findings.js';
import { Listing } from './members.js';
import type { Origin } from './origin.js';
import { blamePasted } from './pasted.js';
import { onlyValueChanged, parseAgain, parseAll } from './reparse.js';
import { applyEdit, updateValue } from './revise.js';

/** The `Document` of the public contract, with the tree and the other things that only this package may rely on. */
export class ConfigFile implements Document, Source {
  readonly tree: Tree;
  #listing: Listing | undefined;
  #problems: readonly Problem[] | undefined;
  #disabled: readonly Disabled[] | undefined;

  constructor(
    readonly origin: Origin,
    readonly text: string,
    root: Node = parseAll(origin.syntax, text),
    /** The same object for versions that differ only in the text of scalar values: same keys, order and comments. */
    readonly shape: object = {},
  ) {
    this.tree = new Tree(root, origin.syntax);
  }

  get format(): Origin['format'] {
    return this.origin.format;
  }

  get program(): string | undefined {
    return this.origin.program?.id;
  }

  get certain(): boolean {
    return this.origin.certain;
  }

  get syntax(): Syntax {
    return this.origin.syntax;
  }

  /** False where the parser gave no tree at all. */
  get readable(): boolean {
    return this.tree.top.node.kind !== 'unread';
  }

  get value(): Value {
    return this.tree.root.toValue();
  }

  get problems(): readonly Problem[] {
    return (this.#problems ??= locate(
      this.text,
      blameTemplates(this.text, findingsOf(this))
        .map((finding) => blamePasted(this.text, finding))
        .concat(this.format === 'text' ? [] : encodingFindings(this.text, this.origin.encoding)),
    ));
  }

  get disabled(): readonly Disabled[] {
    return (this.#disabled ??= findDisabled(this));
  }

  get listing(): Listing {
    return (this.#listing ??= new Listing(this));
  }

  get(path: Path): Value | undefined {
    if (!Array.isArray(path)) throw new TypeError('A path is a list of keys and indexes.');
    const [slot, missing] = this.tree.descend(path);
    const isText = slot.kind === 'scalar' && missing.length === 1 && missing[0] === this.syntax.textKey;
    return missing.length === 0 || isText ? slot.toValue() : undefined;
  }

  entries(): Entry[] {
    return this.readable ? entriesOf(this, this.listing) : [];
  }

  canEncode(text: string): boolean {
    return canHold(this.origin.encoding.charset, text);
  }

  apply(edit: Edit<Input>): ConfigFile {
    // Planning checks the value.
    return applyEdit<ConfigFile>(this, edit as Edit).file;
  }

  update(value: Input): ConfigFile {
    return updateValue<ConfigFile>(this, value).file;
  }

  change(changes: readonly Change[]): ConfigFile {
    return this.changeLocally(changes) ?? new ConfigFile(this.origin, applyChanges(this.text, changes));
  }

  /** Like `change`, but undefined where that would have to parse the whole text. */
  changeLocally(changes: readonly Change[]): ConfigFile | undefined {
    if (changes.length === 0) return this;
    const [text, damage, { top }] = [applyChanges(this.text, changes), damageOf(changes), this.tree];
    const root = parseAgain(this.syntax, top, text, damage);
    return root && new ConfigFile(this.origin, text, root, onlyValueChanged(top, root, damage) ? this.shape : {});
  }

  bytes(): Uint8Array {
    const { encoding } = this.origin;
    const lost = unencodable(this.text, encoding.charset);
    if (lost) throw new EditError('unencodable', `Line ${locate(this.text, [lost])[0]!.line}: ${lost.message}`);
    return encode(this.text, encoding);
  }
}

// Finding sections and fields by name, and collecting what is wrong with them. Specs and readers share this.
import { ConfigFile, type Document, winnerAmong } from '../document/index.js';
import { nearest } from '../optics/index.js';
import { startOf } from '../syntax/index.js';
import { positionsIn } from '../text/index.js';
import type { Slot } from '../tree/index.js';
import { type Codec, nativeTypeOf } from './codecs.js';
import { SpecError, type SpecProblem } from './error.js';
import { fromData } from './native.js';

type Complaint = Omit<SpecProblem, 'line'> & { readonly at: number };

export function asConfigFile(document: Document): ConfigFile {
  if (document instanceof ConfigFile) return document;
  throw new TypeError('This needs a document from `open`. Its result must be awaited.');
}

/** One section of a file, or its top level. A section that is written in parts has several slots. */
export class SectionScope {
  #byLetters: Map<string, Slot[]> | undefined;

  constructor(
    readonly file: ConfigFile,
    readonly slots: readonly Slot[] = [file.tree.root],
    private readonly unknown: 'keep' | 'reject' = 'keep',
    readonly names: readonly string[] = [],
    private readonly complaints: Complaint[] = [],
  ) {}

  /** The members that a name means. A program that ignores letter case is taken to ignore blanks too. */
  members(name: string): Slot[] {
    const { fold, textKey } = this.file.syntax;
    if (!fold)
      return this.slots.flatMap((slot) => (slot.kind === 'scalar' && name === textKey ? slot : (slot.get(name) ?? [])));
    const words = (each: string): string => fold(each).trim().replace(/\s+/g, ' ');
    const letters = (each: string): string => words(each).replaceAll(' ', '');
    if (!this.#byLetters) {
      const index = (this.#byLetters = new Map<string, Slot[]>());
      for (const member of this.slots.flatMap((slot) => (slot.kind === 'map' ? slot.children() : []))) {
        const key = letters(String(member.step));
        if (!index.get(key)?.push(member)) index.set(key, [member]);
      }
    }
    // Between the words of a header blanks matter: `Host a b` is not `Host ab`.
    return (this.#byLetters.get(letters(name)) ?? []).filter(
      ({ place, step }) => place.node.kind !== 'map' || words(String(step)) === words(name),
    );
  }

  /** Every entry of that name. Where a format has types, a null is no entry. */
  entries(name: string): Slot[] {
    return this.members(name)
      .flatMap((member) => member.occurrences())
      .filter((entry) => !this.#isNull(entry))
      .sort((a, b) => a.place.from - b.place.from);
  }

  /** The entry of that name that the file's program uses. */
  entry(name: string): Slot | undefined {
    const entries = this.entries(name);
    return entries.length > 1 && this.#winner(entries[0]!) === 'first' ? entries[0] : entries.at(-1);
  }

  /** The lists of that name, each with its items; without a name, this scope itself as a list. */
  lists(name: string | undefined): { list: Slot; items: Slot[] }[] {
    return (name === undefined ? this.slots : this.members(name))
      .filter((list) => !this.#isNull(list))
      .map((list) => ({ list, items: list.kind === 'list' ? list.items() : [list] }));
  }

  /** Undefined if the field is absent or bad. Only the latter is reported. */
  field<T>(key: string, codec: Codec<T>): T | undefined {
    const [first, second] = this.entries(key);
    if (first && second && nativeTypeOf(codec).type === 'list' && !this.#winner(first))
      this.report('bad-value', key, `must be ${codec.expected}, in one entry`, second);
    const entry = second ? this.entry(key) : first;
    return entry && this.decode(key, entry, codec);
  }

  requiredField<T>(key: string, codec: Codec<T>): T | undefined {
    if (!this.entry(key)) this.report('missing-field', key, 'is missing');
    return this.field(key, codec);
  }

  decode<T>(key: string, entry: Slot, codec: Codec<T>): T | undefined {
    const value = fromData(this.file, entry, codec);
    // The value is not quoted, because it may be a secret and the message may be logged.
    if (value === undefined) this.report('bad-value', key, `must be ${codec.expected}`, entry);
    return value;
  }

  section(name: string): SectionScope | undefined {
    const entries = this.entries(name);
    return entries.length > 0 ? this.enter(name, entries) : undefined;
  }

  requiredSection(name: string): SectionScope | undefined {
    const section = this.section(name);
    if (!section) this.#complain('missing-section', [...this.names, name], undefined, 'is missing');
    return section;
  }

  /** These entries as one section. Undefined, and reported, if any of them is something else. */
  enter(name: string | undefined, entries: readonly Slot[]): SectionScope | undefined {
    const names = name === undefined ? this.names : [...this.names, name];
    const { textKey } = this.file.syntax;
    const stray = entries.find(({ kind }) => kind !== 'map' && !(kind === 'scalar' && textKey));
    if (stray) this.#complain('bad-section', names, undefined, 'must hold fields', stray);
    return stray ? undefined : new SectionScope(this.file, entries, this.unknown, names, this.complaints);
  }

  /** Where unknown fields are rejected, reports each member that none of the names means. */
  expectOnly(names: readonly string[]): void {
    if (this.unknown === 'keep') return;
    const known = new Set(names.flatMap((name) => this.members(name)).map(({ step }) => step));
    for (const member of this.slots.flatMap((slot) => (slot.kind === 'map' ? slot.children() : []))) {
      if (known.has(member.step)) continue;
      const near = nearest(String(member.step), names);
      const hint = near === undefined ? '' : `; the nearest known name is "${near}"`;
      this.report('unknown-field', String(member.step), `is not known${hint}`, member);
    }
  }

  report(code: string, key: string, complaint: string, where?: Slot): void {
    this.#complain(code, this.names, key, complaint, where);
  }

  /** Throws a `SpecError` with all that was reported in this file, if anything was. */
  throwIfReported(only: (code: string) => boolean = () => true): void {
    const { file } = this;
    const syntax = file.problems
      .filter(({ severity }) => severity === 'error')
      .map(({ code, message, from }) => ({ code, message, section: this.#sectionAt(from), key: undefined, at: from }));
    const all: Complaint[] = [...syntax, ...(file.readable ? this.complaints : [])].filter(({ code }) => only(code));
    if (all.length === 0) return;
    const positionOf = positionsIn(file.text);
    throw new SpecError(
      all.sort((a, b) => a.at - b.at).map(({ at, ...problem }) => ({ ...problem, line: positionOf(at).line })),
    );
  }

  #complain(code: string, names: readonly string[], key: string | undefined, complaint: string, where?: Slot): void {
    const section = names.join('.') || undefined;
    const inSection = section === undefined ? '' : ` in "${section}"`;
    const subject = key !== undefined ? `"${key}"${inSection}` : section ? `The section "${section}"` : 'Each row';
    const { place } = where ?? this.slots[0]!;
    const at = place.parent ? startOf(this.file.text, place) : 0;
    this.complaints.push({ code, message: `${subject} ${complaint}.`, section, key, at });
  }

  #sectionAt(at: number): string | undefined {
    const names: string[] = [];
    for (let place = this.file.tree.top.childBefore(at); place && at < place.to; place = place.childBefore(at)) {
      if (place.node.kind === 'map' && place.node.key !== undefined) names.push(place.node.key);
    }
    return names.join('.') || undefined;
  }

  #winner({ place }: Slot): string | undefined {
    return place.parent && winnerAmong(this.file.origin, place.node, place.parent.node);
  }

  #isNull(slot: Slot): boolean {
    return this.file.syntax.leaves === 'typed' && slot.kind === 'scalar' && slot.toValue() === null;
  }
}

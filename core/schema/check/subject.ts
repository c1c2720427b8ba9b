import * as codecs from '../../spec/index.js';
import type { Source } from '../../syntax/index.js';
import {
  type Fold,
  isScalar,
  makeNode,
  type Node,
  type Scalar,
  type Slot,
  type Step,
  Tree,
  type Value,
} from '../../tree/index.js';
import type { ValueType } from '../guide/guide.js';
import { kindName } from '../rules/kinds.js';

export type ValueSyntax = Pick<Source['syntax'], 'leaves' | 'textKey' | 'repeats' | 'fold'>;

/** The narrowest first, because every text is also a string. */
const READINGS: readonly ValueType[] = ['integer', 'number', 'boolean', 'null', 'string', 'object', 'array'];
const commaList = codecs.list(codecs.text);

/** A value of the file as a schema sees it. In a format of strings, one entry can be seen as several types. */
export class Subject {
  #children: readonly Subject[] | undefined;
  #readings: Map<ValueType, Subject | undefined> | undefined;
  #members: Map<string, Subject | undefined> | undefined;
  /** The entry as it is written, where this is a reading of it. */
  readonly written: Subject;

  private constructor(
    readonly syntax: ValueSyntax,
    /** Where its mistakes are shown. */
    readonly slot: Slot,
    readonly step: Step | undefined = slot.step,
    readonly kind = slot.kind,
    readonly scalar: Scalar = kind === 'scalar' ? (slot.toValue() as Scalar) : null,
    written?: Subject,
  ) {
    this.written = written ?? this;
  }

  static at(syntax: ValueSyntax, slot: Slot): Subject {
    return new Subject(syntax, slot);
  }

  /** A value that is in no file. */
  static of(syntax: ValueSyntax, value: Value): Subject {
    return new Subject(syntax, new Tree(nodeOf(value), syntax).root);
  }

  get fold(): Fold | undefined {
    return this.syntax.fold;
  }

  /** Whether this is a leaf of a format that has no types of its own. */
  get untyped(): boolean {
    return this.syntax.leaves === 'text' && this.written.kind === 'scalar';
  }

  /** Whether the program makes this value from what is written, as for YAML's `!Ref`. A document's tag only names its class. */
  get computed(): boolean {
    const { parent, sources } = this.slot;
    return !!parent && !parent.place.node.traits.documents && sources[0]!.node.traits.tag !== undefined;
  }

  /** Where this is a Kubernetes object, its `kindName`. */
  get objectKind(): string | undefined {
    const [apiVersion, kind] = [this.member('apiVersion')?.scalar, this.member('kind')?.scalar];
    return typeof apiVersion === 'string' && typeof kind === 'string' ? kindName(apiVersion, kind) : undefined;
  }

  get type(): ValueType {
    const { kind, scalar } = this;
    if (kind !== 'scalar') return kind === 'map' ? 'object' : 'array';
    if (typeof scalar === 'bigint' || Number.isInteger(scalar)) return 'integer';
    return scalar === null ? 'null' : (typeof scalar as ValueType);
  }

  /** About how many children it has, without making them. */
  get breadth(): number {
    return this.slot.sources.reduce((sum, { node }) => sum + Math.max(1, node.children.length), 0);
  }

  get children(): readonly Subject[] {
    return (this.#children ??= this.slot.children().map((slot) => new Subject(this.syntax, slot)));
  }

  member(key: string): Subject | undefined {
    if (this.kind !== 'map') return undefined;
    if (this.written !== this) return this.children.find(({ step }) => step === key);
    const members = (this.#members ??= new Map());
    if (!members.has(key)) {
      const slot = this.slot.get(key);
      members.set(key, slot && new Subject(this.syntax, slot));
    }
    return members.get(key);
  }

  item(index: number): Subject | undefined {
    if (this.kind !== 'list') return undefined;
    if (this.#children) return this.#children[index];
    const slot = this.slot.get(index);
    return slot && new Subject(this.syntax, slot);
  }

  toValue(): Value {
    if (this.kind === 'scalar') return this.scalar;
    if (this.written === this) return this.slot.toValue();
    const entries = this.children.map((child) => [child.step!, child.toValue()] as const);
    return this.kind === 'map' ? Object.fromEntries(entries) : entries.map(([, item]) => item);
  }

  /** This value as one of the types, if it is one or can be read as one. */
  as(types: readonly ValueType[]): Subject | undefined {
    const { written } = this;
    const { type } = written;
    const fits = types.includes(type) || (type === 'integer' && types.includes('number'));
    if (fits && type !== 'string') return written;
    const readings = (written.#readings ??= new Map());
    for (const wanted of READINGS) {
      if (!types.includes(wanted)) continue;
      if (!readings.has(wanted)) readings.set(wanted, wanted === type ? written : written.#read(wanted));
      if (readings.get(wanted)) return readings.get(wanted);
    }
    return undefined;
  }

  /** The other way to read one text as a list: with commas between its items. */
  commaSeparated(): Subject | undefined {
    const { scalar } = this.written;
    const items = this.untyped && this.kind === 'list' && typeof scalar === 'string' && commaList.get(scalar);
    if (!items || items.length === 1) return undefined;
    const pieces = items.map((item, i) => this.#part(i, item));
    return this.written.#collection('list', pieces);
  }

  #read(type: ValueType): Subject | undefined {
    const { syntax, slot, step, scalar, kind } = this;
    // A file with nothing in it is where a map begins.
    if (
      type === 'object' &&
      this.type === 'null' &&
      !slot.parent &&
      slot.place.node.valueFrom === slot.place.node.valueTo
    )
      return this.#collection('map', []);
    if (type === 'array' && slot.repeatable && typeof step === 'string')
      return this.#collection('list', [new Subject(syntax, slot, 0, kind, scalar)]);
    if (!this.untyped) return undefined;
    if (type === 'object')
      return syntax.textKey ? this.#collection('map', scalar ? [this.#part(syntax.textKey, scalar)] : []) : undefined;
    const read = readText(scalar, type);
    return read === undefined ? undefined : new Subject(syntax, slot, step, kind, read, this);
  }

  #part(step: Step, text: Scalar): Subject {
    return new Subject({ ...this.syntax, textKey: undefined }, this.slot, step, 'scalar', text);
  }

  #collection(kind: 'map' | 'list', children: readonly Subject[]): Subject {
    const reading = new Subject(this.syntax, this.slot, this.step, kind, null, this);
    reading.#children = children;
    return reading;
  }
}

function readText(text: Scalar, type: ValueType): Scalar | undefined {
  // A key with no value is a flag that is on, or else an empty text.
  if (text === null) return type === 'boolean' ? true : type === 'string' ? '' : undefined;
  const spelling = String(text);
  if (type === 'integer')
    return codecs.integer.get(spelling) ?? (/^-?\d{16,40}$/.test(spelling) ? BigInt(spelling) : undefined);
  if (type === 'number' || type === 'boolean') return codecs[type].get(spelling);
  if (type === 'null') return spelling === '' ? null : undefined;
  return type === 'string' ? spelling : undefined;
}

function nodeOf(value: Value, key?: string): Node {
  if (isScalar(value)) return makeNode({ kind: 'scalar', from: 0, to: 1, key, value });
  const list = Array.isArray(value);
  const children = Object.entries(value).map(([name, child]) => nodeOf(child, list ? undefined : name));
  return makeNode({ kind: list ? 'list' : 'map', from: 0, to: 1, key, children, starts: children.map(() => 0) });
}

/** What a schema applies to: the file's value, or each of its documents. */
export function documentsOf({ syntax, tree }: Source): readonly Subject[] {
  const root = Subject.at(syntax, tree.root);
  return tree.top.node.traits.documents ? root.children.filter(({ type }) => type !== 'null') : [root];
}

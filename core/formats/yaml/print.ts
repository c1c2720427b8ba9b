// New values, in the manner of the file round them.
import type { Source } from '../../syntax/index.js';
import { cannotHold, isScalar, type Place, type Value } from '../../tree/index.js';
import { canEndBlock, printBlockScalar, type Printed } from './block-scalar.js';
import { type Indentation, indentationAround } from './indentation.js';
import { type ScalarContext, spellYamlKey, spellYamlScalar } from './spelling.js';

/** Where a value goes: in a block entry that starts at `column`, in a flow collection, or alone in a document. */
export interface ValuePosition {
  readonly after: 'key' | 'dash' | 'flow' | 'marker';
  /** Whether a collection may begin on the line of the dash. An anchor or a tag there would go to its first key. */
  readonly compact?: boolean;
  readonly column: number;
}

/** Readers look no further than this for the colon after a key. */
const LONGEST_KEY = 1024;

export const inline = (head: string): Printed => ({ head, below: [] });
export const spaces = (count: number): string => ' '.repeat(Math.max(0, count));

export class YamlPrinter {
  #indentation: Indentation | undefined;

  /** `end` is on the line below which new lines will stand. */
  constructor(
    readonly source: Source,
    readonly near: Place,
    readonly end: number,
  ) {}

  get indentation(): Indentation {
    return (this.#indentation ??= indentationAround(this.source.text, this.near));
  }

  #context(flow: boolean): ScalarContext {
    return { flow, quote: this.indentation.quote, canEncode: (text) => this.source.canEncode(text) };
  }

  key(key: string, like: string, flow: boolean): string {
    const spelled = spellYamlKey(key, like, this.#context(flow));
    return spelled.length < LONGEST_KEY ? spelled : cannotHold('A YAML key cannot be longer than 1,024 characters.');
  }

  /** A value on one line. `like` is the text that it replaces. */
  line(value: Value, flow: boolean, like = ''): string {
    if (isScalar(value)) return spellYamlScalar(value, like, this.#context(flow));
    if (Array.isArray(value)) return `[${value.map((item) => this.line(item, true, like)).join(', ')}]`;
    const pairs = Object.entries(value).map(
      ([key, held]) =>
        `${this.key(key, like.startsWith('"') && flow ? like : '', true)}: ${this.line(held, true, like)}`,
    );
    return `{${pairs.join(', ')}}`;
  }

  value(value: Value, position: ValuePosition, like = ''): Printed {
    if (position.after === 'flow') return inline(this.line(value, true, like));
    if (isScalar(value)) {
      const wantsBlock = typeof value === 'string' && value.includes('\n') && !like.startsWith('"');
      return (wantsBlock && this.block(value, position)) || inline(this.line(value, false, like));
    }
    const keyed = !Array.isArray(value);
    const indent = this.indentFor(keyed ? 'map' : 'list', position);
    const lines = Object.entries(value).flatMap(([key, held]) => {
      const lead = keyed ? `${this.key(key, '', false)}: ` : this.indentation.dash;
      return entryLines(
        indent,
        lead,
        this.value(held, { after: keyed ? 'key' : 'dash', compact: !keyed, column: indent }),
      );
    });
    return lines.length > 0 ? blockValue(lines, position) : inline(keyed ? '{}' : '[]');
  }

  /** The column for the entries of a block collection in this position. */
  indentFor(kind: 'map' | 'list', { after, column }: ValuePosition): number {
    const { mapStep, listStep, dash } = this.indentation;
    if (after === 'marker') return 0;
    return column + (after === 'dash' ? dash.length : kind === 'map' ? mapStep : listStep);
  }

  /** Text as a block scalar, if one can hold it here. */
  block(
    text: string,
    position: ValuePosition,
    folded = false,
    indent = this.indentFor('map', position) || 2,
  ): Printed | undefined {
    const printed = this.source.canEncode(text) ? printBlockScalar(text, folded, position.column, indent) : undefined;
    return printed && canEndBlock(this.source.text, this.end, indent, printed) ? printed : undefined;
  }
}

/** The lines of a block collection as a value. In a compact position, the first stands beside the dash. */
export const blockValue = (lines: readonly string[], { compact }: ValuePosition): Printed =>
  compact ? { head: lines[0]!.trimStart(), below: lines.slice(1) } : { head: '', below: lines };

/** `lead` is a dash or a key with its colon, and the blanks after it. */
export function entryLines(indent: number, lead: string, { head, below }: Printed): string[] {
  return [spaces(indent) + (head === '' ? lead.trimEnd() : lead + head), ...below];
}

/** A value that has no key or dash before it. */
export const printedText = ({ head, below }: Printed): string => (head === '' ? below : [head, ...below]).join('\n');

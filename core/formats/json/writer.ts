import {
  commaAfter,
  insertBetweenCommas,
  moveBetweenCommas,
  removeAllBetweenCommas,
  type Source,
  type Writer,
} from '../../syntax/index.js';
import { eolAt, indentAt, insertion, isBreak, replacement, startsLine, withEol } from '../../text/index.js';
import { childrenNamed, EditError, isScalar, type Place, type Scalar, type Value } from '../../tree/index.js';

/** How JSON or one of its relatives spells the smallest parts. `like` is the text being replaced, or a neighbour's. */
export interface JsonSpelling {
  scalar(value: Scalar, like: string, source: Source): string;
  key(key: string, like: string, source: Source): string;
}

/** One level of indent, from the first indented line. Undefined for a file on one line. */
function indentUnit({ text, tree }: Source): string | undefined {
  const first = tree.top.child(0);
  if (!first) return '  ';
  return startsLine(text, first.from) ? indentAt(text, first.from) || '  ' : /[\r\n]([ \t]+)\S/.exec(text)?.[1];
}

/** An entry with the earlier ones of its name, which would come to light if it alone went. */
export function twinsOf(place: Place): Place[] {
  const { node, parent } = place;
  return node.key === undefined ? [place] : childrenNamed(parent!.node, node.key).map((i) => parent!.child(i)!);
}

export function requireSingle(place: Place): void {
  if (twinsOf(place).length > 1)
    throw new EditError(
      'repeated-key',
      `"${place.node.key}" is set more than once. Delete the spare ones in the text first.`,
    );
}

export function jsonWriter(spelling: JsonSpelling): Writer {
  /** Prints values like `model`, an entry nearby. Without an indent, they stay on one line. */
  function printerFor(source: Source, model: Place | undefined) {
    const { text } = source;
    const slice = (from: number, to: number): string => text.slice(from, to);
    const keyed = model?.node.key === undefined ? undefined : model;
    const likeKey = keyed ? slice(keyed.keySpan.from, keyed.keySpan.to) : '';
    const between = keyed ? slice(keyed.keySpan.to, keyed.valueSpan.from) : '';
    const colon = /^ ?: ?$/.test(between) ? between : ': ';
    const likeString = typeof model?.node.value === 'string' ? slice(model.valueSpan.from, model.valueSpan.to) : '';
    const unit = indentUnit(source);
    const last = source.tree.top.lastChild;
    const trailing = last && commaAfter(source, last) !== undefined ? ',' : '';

    const entry = (key: string | undefined, held: Value, indent: string | undefined): string =>
      (key === undefined ? '' : spelling.key(key, likeKey, source) + colon) + value(held, indent);

    function value(held: Value, indent: string | undefined): string {
      if (isScalar(held)) return spelling.scalar(held, likeString, source);
      const [open, close] = Array.isArray(held) ? '[]' : '{}';
      const inner = indent === undefined || unit === undefined ? undefined : indent + unit;
      const entries = Object.entries(held).map(([key, child]) =>
        entry(Array.isArray(held) ? undefined : key, child, inner),
      );
      if (inner === undefined || entries.length === 0) return open + entries.join(colon === ':' ? ',' : ', ') + close;
      return `${open}\n${inner}${entries.join(`,\n${inner}`)}${trailing}\n${indent}${close}`;
    }
    return { entry, value, unit };
  }

  function addEntry(source: Source, parent: Place, index: number, key: string | undefined, value: Value) {
    const { entry, unit } = printerFor(source, parent.child(index - 1) ?? parent.child(0) ?? parent);
    const ownLines = startsLine(source.text, parent.from) && (key !== undefined || !isScalar(value));
    return insertBetweenCommas(
      source,
      parent,
      index,
      (indent) => entry(key, value, indent),
      ownLines ? unit : undefined,
    );
  }

  return {
    replace(source, { place }, value) {
      const { text } = source;
      const span = place.valueSpan;
      const indent = startsLine(text, place.from) ? indentAt(text, place.from) : undefined;
      const printed = isScalar(value)
        ? spelling.scalar(value, text.slice(span.from, span.to), source)
        : printerFor(source, place).value(value, indent);
      if (span.from < span.to) return [replacement(span, withEol(printed, eolAt(text, span.from)))];
      // The file has no value yet, and may end in a comment.
      const lead = text === '' || isBreak(text.at(-1)) ? '' : '\n';
      return [insertion(text.length, withEol(lead + printed + (lead ? '' : '\n'), eolAt(text, 0)))];
    },
    add: (source, { place }, key, value) => addEntry(source, place, place.node.children.length, key, value),
    insert: (source, { place }, index, value) => addEntry(source, place, index, undefined, value),
    remove: (source, { place }) => removeAllBetweenCommas(source, twinsOf(place)),
    rename: (source, { place }, key) =>
      twinsOf(place).map(({ keySpan }) =>
        replacement(keySpan, spelling.key(key, source.text.slice(keySpan.from, keySpan.to), source)),
      ),
    move: (source, slot, target) => {
      requireSingle(slot.place);
      // A repeated key has the position of its first entry.
      return moveBetweenCommas(source, slot.place, twinsOf(target.place)[0]!);
    },
  };
}

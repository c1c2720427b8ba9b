// Lets YAML, JSON and other formats with a parser of their own read templates. If tags keep a text from parsing, it is
// parsed again with them masked. Lines of tags then become code, and values with tags are shown as written.
import { replacement, type Span } from '../text/index.js';
import {
  type Finding,
  isCollection,
  lastAtOrBefore,
  makeNode,
  type Node,
  Place,
  type Slot,
  type Value,
} from '../tree/index.js';
import type { Source, Syntax, Writer } from './syntax.js';
import { branchAt, guardConditions, guardDisabling, isControl, refuseInTemplate } from './template-guards.js';
import { type Masked, maskTags } from './template-mask.js';
import { TAG_START, TEMPLATE_CODE, TEMPLATE_TAG } from './template.js';

/** A tag that could not as well be two opening braces of the format. */
const SURE_TAG = /(?<!\$)\{\{(?:(?! = )[^{}]){0,400}?(?:\}\}|:=)|\{%|<%|#% |#\{ /;
const CODE = { expression: true };

const isTemplate = ({ findings }: Node): boolean =>
  findings.some(({ code, severity }) => code === 'template' && severity === 'warning');

/** Finds, among spans in text order, the first that ends after an offset. */
function finderOf(spans: readonly Span[]): (at: number) => number {
  const ends = spans.map(({ to }) => to);
  return (at) => lastAtOrBefore(ends, at) + 1;
}

/** The tree of the masked text, made into that of the file. */
function unmasked(root: Node, text: string, { lines, inline }: Masked, lastWins: boolean): Node {
  const [lineAfter, tagAfter] = [finderOf(lines), finderOf(inline)];
  const hasLine = ({ from, to }: Span): boolean => (lines[lineAfter(from)]?.from ?? Infinity) < to;
  const hasTag = ({ from, to }: Span): boolean => (inline[tagAfter(from)]?.from ?? Infinity) < to;
  const textOf = ({ from, to }: Span): string => text.slice(from, to);
  const unquoted = (span: Span): string => textOf(span).replace(/^(["'])(.*)\1$/, '$2');

  function scalar({ node, valueSpan }: Place): Node {
    const next = lines[lineAfter(valueSpan.to)];
    const isPrinted =
      !node.value &&
      next &&
      /^\s*$/.test(text.slice(valueSpan.to, next.from)) &&
      (node.value === '' || valueSpan.from === valueSpan.to);
    if (isPrinted && !isControl(textOf(next))) return { ...node, traits: { ...node.traits, ...CODE } };
    if (!hasLine(valueSpan) && !hasTag(valueSpan)) return node;
    const written = textOf(valueSpan);
    const isText = !node.traits.expression && !/[\r\n]/.test(written);
    return isText
      ? { ...node, value: unquoted(valueSpan) }
      : { ...node, value: written, traits: { ...node.traits, ...CODE } };
  }

  /** Adds `(branch N)` to a name that several branches of a condition set, so that none of them hides another. */
  function numberedByBranch(members: [Node, number][]): [Node, number][] {
    const last = new Map(members.map(([{ key }, from]) => [key, from]));
    const counts = new Map<string, number>();
    return members.map(([node, from]) => {
      const { key } = node;
      if (key === undefined || last.get(key) === from || !hasLine({ from, to: last.get(key)! })) return [node, from];
      counts.set(key, (counts.get(key) ?? 0) + 1);
      return [{ ...node, key: `${key} (branch ${counts.get(key)})` }, from];
    });
  }

  function collection(place: Place): Node {
    const { node, from, to, valueSpan } = place;
    const members: [Node, number][] = [];
    const addCode = (gap: Span): void => {
      for (let i = lineAfter(gap.from), line; (line = lines[i]) && line.to <= gap.to; i++)
        if (line.from >= gap.from) members.push([makeNode({ kind: 'unread', ...line, traits: CODE }), line.from]);
    };
    let at = place.parent ? valueSpan.from : 0;
    for (const child of place.children) {
      addCode({ from: at, to: child.from });
      members.push([visit(child), child.from]);
      at = child.to;
    }
    addCode({ from: at, to: place.parent ? valueSpan.to : to });
    const all = lastWins ? numberedByBranch(members) : members;
    const made = makeNode({
      kind: node.kind,
      from,
      to,
      children: all.map(([child]) => child),
      starts: all.map(([, start]) => start),
    });
    return { ...node, children: made.children, starts: made.starts, size: made.size };
  }

  function visit(place: Place): Node {
    const { node, keySpan } = place;
    if (node.kind === 'unread' || node.kind === 'alias') return node;
    const read = isCollection(node) ? collection(place) : scalar(place);
    return node.key !== undefined && hasTag(keySpan) ? { ...read, key: unquoted(keySpan) } : read;
  }

  const notes: Finding[] = [
    ...lines.map((line) => ({ ...TEMPLATE_CODE, ...line })),
    ...inline.map((tag) => ({ ...TEMPLATE_TAG, ...tag })),
  ];
  const top = visit(new Place(root));
  return { ...top, findings: top.findings.concat(notes) };
}

const holdsTag = (value: Value): boolean =>
  TAG_START.test(JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? 0 : each), 1));

/** The writer for a template. New text must not become a tag, and a tag is never quoted or escaped. */
function templateWriter(plain: Writer): Writer {
  const writer = guardConditions(plain, 'unread-inside');
  function withoutTags(...values: Value[]): Writer {
    if (values.some(holdsTag)) refuseInTemplate('This file is a template, where that would be taken for a tag.');
    return writer;
  }
  function replace(source: Source, slot: Slot, value: Value) {
    const { node, valueSpan } = slot.place;
    if (node.traits.expression) refuseInTemplate('The template fills this value in.');
    if (node.kind !== 'scalar' || !holdsTag(node.value)) return withoutTags(value).replace(source, slot, value);
    const quote = valueSpan.to - valueSpan.from > String(node.value).length ? source.text[valueSpan.from]! : '';
    if (typeof value === 'string' && holdsTag(value)) return [replacement(valueSpan, quote + value + quote)];
    if (branchAt(source.text, valueSpan.from) !== branchAt(source.text, valueSpan.to))
      refuseInTemplate('This value holds part of a condition, which would be lost.');
    return withoutTags(value).replace(source, slot, value);
  }
  return {
    ...writer,
    replace,
    add: (source, parent, key, value, above) => withoutTags(key, value).add(source, parent, key, value, above),
    insert: (source, list, index, value) => withoutTags(value).insert(source, list, index, value),
    rename: (source, slot, key) => withoutTags(key).rename(source, slot, key),
  };
}

/** A format that also reads its templates. With `indents`, its layout has a meaning and its text needs no quotes. */
export function templated(syntax: Syntax, { indents = false } = {}): Syntax {
  const [{ writer, disabler }, guarded] = [syntax, templateWriter(syntax.writer)];
  const writerFor = ({ tree }: Source): Writer => (isTemplate(tree.top.node) ? guarded : writer);
  return {
    ...syntax,
    parse(text) {
      const plain = syntax.parse(text);
      if (plain.errors === 0 || !SURE_TAG.test(text)) return plain;
      const masked = maskTags(text, indents);
      const root = syntax.parse(masked.text);
      return root.errors < plain.errors ? unmasked(root, text, masked, syntax.repeats === 'last') : plain;
    },
    reparse(text, parent, damage) {
      const { node } = parent.top;
      const splice = isTemplate(node) ? undefined : syntax.reparse?.(text, parent, damage);
      const hasErrors = node.errors > 0 || splice?.nodes.some(({ errors }) => errors > 0);
      return splice && hasErrors && SURE_TAG.test(text) ? undefined : splice;
    },
    writer: {
      ...writer,
      replace: (source, ...rest) => writerFor(source).replace(source, ...rest),
      add: (source, ...rest) => writerFor(source).add(source, ...rest),
      insert: (source, ...rest) => writerFor(source).insert(source, ...rest),
      remove: (source, ...rest) => writerFor(source).remove(source, ...rest),
      rename: (source, ...rest) => writerFor(source).rename(source, ...rest),
      move: (source, ...rest) => writerFor(source).move(source, ...rest),
    },
    ...(disabler && { disabler: guardDisabling(disabler, 'unread-inside') }),
  };
}

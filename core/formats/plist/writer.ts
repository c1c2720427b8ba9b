import {
  addAbove,
  addAtEnd,
  addBelow,
  blockOf,
  joinRemovals,
  moveEntries,
  removeEntry,
  rotateEntries,
  type Source,
  type Writer,
} from '../../syntax/index.js';
import {
  type Change,
  eolAt,
  indentAt,
  insertion,
  lineStart,
  replacement,
  type Span,
  startsLine,
  withEol,
} from '../../text/index.js';
import { cannotHold, isScalar, type Place, type Scalar, spellNumber, type Value } from '../../tree/index.js';
import { requireSingle, twinsOf } from '../json/writer.js';
import { spellContent } from '../xml/spell.js';
import { insideOf } from './parse.js';

const HEAD = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">`;
const TEXTS: Record<string, [RegExp, string]> = {
  date: [/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/, 'a date, such as 2024-12-31T23:59:00Z'],
  data: [/^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?$/, 'data in Base64'],
};

/** The element for a scalar that replaces one in the element `old`. Dates, data and reals keep theirs. */
function elementFor(value: Scalar, old = ''): string {
  if (value === null) cannotHold('A property list has no null.');
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) cannotHold('A property list cannot hold infinity or NaN.');
  if (typeof value === 'bigint') return 'integer';
  if (typeof value === 'number') return old === 'real' || !Number.isSafeInteger(value) ? 'real' : 'integer';
  const [pattern, what] = TEXTS[old] ?? [];
  if (pattern?.test(value) === false) cannotHold(`This value must be ${what}.`);
  return pattern ? old : 'string';
}

const contentOf = (source: Source, value: Scalar, like = ''): string =>
  typeof value === 'number' || typeof value === 'bigint' ? spellNumber(value, like) : spellContent(value, like, source);

const unitOf = ({ text }: Source): string => /[\r\n](\t| {1,8})</.exec(text)?.[1] ?? '\t';

/** Without an indent, it stays on one line. */
function printValue(source: Source, value: Value, indent: string | undefined, old?: string): string {
  if (isScalar(value)) {
    const name = elementFor(value, old);
    return typeof value === 'boolean' ? `<${name}/>` : `<${name}>${contentOf(source, value)}</${name}>`;
  }
  const name = Array.isArray(value) ? 'array' : 'dict';
  const inner = indent === undefined ? undefined : indent + unitOf(source);
  const members = Object.entries(value).map(
    ([key, held]) => breakTo(inner) + printMember(source, name === 'dict' ? key : undefined, held, inner),
  );
  return members.length === 0 ? `<${name}/>` : `<${name}>${members.join('')}${breakTo(indent)}</${name}>`;
}

const breakTo = (indent: string | undefined): string => (indent === undefined ? '' : `\n${indent}`);

const printMember = (
  source: Source,
  key: string | undefined,
  value: Value,
  indent: string | undefined,
  between = breakTo(indent),
): string =>
  (key === undefined ? '' : `<key>${spellContent(key, '', source)}</key>${between}`) +
  printValue(source, value, indent);

const changeTo = (text: string, span: Span, lines: string): Change =>
  replacement(span, withEol(lines, eolAt(text, span.from)));

function addMember(
  source: Source,
  parent: Place,
  next: Place | undefined,
  key: string | undefined,
  value: Value,
): Change {
  const { text } = source;
  const neighbour = next ?? parent.lastChild;
  if (neighbour) {
    const lines = blockOf(source, neighbour);
    const at = next?.from ?? neighbour.to;
    if (!lines) return changeTo(text, { from: at, to: at }, printMember(source, key, value, undefined));
    const indent = indentAt(text, neighbour.from);
    // Some files have each value on the line of its key.
    const between = /^<\/key>([ \t]*)</.exec(text.substr(neighbour.keySpan.to, 60))?.[1];
    const member = indent + printMember(source, key, value, indent, between);
    return next ? addAbove(text, lines.from, member) : addBelow(text, lines.to, member);
  }
  const inside = insideOf(text, parent);
  const outer = lineStart(text, parent.valueSpan.from) > 0 ? indentAt(text, parent.valueSpan.from) : undefined;
  if (!inside || /^\s*$/.test(text.slice(inside.from, inside.to)))
    return changeTo(text, parent.valueSpan, printValue(source, key === undefined ? [value] : { [key]: value }, outer));
  const indent = (outer ?? '') + unitOf(source);
  return startsLine(text, inside.to)
    ? addAbove(text, inside.to, indent + printMember(source, key, value, indent))
    : insertion(inside.to, printMember(source, key, value, undefined));
}

export const plistWriter: Writer = {
  replace(source, { place }, value) {
    const { text } = source;
    const { node, valueSpan } = place;
    const old = node.traits.style as string | undefined;
    if (node.kind === 'scalar' && old === undefined)
      return [
        addAtEnd(text, `${text === '' ? HEAD : HEAD.split('\n').at(-1)}\n${printValue(source, value, '')}\n</plist>`),
      ];
    const isContent = node.kind === 'scalar' && text.startsWith(`</${old}>`, valueSpan.to);
    if (isContent && isScalar(value) && elementFor(value, old) === old) {
      const like = old === 'data' ? '' : text.slice(valueSpan.from, valueSpan.to);
      return [changeTo(text, valueSpan, contentOf(source, value, like))];
    }
    const element = isContent
      ? { from: text.lastIndexOf('<', valueSpan.from - 1), to: valueSpan.to + `</${old}>`.length }
      : valueSpan;
    const indent = startsLine(text, place.from) ? indentAt(text, element.from) : undefined;
    const printed = printValue(source, value, indent, old);
    const spaced = typeof value === 'boolean' && text.startsWith(' />', element.to - 3);
    return [changeTo(text, element, spaced ? printed.replace('/', ' /') : printed)];
  },
  add: (source, { place }, key, value) => [addMember(source, place, undefined, key, value)],
  insert: (source, list, index, value) => [addMember(source, list.place, list.get(index)?.place, undefined, value)],
  remove: (source, { place }) =>
    joinRemovals(
      source.text,
      twinsOf(place).map((twin) => removeEntry(source, twin)),
    ),
  rename: (source, { place }, key) =>
    twinsOf(place).map(({ keySpan }) =>
      changeTo(source.text, keySpan, spellContent(key, source.text.slice(keySpan.from, keySpan.to), source)),
    ),
  move(source, { place }, target) {
    requireSingle(place);
    const goal = twinsOf(target.place)[0]!;
    return (
      moveEntries(source, [place], goal) ?? rotateEntries(source.text, place, goal, ({ from, to }) => [{ from, to }])
    );
  },
};

// Prints new elements in the style of the file.
import type { Source } from '../../syntax/index.js';
import { indentAt, startsLine } from '../../text/index.js';
import { cannotHold, isMap, type Place, type Value } from '../../tree/index.js';
import { isAttributeKey, isElement, TEXT_KEY, xmlNameOf } from './names.js';
import { spellAttribute, spellContent } from './spell.js';

/** One level of indent, as it is written at or above `place`. */
export function indentUnitAt(source: Source, place: Place): string {
  const { text } = source;
  if (!place.parent) return '  ';
  const child = place.child(place.node.children.findIndex(isElement));
  if (!child || !startsLine(text, child.from)) return indentUnitAt(source, place.parent);
  const [outer, inner] = [indentAt(text, place.from), indentAt(text, child.from)];
  return inner.length > outer.length && inner.startsWith(outer)
    ? inner.slice(outer.length)
    : indentUnitAt(source, place.parent);
}

const asList = (value: Value): Value[] => (Array.isArray(value) ? value : [value]);

export function printAttribute(source: Source, key: string, value: Value, quote: string): string {
  const [only, ...more] = asList(value);
  if (more.length > 0) cannotHold('An element may have each attribute only once.');
  return `${xmlNameOf(key)}=${spellAttribute(only ?? '', quote + quote, source)}`;
}

/** The quote that the file's attributes have, from `place` on or else anywhere after the XML declaration. */
export function quoteNear({ text, tree }: Source, place: Place): string {
  const after = (from: number) => /=\s*(["'])/.exec(text.slice(from, from + 2000))?.[1];
  return after(place.from) ?? after(tree.top.lastChild?.from ?? 0) ?? '"';
}

/**
 * The elements for a value or a list of values, to stand in `parent`. The first line has no indent. Without
 * an `indent`, all stays on one line.
 */
export function printElements(
  source: Source,
  parent: Place,
  key: string,
  value: Value,
  indent: string | undefined,
): string {
  const unit = indentUnitAt(source, parent);
  const quote = quoteNear(source, parent);
  const near = source.text.indexOf('/>', parent.from);
  const closer = source.text[(near < 0 ? source.text.indexOf('/>') : near) - 1] === ' ' ? ' />' : '/>';

  function elements(key: string, held: Value, indent: string | undefined): string {
    return asList(held)
      .map((item) => element(xmlNameOf(key), item, indent))
      .join(indent === undefined ? '' : `\n${indent}`);
  }

  function element(name: string, held: Value, indent: string | undefined): string {
    if (Array.isArray(held)) cannotHold('XML has no list inside a list: each item needs an element name.');
    const members = Object.entries(isMap(held) ? held : { [TEXT_KEY]: held }).filter(
      ([, each]) => asList(each).length > 0,
    );
    const attributes = members.filter(([key]) => isAttributeKey(key));
    const children = members.filter(([key]) => !isAttributeKey(key) && key !== TEXT_KEY);
    const texts = asList(members.find(([key]) => key === TEXT_KEY)?.[1] ?? []).filter((each) => (each ?? '') !== '');
    const start = [name, ...attributes.map(([key, each]) => printAttribute(source, key, each, quote))].join(' ');
    if (children.length + texts.length === 0) return `<${start}${closer}`;
    if (texts.length > 0 || indent === undefined) return `<${start}>${mixed(texts, children)}</${name}>`;
    const lines = children.map(([key, each]) => `\n${indent}${unit}${elements(key, each, indent + unit)}`);
    return `<${start}>${lines.join('')}\n${indent}</${name}>`;
  }

  /** Any blank between text and an element would become part of the text. Several texts need elements between them. */
  function mixed(texts: Value[], children: [string, Value][]): string {
    const tags = children.flatMap(([key, each]) =>
      asList(each).map((item) => element(xmlNameOf(key), item, undefined)),
    );
    if (texts.length > tags.length + 1) cannotHold('Two texts need an element between them, or they are one.');
    const pieces = texts.map((each) => spellContent(each, '', source, tags.length === 0));
    return tags.map((tag, i) => (pieces[i] ?? '') + tag).join('') + (pieces[tags.length] ?? '');
  }

  return elements(key, value, indent);
}

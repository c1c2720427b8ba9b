// Puts new attributes, text and elements into an element.
import {
  addAbove,
  addAtEnd,
  addBelow,
  blankAbove,
  blockOf,
  commentsIn,
  linesOf,
  type Source,
} from '../../syntax/index.js';
import {
  type Change,
  eolAt,
  indentAt,
  insertion,
  lineStart,
  replacement,
  skipBlanksBack,
  type Span,
  startsLine,
  withEol,
} from '../../text/index.js';
import { cannotHold, EditError, type Place, type Value } from '../../tree/index.js';
import { isElement, isText } from './names.js';
import { indentUnitAt, printAttribute, printElements, quoteNear } from './print.js';
import { spellContent } from './spell.js';
import { contentOf, isBroken, lastAttribute } from './tags.js';

export function requireSound(element: Place): void {
  if (isBroken(element.node))
    throw new EditError(
      'unreadable',
      `The tags of <${element.node.key}> have a mistake. Correct it in the text first.`,
    );
}

/** A replacement whose line ends are those of its line. */
export const rewritten = (text: string, span: Span, insert: string): Change =>
  replacement(span, /(?<!\r)\n/.test(insert) ? withEol(insert, eolAt(text, span.from)) : insert);

export function spaceBefore(text: string, at: number): number {
  while (at > 0 && ' \t\r\n'.includes(text[at - 1]!)) at--;
  return at;
}

/** Whether a place has its lines to itself, so that blanks next to it are layout and not text. */
export const standsAlone = (source: Source, place: Place): boolean =>
  !isText(place.previous?.node) && !isText(place.next?.node) && linesOf(source, place) !== undefined;

/** Sets all that lies between an element's tags, and gives it an end tag if it closes itself. */
export function setContent({ text }: Source, element: Place, content: string): Change {
  requireSound(element);
  const span = contentOf(text, element);
  if (span) return rewritten(text, span, content);
  const end = { from: spaceBefore(text, element.to - 2), to: element.to };
  return rewritten(text, end, `>${content}</${element.node.key}>`);
}

export function addAttribute(source: Source, element: Place, key: string, value: Value): Change {
  const { text } = source;
  const last = lastAttribute(element);
  const quote = last ? text[last.valueSpan.from]! : quoteNear(source, element);
  const space = last && startsLine(text, last.from) ? text.slice(spaceBefore(text, last.from), last.from) : ' ';
  return insertion((last ?? element.keySpan).to, space + printAttribute(source, key, value, quote));
}

/** The text goes last. The blanks that laid the content out give way, or they would become part of it. */
export function addText(source: Source, element: Place, value: Value): Change {
  const { text } = source;
  const last = element.child(element.node.children.findLastIndex(isElement));
  const content = contentOf(text, element);
  const piece = content && { from: last?.to ?? content.from, to: content.to };
  const comments = piece ? commentsIn(source, piece).map(({ from, to }) => text.slice(from, to)) : [];
  const written = comments.join('') + spellContent(value, '', source, !last && comments.length === 0);
  return piece ? rewritten(text, piece, written) : setContent(source, element, written);
}

/** Adds elements right after `sibling`, or before it and the comments that introduce it. */
export function addSiblings(source: Source, sibling: Place, key: string, value: Value, after: boolean): Change {
  const { text } = source;
  const parent = sibling.parent!;
  if (!parent.parent) cannotHold('An XML file has only one root element.');
  if (!standsAlone(source, sibling)) {
    const at = after ? sibling.to : sibling.from;
    const blanks = isText(sibling.previous?.node) ? '' : text.slice(skipBlanksBack(text, sibling.from), sibling.from);
    const space = startsLine(text, sibling.from) ? '' : blanks;
    const printed = printElements(source, parent, key, value, undefined);
    return rewritten(text, { from: at, to: at }, after ? space + printed : printed + space);
  }
  const indent = indentAt(text, sibling.from);
  const lines = indent + printElements(source, parent, key, value, indent);
  const block = blockOf(source, sibling)!;
  const apart = lines.includes('\n') && blankAbove(text, block.from) ? '\n' : '';
  return after ? addBelow(text, block.to, apart + lines) : addAbove(text, block.from, lines + apart);
}

export function addElements(source: Source, parent: Place, key: string, value: Value): Change {
  const { text } = source;
  const last = parent.child(parent.node.children.findLastIndex(isElement));
  if (last) return addSiblings(source, last, key, value, true);
  if (!parent.parent) return addAtEnd(text, printElements(source, parent, key, value, ''));

  const content = contentOf(text, parent);
  const holdsText = isText(parent.lastChild?.node) || (parent.node.value ?? '') !== '';
  const inner = content ? text.slice(content.from, content.to) : '';
  if (holdsText || !startsLine(text, parent.from)) {
    // Blank text would turn into layout once it has an element next to it.
    const kept = holdsText && inner.trim() === '' ? spellContent(inner, '', source, false) : inner;
    return setContent(source, parent, kept + printElements(source, parent, key, value, undefined));
  }
  const outer = indentAt(text, parent.from);
  const [comment] = content ? commentsIn(source, content).filter(({ from }) => startsLine(text, from)) : [];
  const indent = comment ? indentAt(text, comment.from) : outer + indentUnitAt(source, parent);
  const lines = indent + printElements(source, parent, key, value, indent);
  if (content && startsLine(text, content.to)) return addAbove(text, lineStart(text, content.to), lines);
  return setContent(source, parent, `${inner}\n${lines}\n${outer}`);
}

// Start tags with their attributes. Nothing here looks past the next "<", so a tag does not depend on what follows it.
import { execAt, lineEnd, type Span } from '../../text/index.js';
import { enforce, type Finding, makeNode, type Node, type Place, syntaxError, type Traits } from '../../tree/index.js';
import { type Decoder, Malformed } from './decoder.js';
import { isAttribute, NAME } from './names.js';

const SPACE = '[ \\t\\r\\n]';
const TAG_NAME = new RegExp(NAME, 'uy');
const ATTRIBUTE = new RegExp(`(${SPACE}*)(${NAME})${SPACE}*=${SPACE}*("[^"<]*"|'[^'<]*')`, 'uy');
const TAG_END = new RegExp(`${SPACE}*/?>`, 'y');
const END_TAG = new RegExp(`</(${NAME})${SPACE}*>`, 'uy');
const REST = /[^<>]*>?/y;

/** An element with a mistake in one of its tags. */
export const BROKEN: Traits = { style: 'broken' };
export const isBroken = ({ traits }: Node): boolean => traits.style === BROKEN.style;

export interface StartTag {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly selfClosing: boolean;
  /** The attributes, to which the element's content is added. */
  readonly children: Node[];
  readonly starts: number[];
  readonly findings: Finding[];
}

export const malformedAt = (text: string, from: number, { message, at }: Malformed): Finding =>
  syntaxError(message, from + at, Math.min(from + at + 1, text.length));

/** Where a tag that cannot be read ends: after its ">", or else with its line. */
export function endOfBadTag(text: string, at: number): number {
  const rest = execAt(REST, text, at)![0];
  return at + (rest.endsWith('>') ? rest.length : lineEnd(rest, 0));
}

export function readEndTag(text: string, from: number): { name: string; to: number } | undefined {
  const match = execAt(END_TAG, text, from);
  return match ? { name: match[1]!, to: from + match[0].length } : undefined;
}

/** The attribute at `at` or after the blanks there, with its start. */
export function readAttribute(text: string, at: number, decoder: Decoder): [Node, number] | undefined {
  const match = execAt(ATTRIBUTE, text, at);
  if (!match) return undefined;
  const [name, quoted] = [match[2]!, match[3]!];
  const [from, to] = [at + match[1]!.length, at + match[0].length];
  const valueFrom = to - quoted.length;
  const value = decoder.attribute(quoted);
  const bad = value instanceof Malformed;
  const findings = bad ? [malformedAt(text, valueFrom, value)] : [];
  const node = makeNode({
    kind: 'scalar',
    from,
    to,
    key: `@${name}`,
    keyTo: from + name.length,
    value: bad ? quoted.slice(1, -1) : value,
    valueFrom,
    findings,
  });
  return [node, from];
}

/** Undefined if no name follows the "<" at `from`. */
export function readStartTag(text: string, from: number, decoder: Decoder): StartTag | undefined {
  const name = execAt(TAG_NAME, text, from + 1)?.[0];
  if (name === undefined) return undefined;
  const [children, starts, findings]: [Node[], number[], Finding[]] = [[], [], []];
  let at = from + 1 + name.length;
  let seen: Set<string> | undefined;
  for (let found; text[at] !== '>' && (found = readAttribute(text, at, decoder));) {
    const [node, start] = found;
    const keyTo = start + node.keyTo;
    if (start === at) findings.push(syntaxError('Expected a blank before this attribute.', start, keyTo));
    if (children.length > 0 && (seen ??= new Set([children[0]!.key!])).size === seen.add(node.key!).size)
      findings.push({
        ...syntaxError('An element may have each attribute only once.', start, keyTo),
        code: 'repeated-key',
      });
    enforce('entries', children.push(node), start);
    starts.push(start);
    at = start + node.length;
  }
  const end = execAt(TAG_END, text, at)?.[0];
  const to = end === undefined ? endOfBadTag(text, at) : at + end.length;
  if (end === undefined) {
    const message = text.slice(at, to).includes('\u00a0')
      ? 'This tag holds a non-breaking space. XML takes only plain spaces there.'
      : 'Expected name="value" or ">" here. A value needs straight quotes, and "<" in it is written "&lt;".';
    findings.push(syntaxError(message, to - text.slice(at, to).trimStart().length, to));
  }
  return { name, from, to, selfClosing: text.startsWith('/>', to - 2), children, starts, findings };
}

export function lastAttribute(element: Place): Place | undefined {
  const { children } = element.node;
  const count = children.findIndex((child) => !isAttribute(child));
  return element.child((count < 0 ? children.length : count) - 1);
}

/** What lies between the tags of an element that is not broken; undefined if it closes itself. */
export function contentOf(text: string, element: Place): Span | undefined {
  const from = text.indexOf('>', (lastAttribute(element) ?? element.keySpan).to) + 1;
  return from === element.to ? undefined : { from, to: text.lastIndexOf('<', element.to - 1) };
}

// Reads a stream of documents.
import { lineStart, type Span } from '../../text/index.js';
import { childrenFrom, enforce, makeNode, type Node, type NodeDraft } from '../../tree/index.js';
import { BlockReader } from './blocks.js';
import { isMistake, parseFragment, type YamlMistake } from './fragment.js';
import { enforceLimits } from './limits.js';
import { findingFor } from './mistakes.js';
import { bodyAfter, lineAfter, lineFrom } from './outline.js';
import { STREAM, type YamlStyle } from './style.js';
import { WideFlowReader, wideFlowAfter } from './wide-flow.js';

const MARKER = /(?<![^\r\n])(?:---(?![^ \t\r\n])|\.\.\.(?=[ \t]+#|[ \t]*(?![^\r\n]))[^\r\n]*)/g;

/** A document's text, from its directives or its `---` if it has them. `content` is just after that marker. */
interface Region extends Span {
  readonly content: number;
}

/** The `---` and `...` lines in a span, which starts and ends where a line does. */
export function markersIn(text: string, { from, to }: Span): Span[] {
  const matches = text.slice(from, to).matchAll(MARKER);
  return Array.from(matches, ({ 0: marker, index }) => ({ from: from + index, to: from + index + marker.length }));
}

function regionsIn(text: string, span: Span): Region[] {
  const regions: Region[] = [];
  let [from, content] = [span.from, span.from];
  for (const marker of [...markersIn(text, span), { from: span.to, to: span.to }]) {
    const opens = marker.to > marker.from && text[marker.from] === '-';
    const first = lineFrom(text, content, marker.from);
    const directives = opens && from === content && first && onlyDirectives(text, first.from, marker.from);
    if (!directives && (from < content || first)) regions.push({ from, content, to: marker.from });
    from = directives ? first.from : opens ? marker.from : marker.to;
    content = marker.to;
  }
  return regions;
}

function onlyDirectives(text: string, from: number, to: number): boolean {
  let line = lineFrom(text, lineStart(text, from), to);
  while (line?.indent === 0 && text[line.from] === '%') line = lineAfter(text, line, to);
  return line === undefined;
}

function readDocument(reader: BlockReader, { from, content, to }: Region): NodeDraft {
  const { text } = reader;
  reader.preamble = text[from] === '%' && from < content ? `${text.slice(from, content)}\n` : '';
  const body = bodyAfter(text, content, to, false);
  const wide = body ? undefined : wideFlowAfter(text, content, to, reader.batch);
  const flow = new WideFlowReader(reader.converter, reader.preamble, reader.batch);
  const end = body?.from ?? to;
  const unread = (cause: YamlMistake): NodeDraft => {
    const lines = { from, to: from + text.slice(from, end).trimEnd().length };
    return { kind: 'unread', from, to, findings: [findingFor(text, lines, cause)] };
  };

  const fragment = parseFragment('', wide ? flow.emptied(from, wide) : text.slice(from, end), from);
  if (isMistake(fragment)) return unread(fragment);
  const head = { ...reader.converter.document(fragment, content), from, keyFrom: from, keyTo: from };
  if (body) return reader.fill({ ...head, valueFrom: body.from }, body, to);
  const document = wide ? flow.fill(head, wide) : head;
  return isMistake(document) ? unread(document) : document;
}

/** `entangled` says that directives or linked keys make one part of the span depend on another. */
export function readDocuments(
  text: string,
  span: Span,
  batch?: number,
): { documents: NodeDraft[]; entangled: boolean } {
  const reader = new BlockReader(text, batch);
  const regions = regionsIn(text, span);
  const documents = regions.map((region) => readDocument(reader, region));
  const unusual = regions.some(
    ({ from, content }, i) => (text[from] === '%' && from < content) || (i > 0 && from !== regions[i - 1]!.to),
  );
  return { documents, entangled: unusual || reader.converter.linksKeys };
}

/** `batch` is how many characters the parser gets at a time. With `Infinity` it gets them all, plain entries too. That changes the cost, and never what is read. */
export function parseYaml(text: string, batch?: number): Node {
  enforceLimits(text);
  const { documents, entangled } = readDocuments(text, { from: 0, to: text.length }, batch);
  const root: NodeDraft =
    documents.length > 1
      ? { kind: 'list', from: 0, to: documents.at(-1)!.to, traits: STREAM, ...childrenFrom(documents) }
      : (documents[0] ?? { kind: 'scalar', from: 0, to: 0 });
  if (entangled) root.traits = { ...root.traits, style: { ...(root.traits?.style as YamlStyle), entangled } };
  const node = makeNode({ ...root, from: 0, to: text.length, keyFrom: 0, keyTo: 0, valueTo: root.to });
  enforce('entries', node.size - 1);
  return node;
}

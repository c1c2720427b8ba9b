// Colouring from the common tree, which serves every format at once.
import type { ConfigFile } from '../document/index.js';
import { commentsIn } from '../syntax/index.js';
import type { Span } from '../text/index.js';
import type { Place } from '../tree/index.js';

export interface HighlightToken extends Span {
  readonly kind: 'section' | 'key' | 'string' | 'literal' | 'alias' | 'comment' | 'unread';
}

function kindOfValue({ node }: Place, typed: boolean): HighlightToken['kind'] {
  return node.kind === 'alias' || node.traits.expression
    ? 'alias'
    : typed && typeof node.value !== 'string'
      ? 'literal'
      : 'string';
}

/** The tokens that touch a stretch of the text, in order. */
export function tokensIn(file: ConfigFile, span: Span): HighlightToken[] {
  const marks: HighlightToken[] = [];
  const typed = file.syntax.leaves === 'typed';
  let start = 0;
  file.tree.top.visit(span, (place) => {
    const { node, keySpan, valueSpan } = place;
    if (place.from <= span.from) start = Math.max(start, place.from);
    if (node.kind === 'unread')
      return void marks.push({ from: place.from, to: place.to, kind: node.errors > 0 ? 'unread' : 'string' });
    const header = node.traits.open && !(typed && node.traits.anchor === undefined && file.text[keySpan.to] === ':');
    marks.push({
      ...keySpan,
      kind: header || (node.traits.implicit && file.text[place.from] === '[') ? 'section' : 'key',
    });
    const leadsLine = file.syntax.columns && node.kind === 'scalar' && !place.previous;
    if (leadsLine) marks.push({ ...valueSpan, kind: 'key' });
    else if (node.kind === 'scalar' || node.kind === 'alias')
      marks.push({ ...valueSpan, kind: kindOfValue(place, typed) });
  });

  const tokens: HighlightToken[] = [];
  let done = start;
  // What lies between the marks is a gap, but for the entries before the span that were not visited.
  const gapUpTo = (end: number): void => {
    for (const { from, to } of commentsIn(file, { from: done, to: Math.min(end, span.to) })) {
      if (to >= span.from) tokens.push({ from, to: Math.min(to, end), kind: 'comment' });
    }
  };
  for (const mark of marks.filter(({ from, to }) => from < to).sort((a, b) => a.from - b.from)) {
    if (mark.from < done) continue;
    gapUpTo(mark.from);
    tokens.push(mark);
    done = mark.to;
  }
  gapUpTo(file.text.length);
  return tokens;
}

import { type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { tokensIn } from '../../../core/form/index.js';
import { MASK } from '../../../core/secrets/index.js';
import type { FilledFile, Question } from '../../../core/share/index.js';
import { lineEnd, nextLine, type Span, visible } from '../../../core/text/index.js';
import './file-text.css';

/** Of a longer file, only the lines round the current setting are shown. */
const MOST_LINES = 1200;

interface Props {
  readonly filled: FilledFile;
  readonly current: Question | undefined;
  readonly revealed: ReadonlySet<string>;
}

interface Piece extends Span {
  readonly kind: string;
}

const touches = (a: Span, b: Span): boolean => a.from <= b.to && b.from <= a.to;

function linesOf(text: string): Span[] {
  const lines: Span[] = [];
  for (let from = 0; from < text.length; from = nextLine(text, from)) lines.push({ from, to: lineEnd(text, from) });
  return lines;
}

/** An earlier piece that overlaps a later one hides it. */
function painted(text: string, line: Span, pieces: readonly Piece[]): ReactNode[] {
  const parts: ReactNode[] = [];
  let done = line.from;
  for (const { from, to, kind } of pieces.toSorted((a, b) => a.from - b.from)) {
    const [start, end] = [Math.max(from, done), Math.min(to, line.to)];
    if (start >= end) continue;
    const shown = kind === 'masked' ? MASK : visible(text.slice(start, end));
    parts.push(
      visible(text.slice(done, start)),
      <span key={start} className={`token-${kind}`}>
        {shown}
      </span>,
    );
    done = end;
  }
  return [...parts, visible(text.slice(done, line.to))];
}

/** A file with the answers so far. It is plain markup, so that a setup does not have to load the text editor. */
export function FileText({ filled: { file, marks }, current, revealed }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const all = useMemo(() => linesOf(file.text), [file]);
  const own = marks.filter(({ question }) => question === current);
  const index = own[0] ? all.findIndex((line) => touches(line, own[0]!)) : -1;
  const first = Math.max(0, Math.min(index - MOST_LINES / 2, all.length - MOST_LINES));
  const lines = all.slice(first, first + MOST_LINES);

  const changed = marks.filter((mark) => mark.changed);
  const masks = changed.filter(({ question }) => question.secret && !revealed.has(question.id));
  const tokens = tokensIn(file, { from: lines[0]?.from ?? 0, to: lines.at(-1)?.to ?? 0 });
  const pieces: Piece[] = [
    ...masks.map(({ from, to }) => ({ from, to, kind: 'masked' })),
    ...tokens.filter((token) => !masks.some(({ from, to }) => from < token.to && token.from < to)),
  ];

  useLayoutEffect(() => {
    // `scrollIntoView` would move the page as well, away from the field that is being filled in.
    const [view, line] = [host.current!, host.current!.querySelector<HTMLElement>('.current')];
    if (line && (line.offsetTop < view.scrollTop || line.offsetTop + 40 > view.scrollTop + view.clientHeight))
      view.scrollTop = line.offsetTop - view.clientHeight / 3;
  }, [index, current]);

  return (
    <div ref={host} className="file-view file-text" role="group" aria-label="The file so far" tabIndex={0}>
      {lines.map((line, i) => {
        const has = (spans: readonly Span[]): boolean => spans.some((span) => touches(span, line));
        return (
          <div
            key={first + i}
            data-line={first + i + 1}
            className={`${has(own) ? 'current' : ''} ${has(changed) ? 'changed' : ''}`}
          >
            {painted(
              file.text,
              line,
              pieces.filter((piece) => touches(piece, line)),
            )}
          </div>
        );
      })}
      {all.length > lines.length && <p className="muted">This is a part of the file's {all.length} lines.</p>}
    </div>
  );
}

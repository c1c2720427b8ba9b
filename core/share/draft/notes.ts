import { lineStart } from '../../text/index.js';

const MOST_LINES = 12;
const COMMENT = /^\s*(?:#|;|\/\/|\/?\*|--)/;

/** The comment lines from an offset on, up to the first setting. */
export const commentsFrom = (text: string, at: number): string =>
  /^(?:[ \t]*(?:(?:#|;|\/\/).*)?\r?\n){0,16}/.exec(text.slice(at, at + 3000))![0];

/** The nearest comment above an offset, past any settings between. It often speaks of them all: "Generate these with…". */
export function notesAbove(text: string, at: number): string {
  const notes: string[] = [];
  let end = lineStart(text, at);
  for (let count = 0; end > 0 && count < MOST_LINES; count++) {
    const start = lineStart(text, end - (text[end - 2] === '\r' ? 2 : 1));
    const line = text.slice(start, Math.min(end, start + 300)).trim();
    if (COMMENT.test(line)) notes.unshift(line);
    else if (notes.length > 0 || line === '') break;
    end = start;
  }
  return notes.join('\n');
}

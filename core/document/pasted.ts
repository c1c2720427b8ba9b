// Explains what pasting from a web page or a chat leaves in any format: code fences, invisible characters and curly
// quotes. Such text looks right, so the parser's own message would not help.
import { codePoint, INVISIBLE, lineEnd, lineStart } from '../text/index.js';
import type { Finding, Node, Remark } from '../tree/index.js';

const FENCE = 'This line is a Markdown code fence, and no part of the file. Remove it.';
/** How far from a mistake its cause is looked for. */
const NEAR = 200;

/** The finding with a word on its likely cause, if it is a syntax error that does not name one. */
export function blamePasted(text: string, finding: Finding): Finding {
  const { code, message, from } = finding;
  if (code !== 'syntax') return finding;
  const line = text.slice(Math.max(lineStart(text, from), from - NEAR), Math.min(lineEnd(text, from), from + NEAR));
  if (/^```\w*$/.test(line.trim())) return { ...finding, message: FENCE };
  if (/non-breaking|invisible/.test(message)) return finding;
  const [hidden] = line.match(INVISIBLE) ?? [];
  if (hidden) return { ...finding, message: `${message} The line holds an invisible character, ${codePoint(hidden)}.` };
  const curly = /[“”‘’]/.test(line) && !message.includes('straight');
  return curly ? { ...finding, message: `${message} The line holds curly quotes, which quote nothing.` } : finding;
}

/** A warning about a key that the program would not know, although it looks like one that it does. */
export function reviewKey({ key = '' }: Node): Remark | undefined {
  if (key.startsWith('```')) return { severity: 'warning', code: 'code-fence', message: FENCE };
  const at = key.search(INVISIBLE);
  if (at < 0) return undefined;
  const message = `This name holds an invisible character, ${codePoint(key[at]!)}.`;
  return { severity: 'warning', code: 'invisible-character', message };
}

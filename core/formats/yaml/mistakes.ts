// Lines that cannot be read, and what to tell the user about them.
import { lineEnd, lineStart, skipBlanks, type Span } from '../../text/index.js';
import {
  type Finding,
  type Node,
  type NodeDraft,
  type Place,
  refuse,
  type Remark,
  syntaxError,
} from '../../tree/index.js';
import { type YamlMistake, yamlMistake } from './fragment.js';
import { keyAt, type Line, lineAfter, lineFrom } from './outline.js';
import { TRAILING } from './style.js';
import { templateMarkIn } from './templates.js';

const MESSAGES: Record<string, string> = {
  MISALIGNED: 'This line is not indented like the entries round it.',
  NOT_A_KEY: 'Expected "key: value" here, with a blank after the colon.',
  NOT_AN_ITEM: 'Expected a list item here, starting with a dash and a blank.',
  TAB_AS_INDENT: 'This line is indented with a tab. YAML allows only spaces.',
  BLOCK_AS_IMPLICIT_KEY: 'A value that holds a colon and a blank needs quotes round it.',
  BAD_DQ_ESCAPE: 'This text has an unknown escape. Write a backslash as "\\\\", or use single quotes.',
  MULTIPLE_DOCS: 'Nothing but a comment may follow the end of a document on its line.',
};

/** The finding for a mistake in the lines of `span`. */
export function findingFor(text: string, span: Span, { code, message, at }: YamlMistake): Finding {
  const spot = Math.max(span.from, Math.min(at, span.to));
  const from = Math.max(span.from, skipBlanks(text, lineStart(text, spot)));
  const to = Math.max(from, Math.min(span.to, lineEnd(text, spot)));
  const line = text.slice(lineStart(text, spot), to);
  const mark = templateMarkIn(line);
  if (mark) {
    const message = `"${mark}" belongs to a template (Helm, Jinja or the like), so this is YAML only once that is filled in. It is kept as it is; edit it as text.`;
    return { severity: 'error', code: 'template', message, from, to };
  }
  if (line.includes('\u00a0')) {
    return syntaxError('This line has a non-breaking space, which YAML does not take for a blank.', from, to);
  }
  const known = MESSAGES[/^ *\t/.test(line) ? 'TAB_AS_INDENT' : code];
  return syntaxError(known ?? `${message.slice(0, 200)}.`, spot > from && spot < to ? spot : from, to);
}

/**
 * Unread nodes for the lines of a span: one for each stray, and one for each run of lines between them.
 * `cause` is what is wrong with the first, where that starts an entry.
 */
export function unreadLines(text: string, span: Span, cause?: YamlMistake): NodeDraft[] {
  const drafts: NodeDraft[] = [];
  for (let line: Line | undefined = lineFrom(text, span.from, span.to); line; cause = undefined) {
    const first: Line = line;
    let last = first;
    const reach = cause ? lineEnd(text, cause.at) : 0;
    // The stray that an entry failed on, such as a template for its value, is part of that entry.
    const joins = (next: Line): boolean => !first.stray && (!next.stray || next.from <= reach);
    while ((line = lineAfter(text, last, span.to)) && joins(line)) last = line;
    const lines = { from: first.from, to: last.to };
    const findings = [findingFor(text, lines, cause ?? yamlMistake('MISALIGNED', first.from))];
    const draft: NodeDraft = { kind: 'unread', ...lines, findings };
    drafts.push(cause ? { ...draft, key: keyAt(text, first.from) } : { ...draft, traits: TRAILING });
  }
  return drafts;
}

/** The form does not show unread lines, so they must not be taken away unseen. A template would lose its balance. */
export function refuseUnreadInside({ node }: Place): void {
  if (node.errors === 0) return;
  refuse('unread-inside', 'This holds lines that cannot be read, such as template code. Change it as text.');
}

/** What a web page or a word processor leaves in text that still parses, but not as it looks. */
export function reviewPastedYaml({ key, value, kind, valueFrom, valueTo }: Node): Remark | undefined {
  if (kind !== 'unread' && key?.startsWith('\u00a0')) {
    const message = 'This line is indented with non-breaking spaces, which YAML takes for part of the key.';
    return { severity: 'warning', code: 'non-breaking-space', message };
  }
  if (typeof value !== 'string' || value.length !== valueTo - valueFrom || !/^[“‘].*[”’]$/.test(value))
    return undefined;
  const message = 'These are curly quotes, which YAML takes for part of the value. Quoting needs straight ones.';
  return { severity: 'warning', code: 'curly-quotes', message };
}

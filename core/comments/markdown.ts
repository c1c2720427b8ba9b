// Help as formatted text. Only the Markdown that people write in comments is read, and nothing is ever HTML. A mark
// counts only where it cannot be part of a value, since `*.conf`, `snake_case` and `2*3` are common in help.

/** A stretch of a line. The `href` of a link is always http or https. */
export type HelpSpan =
  | { readonly kind: 'text' | 'code' | 'emphasis' | 'strong'; readonly text: string }
  | { readonly kind: 'link'; readonly text: string; readonly href: string };

/** The text of a paragraph or of an item may hold line ends, which are meant. */
export type HelpBlock =
  | { readonly kind: 'paragraph'; readonly spans: readonly HelpSpan[] }
  /** `start` is the first number of a numbered list. */
  | { readonly kind: 'list'; readonly start: number | undefined; readonly items: readonly (readonly HelpSpan[])[] }
  | { readonly kind: 'example'; readonly text: string };

const between = (mark: string, inner: string): string =>
  String.raw`(?<![^\s("'])${mark}(?=[\p{L}\d\x60])(${inner}{1,200}?)(?<=[\p{L}\d\x60.:!?)])${mark}(?![^\s)"'.,;:!?\x60])(?!\.\w)`;

const INLINE = new RegExp(
  [
    String.raw`(?<!\x60)\x60{1,2}([^\x60\n]{1,500})\x60{1,2}`,
    String.raw`\[([^[\]\n]{1,200})\]\((https?://(?:[^\s()]|\([^\s()]*\)){1,2000})\)`,
    String.raw`<(https?://[^\s<>]+)>`,
    String.raw`\b(https?://[^\s<>"'\x60)\]]*[^\s<>"'\x60)\].,;:!?])`,
    between(String.raw`\*\*`, String.raw`[^*\n]`),
    between(String.raw`\*`, String.raw`[^*\n]`),
    between('_', String.raw`[^_\n]`),
  ].join('|'),
  'gu',
);

/** A link whose words look like another address shows where it really leads. */
function link(href: string, words = href): HelpSpan {
  if (!URL.canParse(href) || new URL(href).username) return { kind: 'text', text: href };
  return { kind: 'link', href, text: /:\/\/|^www\./.test(words) ? href : words.replaceAll('`', '') };
}

function spansOf(text: string, kind: 'text' | 'emphasis' | 'strong' = 'text'): HelpSpan[] {
  const spans: HelpSpan[] = [];
  let at = 0;
  for (const match of text.matchAll(INLINE)) {
    const [whole, code, words, target, angled, bare, strong, starred, underlined] = match;
    spans.push({ kind, text: text.slice(at, match.index) });
    at = match.index + whole.length;
    const href = target ?? angled ?? bare;
    if (code) spans.push({ kind: 'code', text: code });
    else if (href) spans.push(link(href, words));
    else spans.push(...spansOf(strong ?? starred ?? underlined!, strong ? 'strong' : 'emphasis'));
  }
  return [...spans, { kind, text: text.slice(at) }].filter((span) => span.text !== '');
}

const FENCE = /^\s*```/;
const ITEM = /^ {0,3}(?:[-*•+]|(\d{1,3})[.)]) +(?=\S)/;
const INDENTED = /^(?: {2}|\t)/;
/** A line such as `- name: web` or `- --quiet` is YAML to copy, where the dash matters. */
const YAML_ITEM = /^\s*- +(?:[a-z][\w./-]*:(?: +\S+)?\s*$|[-"'{])/;

function example(lines: readonly string[]): HelpBlock {
  const margin = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return { kind: 'example', text: lines.map((line) => line.slice(margin)).join('\n') };
}

/** Splits help into paragraphs, lists and examples. */
export function parseHelp(help: string): HelpBlock[] {
  const lines = help.split(/\r?\n/);
  const blocks: HelpBlock[] = [];
  let next = 0;
  /** The next line, and those after it that pass the test. */
  function take(goesOn: (line: string) => boolean): string[] {
    const first = next++;
    while (next < lines.length && goesOn(lines[next]!)) next++;
    return lines.slice(first, next);
  }
  const isItem = (line: string): boolean => ITEM.test(line) && !YAML_ITEM.test(line);
  const isExample = (line: string): boolean => INDENTED.test(line) || YAML_ITEM.test(line);

  while (next < lines.length) {
    const line = lines[next]!;
    if (line.trim() === '') next++;
    else if (FENCE.test(line)) {
      blocks.push(example(take((each) => !FENCE.test(each)).slice(1)));
      next++;
    } else if (isItem(line)) {
      const number = ITEM.exec(line)![1];
      const items: HelpSpan[][] = [];
      while (isItem(lines[next] ?? '') && !ITEM.exec(lines[next]!)![1] === !number) {
        const [first, ...more] = take((each) => INDENTED.test(each) && each.search(/\S/) > line.search(/\S/));
        const rest = more.map((each) => (ITEM.test(each.trim()) ? '\n' : ' ') + each.trim());
        items.push(spansOf(first!.replace(ITEM, '') + rest.join('')));
      }
      blocks.push({ kind: 'list', start: number === undefined ? undefined : Number(number), items });
    } else if (isExample(line)) blocks.push(example(take(isExample)));
    else {
      const text = take((each) => each.trim() !== '' && !FENCE.test(each) && !isItem(each) && !isExample(each));
      blocks.push({ kind: 'paragraph', spans: spansOf(text.join('\n')) });
    }
  }
  return blocks;
}

function onOneLine(block: HelpBlock): readonly HelpSpan[] {
  if (block.kind === 'example') return [{ kind: 'code', text: block.text }];
  if (block.kind === 'paragraph') return block.spans;
  return block.items.flatMap((item, i) => [{ kind: 'text', text: i > 0 ? ' • ' : '• ' }, ...item]);
}

/** The start of some help as one line of about `length` characters. `cut` says that there is more. */
export function briefHelp(blocks: readonly HelpBlock[], length: number): { spans: HelpSpan[]; cut: boolean } {
  const spans: HelpSpan[] = [];
  const lines = blocks.map(onOneLine);
  // A paragraph that has no full stop would run into the next.
  const after = (i: number): string =>
    blocks[i]!.kind === 'paragraph' &&
    blocks[i + 1]!.kind === 'paragraph' &&
    !/[.:;,!?]\W?\s*$/.test(lines[i]!.at(-1)?.text ?? '.')
      ? ' · '
      : ' ';
  const all = lines.flatMap((line, i): HelpSpan[] => [{ kind: 'text', text: i > 0 ? after(i - 1) : '' }, ...line]);
  let room = length;
  for (const span of all.filter(({ text }) => text !== '')) {
    const text = span.text.replace(/\s+/g, ' ');
    if (text.length > room) {
      const start = text.slice(0, room).replace(/[\s.,;:·]+\S*$/, '');
      return { spans: start ? [...spans, { ...span, text: start }] : spans, cut: true };
    }
    spans.push({ ...span, text });
    room -= text.length;
  }
  return { spans, cut: false };
}

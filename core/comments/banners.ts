// Comments that are headings: `# --- Mail ---`, a title between two rules, or a few words that stand alone.

const ORNAMENT = String.raw`[-=*#;~_/+|─━═]`;
const RULE = new RegExp(String.raw`^(?:${ORNAMENT} ?){4,}$`);
const FLANKED = new RegExp(String.raw`^(?:${ORNAMENT}+\s+|${ORNAMENT}{3,})(.+?)(?:\s+${ORNAMENT}+|${ORNAMENT}{3,})$`);
const LED = /^(?:[-=*~─━═]{3,}|#{2,})\s*(.+)$/;
const EDGES = new RegExp(String.raw`^(?:${ORNAMENT}|\s)+|(?:${ORNAMENT}|\s)+$`, 'g');

export const isRule = (line: string): boolean => line.length < 300 && RULE.test(line.trim());

function asTitle(text: string | undefined, mostWords = 8): string | undefined {
  if (text === undefined || text.length > 200) return undefined;
  const title = text.replace(EDGES, '').replace(/:$/, '');
  const plain =
    title.length <= 60 && /^[\p{L}\d[(]/u.test(title) && /\p{L}{2}/u.test(title) && !/[.,;{}]$|[=|]|:\/\//.test(title);
  return plain && title.split(/\s+/).length <= mostWords ? title : undefined;
}

/** A word or two that may name the group of settings below them, such as `# Logging`. */
export function groupTitle(lines: readonly string[]): string | undefined {
  const title = lines.length === 1 ? asTitle(lines[0], 2) : undefined;
  return title && /^\p{Lu}/u.test(title) ? title : undefined;
}

interface Banner {
  readonly title: string;
  /** The first of its lines, and the one after its last. */
  readonly start: number;
  readonly end: number;
}

/** The banners in a run of comment lines, given without their markers. `alone`: blank lines stand on both sides. */
export function bannersIn(lines: readonly string[], alone: boolean): Banner[] {
  const worded = lines.filter((line) => line.trim() !== '');
  const lone = alone && worded.length === 1 ? asTitle(worded[0], 4) : undefined;
  if (lone && /^\p{Lu}/u.test(lone)) return [{ title: lone, start: 0, end: lines.length }];

  const found: Banner[] = [];
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i]!.trim();
    if (line.length > 200 || isRule(line)) continue;
    // Bitnami's charts name their sections. With `--`, helm-docs files one entry under a section instead.
    const named = /^#* ?@section (?!-- )(.+)/.exec(line)?.[1];
    if (named) found.push({ title: named, start: i, end: i + 1 });
    const [above, below] = [isRule(lines[i - 1] ?? ''), isRule(lines[i + 1] ?? '')];
    const ruled = (above && below) || (below && i === 0) || (above && i === 1 && !lines[i + 1]?.replace(EDGES, ''));
    const title = ruled
      ? asTitle(line)
      : (asTitle(FLANKED.exec(line)?.[1]) ?? (i === 0 ? asTitle(LED.exec(line)?.[1], 4) : undefined));
    if (title) found.push({ title, start: above ? i - 1 : i, end: below ? i + 2 : i + 1 });
  }
  return found;
}

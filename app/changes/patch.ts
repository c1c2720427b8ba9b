import { changedLines, type LineRange, linesWithEnds } from './line-diff.js';

const CONTEXT = 3;

export interface DiffLine {
  readonly sign: ' ' | '-' | '+';
  /** With its line end, if it has one. */
  readonly text: string;
  /** From 0: in the old text for a removed line, else in the new one. */
  readonly index: number;
}

interface Hunk {
  readonly header: string;
  readonly lines: readonly DiffLine[];
}

export function hunksOf(before: string, after: string): Hunk[] {
  const [olds, nows] = [linesWithEnds(before), linesWithEnds(after)];
  const groups: LineRange[][] = [];
  for (const range of changedLines(before, after)) {
    if (range.from - (groups.at(-1)?.at(-1)?.to ?? -Infinity) <= 2 * CONTEXT) groups.at(-1)!.push(range);
    else groups.push([range]);
  }
  const part = (sign: DiffLine['sign'], from: number, to: number): DiffLine[] =>
    (sign === '-' ? olds : nows).slice(from, to).map((text, i) => ({ sign, text, index: from + i }));

  return groups.map((ranges) => {
    const { from, oldFrom } = ranges[0]!;
    const lead = Math.min(CONTEXT, from);
    const lines = part(' ', from - lead, from).concat(
      ranges.flatMap((range, i) => [
        ...part('-', range.oldFrom, range.oldTo),
        ...part('+', range.from, range.to),
        ...part(' ', range.to, ranges[i + 1]?.from ?? range.to + CONTEXT),
      ]),
    );
    const side = (start: number, without: string): string => {
      const count = lines.filter(({ sign }) => sign !== without).length;
      return `${count > 0 ? start + 1 : start},${count}`;
    };
    return { header: `@@ -${side(oldFrom - lead, '+')} +${side(from - lead, '-')} @@`, lines };
  });
}

/** A unified diff that `git apply` and `patch -p1` accept in the file's folder. */
export function unifiedPatch(name: string, before: string, after: string): string {
  const label = (side: string): string =>
    /["\\\0-\x1f]/.test(name) ? JSON.stringify(`${side}/${name}`) : `${side}/${name}${name.includes(' ') ? '\t' : ''}`;
  const body = hunksOf(before, after).flatMap(({ header, lines }) => [
    `${header}\n`,
    ...lines.map(({ sign, text }) => sign + (text.endsWith('\n') ? text : `${text}\n\\ No newline at end of file\n`)),
  ]);
  return `--- ${label('a')}\n+++ ${label('b')}\n${body.join('')}`;
}

// Sources of patterns. They are built so that nothing has to follow a repetition, which leaves no room for backtracking.

export const EOL = String.raw`(?:\r\n|\r(?!\n)|\n)`;

/** One or more pieces, with any blanks between them but none at the ends. */
export function run(...pieces: readonly string[]): string {
  const piece = `(?:${pieces.join('|')})`;
  return String.raw`${piece}(?:[ \t]*${piece})*`;
}

/** Like `run`, or nothing. */
export const maybeRun = (...pieces: readonly string[]): RegExp => new RegExp(`(?:${run(...pieces)})?`);

/** Text in quotes on one line, in which a backslash protects the next character. */
export const quoted = (quote: string): string =>
  String.raw`${quote}[^${quote}\\\r\n]*(?:\\[^\r\n][^${quote}\\\r\n]*)*${quote}`;

/** The rest of a line, without its final blanks. */
export const REST = run(String.raw`[^ \t\r\n]+`);

/** The same, where any final backslash continues the line. */
export const CONTINUED = run(String.raw`[^ \t\r\n\\]+`, String.raw`\\${EOL}?`);

/** Like `quoted`, over any number of lines. */
export const quotedLines = (quote: string): string =>
  String.raw`${quote}[^${quote}\\]*(?:\\[^][^${quote}\\]*)*${quote}`;

/** Any one of some patterns. */
export const either = (...sources: readonly string[]): string => `(?:${sources.join('|')})`;

/** One or more of `item`, with `between` between them. */
export const series = (item: string, between = String.raw`[ \t]+`): string => `(?:${item})(?:${between}(?:${item}))*`;

/** Blanks and line ends, with the `#` comments that stand among them. */
export const SPACE_AND_COMMENTS = String.raw`[ \t\r\n]+(?:#[^\r\n]*[\r\n][ \t\r\n]*)*`;

/** One character of a set, written so that none of them is special between brackets. */
export const inSet = (characters: string): string => characters.replace(/[\\\]^-]/g, '\\$&');

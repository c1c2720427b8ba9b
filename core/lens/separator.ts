// The blanks round the `=` between a key and its value.

/**
 * A sibling's separator, for a key that is `shorter` characters shorter. If it is padded, the value stays in its
 * column.
 */
export function padSeparator(separator: string, shorter: number): string {
  return separator.replace(/ {2,}/, (padding) => ' '.repeat(Math.max(1, padding.length + shorter)));
}

/** `key =` has no blank after its mark while the value is empty, and needs one when it gets a value. */
export const fillSeparator = (separator: string): string =>
  /^[ \t]+[=:]$/.test(separator) ? `${separator} ` : separator;

/** Items as a sentence lists them: `a, b or c`. */
export const joinList = (items: readonly string[], conjunction = 'or'): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;

import type { Entities } from './decoder.js';

const PART =
  /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|<!ENTITY\s+([^\s%"'<>]+)\s+(?:"([^"]*)"|'([^']*)')|"[^"]*"|'[^']*'|["'[\]>]/g;

interface Doctype {
  readonly to: number;
  /** The declaration without its internal subset. */
  readonly head: string;
  readonly entities: Entities;
}

/** Reads the `<!DOCTYPE` at `from`; undefined if it, or a quote in it, is never closed. Nothing outside the file is ever fetched. */
export function readDoctype(text: string, from: number): Doctype | undefined {
  const entities = new Map<string, string>();
  let subset: number | undefined;
  let inSubset = false;
  PART.lastIndex = from;
  for (let match; (match = PART.exec(text));) {
    const [part, name, double, single] = match;
    if (part === '"' || part === "'") return undefined;
    if (name !== undefined && !entities.has(name)) entities.set(name, double ?? single!);
    if (part === '[') [subset, inSubset] = [subset ?? match.index, true];
    if (part === ']') inSubset = false;
    if (part === '>' && !inSubset)
      return { to: PART.lastIndex, head: `${text.slice(from, subset ?? match.index)}>`, entities };
  }
  return undefined;
}

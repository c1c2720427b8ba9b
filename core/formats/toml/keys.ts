// The shape of a key, for telling what a line is before the parser has judged it.
import { LIMITS } from '../../tree/index.js';

const PART = String.raw`(?:[\w-]+|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"|'[^'\r\n]*')`;
const KEY = String.raw`${PART}(?:[ \t]*\.[ \t]*${PART}){0,${LIMITS.depth}}`;

const ENTRY = new RegExp(String.raw`${KEY}[ \t]*=`, 'y');
const HEADER = new RegExp(String.raw`\[\[?[ \t]*${KEY}[ \t]*\]\]?[ \t]*(?![^#\r\n])`, 'y');
const HEADER_START = new RegExp(String.raw`\[\[?[ \t]*${KEY}`, 'y');

export function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

export const looksLikeEntry = (text: string, at: number): boolean => matchAt(ENTRY, text, at) !== undefined;
export const looksLikeHeader = (text: string, at: number): boolean => matchAt(HEADER, text, at) !== undefined;

/** The opening brackets and the key of a header, whatever follows them. */
export const headerStart = (text: string, at: number): string | undefined => matchAt(HEADER_START, text, at);

import { type Position, positionsIn, type Span } from '../text/index.js';
import type { Edit } from './edit.js';

/** What mends a problem. The edits are for the version of the file that has the problem, and are made in order. */
interface Fix {
  /** What the fix does, in a few words that fit a button. */
  readonly label: string;
  /** To be given to `apply`, one after the other. */
  readonly edits: readonly Edit[];
}

/** Something wrong or worth knowing. `code` is stable; the wording of `message` is not. */
export interface Remark {
  /** An `error` is something that cannot be read or is not valid. A `warning` is only worth knowing. */
  readonly severity: 'error' | 'warning';
  /** The kind of remark, such as `syntax` or `repeated-key`. */
  readonly code: string;
  /** One or two sentences for the user. */
  readonly message: string;
}

/** A remark about a stretch of the text. */
export interface Finding extends Remark, Span {
  /** Edits that would mend it, where those are known. */
  readonly fix?: Fix;
  /** How far from `from` the entry lies that causes it. `locate` turns this into a line in the message. */
  readonly toCause?: number;
}

/** A finding with its line and column, both counted from 1. */
export interface Problem extends Omit<Finding, 'toCause'>, Position {}

export const syntaxError = (message: string, from: number, to = from): Finding => ({
  severity: 'error',
  code: 'syntax',
  message,
  from,
  to,
});

export const shifted = <T extends Span>(span: T, by: number): T => ({
  ...span,
  from: span.from + by,
  to: span.to + by,
});

/** The findings in text order, each with its line and column. */
export function locate<T extends Finding>(text: string, findings: readonly T[]): (T & Position)[] {
  if (findings.length === 0) return [];
  const positionOf = positionsIn(text);
  const causes = findings.flatMap(({ from, toCause }) => (toCause === undefined ? [] : from + toCause));
  const causeLines = new Map(causes.sort((a, b) => a - b).map((at) => [at, positionOf(at).line]));
  return findings
    .toSorted((a, b) => a.from - b.from)
    .map(({ toCause, ...finding }) => ({
      ...(finding as T),
      ...(toCause !== undefined && {
        message: `${finding.message} See line ${causeLines.get(finding.from + toCause)}.`,
      }),
      ...positionOf(finding.from),
    }));
}

export const warning = (code: string, message: string): Remark => ({ severity: 'warning', code, message });

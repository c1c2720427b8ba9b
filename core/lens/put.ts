import { beforeBreak, eolAt } from '../text/index.js';
import { type Path, showPath } from '../tree/index.js';
import { everyPart } from './analysis.js';
import { LensError } from './error.js';
import { type Leniency, lensValueKey } from './fingerprint.js';
import { get, traceAll } from './get.js';
import { type Lens, type Part, partOf } from './lens.js';
import { Printer } from './printer.js';
import type { Match } from './trace.js';

/** `source` with `value` in it. Whatever the value does not change is kept. Throws a `LensError`. */
export function put<T>(lens: Lens<T>, value: NoInfer<T>, source: string): string {
  const part = partOf(lens);
  const match = traceAll(part, source);
  if (source === '' || !endsWithoutNewline(match)) return verified(lens, value, print(part, value, source, match));
  // The last line may get a neighbour below it, so it is given its line end for the time being.
  const completed = source + eolAt(source, source.length);
  const text = print(part, value, completed, traceAll(part, completed));
  const open = text.slice(0, beforeBreak(text, text.length));
  return readsAs(lens, open, value) ? open : verified(lens, value, text);
}

/** A text for `value` from the lens's defaults alone. Throws a `LensError`. */
export function create<T>(lens: Lens<T>, value: NoInfer<T>): string {
  return verified(lens, value, print(partOf(lens), value, '', undefined));
}

function print(lens: Part, value: unknown, text: string, model: Match | undefined): string {
  const printer = new Printer({ text, eol: eolAt(text, 0) });
  const printed = printer.entry(lens, value, { model, own: true, indent: '' });
  if (printed !== undefined) return printed;
  const { path = [], reason = 'No part of the lens can write it.' } = printer.failure ?? {};
  throw new LensError({ code: 'cannot-hold', path, message: `Cannot write ${showPath(path)}. ${reason}` });
}

function verified(lens: Lens, value: unknown, text: string): string {
  if (readsAs(lens, text, value)) return text;
  const shown = JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}…` : text);
  const read = attempt(lens, text);
  const path = read instanceof LensError ? [] : firstDifference(value, read, leniencyOf(partOf(lens)));
  const outcome = read instanceof LensError ? `cannot read that. ${read.message}` : 'reads that as another value.';
  throw new LensError({
    code: 'not-read-back',
    path,
    message: `Cannot write ${showPath(path)}. The lens writes ${shown}, but ${outcome}`,
  });
}

/** The value of a text, or why it has none. */
function attempt(lens: Lens, text: string): unknown {
  try {
    return get(lens, text);
  } catch (error) {
    if (error instanceof LensError) return error;
    throw error;
  }
}

/** The path of the first part in which two values differ. */
function firstDifference(wanted: unknown, read: unknown, leniency: Leniency): Path {
  if (typeof wanted !== 'object' || typeof read !== 'object' || !wanted || !read) return [];
  for (const [key, part] of Object.entries(wanted)) {
    const other = (read as Record<string, unknown>)[key];
    if (lensValueKey(part, leniency) !== lensValueKey(other, leniency))
      return [Array.isArray(wanted) ? Number(key) : key, ...firstDifference(part, other, leniency)];
  }
  return [];
}

function readsAs(lens: Lens, text: string, value: unknown): boolean {
  const [read, leniency] = [attempt(lens, text), leniencyOf(partOf(lens))];
  return !(read instanceof LensError) && lensValueKey(read, leniency) === lensValueKey(value, leniency);
}

function leniencyOf(lens: Part): Leniency {
  const parts = [...everyPart(lens)];
  return {
    unordered: parts.some((part) => part.kind === 'repeat' && part.collect === 'list' && part.align === 'source'),
    twins: parts.some((part) => part.kind === 'repeat' && part.collect === 'multimap'),
    fields: new Set(parts.flatMap((part) => (part.kind === 'field' ? part.name : []))),
  };
}

function endsWithoutNewline({ part, from, to, children }: Match): boolean {
  if (part.kind === 'skip') return part.role === 'newline' && from === to;
  return children.some((child) => child.to === to && endsWithoutNewline(child));
}

import { writeSync } from 'node:fs';

const STANDARD_OUTPUT = 1;
const PAUSE_MS = 5;

/**
 * Writes to standard output as it is, without the stream that is slow to start. A reader that has had enough, such
 * as `head`, is no error.
 */
export function write(content: string | Uint8Array): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  // Windows' console needs the stream, to show anything but ASCII.
  if (process.platform === 'win32') return void process.stdout.write(bytes);
  for (let at = 0; at < bytes.length;) {
    try {
      at += writeSync(STANDARD_OUTPUT, bytes, at);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') return;
      if (code !== 'EAGAIN') throw new Error(`The output could not be written (${message}).`, { cause: error });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}

export const print = (line: string): void => write(`${line}\n`);

export const printError = (line: string): void => void process.stderr.write(`${line}\n`);

/** A text from a file as part of one line, without the control characters that would act on a terminal. */
export const oneLine = (text: string): string =>
  text.replace(/[\0-\x08\n-\x1f\x7f-\x9f]/g, (mark) => `\\x${mark.charCodeAt(0).toString(16).padStart(2, '0')}`);

/** Plain data as JSON. A big integer keeps all its digits, and what JSON has no number for becomes a string. */
export function toJson(value: unknown, indent = ''): string {
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return `"${value}"`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  const inner = `${indent}  `;
  const members = Array.isArray(value)
    ? value.map((item) => toJson(item, inner))
    : Object.entries(value).flatMap(([key, member]) =>
        member === undefined ? [] : `${JSON.stringify(key)}: ${toJson(member, inner)}`,
      );
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return members.length === 0
    ? `${open}${close}`
    : `${open}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${close}`;
}

// What a link holds once it is inflated: one line of JSON, then the bytes of each file.
import type { FormatId } from '../../formats/index.js';
import { isMap, LIMITS, type Path } from '../../tree/index.js';
import { checkSetup, type Setup } from '../setup/definition.js';
import * as shape from '../shape.js';
import { type Bytes, concatBytes } from './bytes.js';

/** One file in a link. */
export interface LinkedFile {
  /** Its name, without folders. */
  readonly name: string;
  /** Its content, byte for byte. */
  readonly bytes: Uint8Array;
  /** Without it, the receiver detects the format. */
  readonly format?: FormatId | undefined;
  /** The name of its encoding, such as `windows-1251`. Without it, the receiver detects the encoding. */
  readonly encoding?: string | undefined;
  /** A JSON Schema that travels with it. */
  readonly schema?: shape.SchemaText | undefined;
  /** The setting that the receiver is shown first. */
  readonly selected?: Path | undefined;
  /** The settings whose secrets were left out, for the receiver to fill in. */
  readonly blanks?: readonly Path[] | undefined;
}

/** The content of a link that opens files. */
export interface LinkedFiles {
  /** The files, in the order in which they are opened. */
  readonly files: readonly LinkedFile[];
  /** The index of the file that is shown first. */
  readonly active?: number | undefined;
}

/** What a link holds: some files, or one setup. */
export type LinkContent = LinkedFiles | { readonly setup: Setup };

interface Listing {
  readonly files: readonly (Omit<LinkedFile, 'bytes'> & { readonly size: number })[];
  readonly active?: number | undefined;
}

const MOST_FILES = 100;
const LINE_FEED = 0x0a;

const listing = shape.record<Listing>({
  files: shape.array(
    shape.record<Listing['files'][number]>({
      name: shape.fileName,
      size: shape.count,
      format: shape.orMissing(shape.formatId),
      encoding: shape.orMissing(shape.charsetName),
      schema: shape.orMissing(shape.schemaText),
      selected: shape.orMissing(shape.keyPath),
      blanks: shape.orMissing(shape.array(shape.keyPath, 0, LIMITS.entries)),
    }),
    1,
    MOST_FILES,
  ),
  active: shape.orMissing(shape.count),
});
const wrappedSetup = shape.record<{ setup: Setup }>({ setup: checkSetup });

function checkHeader(input: unknown): Listing | { setup: Setup } {
  if (isMap(input) && 'setup' in input) return wrappedSetup(input, []);
  const header = listing(input, []);
  if ((header.active ?? 0) >= header.files.length) shape.invalid(['active'], 'there is no such file');
  return header;
}

/** Checks as `unpack` does, so that no link is made that would not open. */
export function pack(content: LinkContent): Bytes {
  const files = 'files' in content ? content.files : [];
  const listed = files.map(({ bytes, ...about }, i) =>
    ArrayBuffer.isView(bytes)
      ? { ...about, size: bytes.byteLength }
      : shape.invalid(['files', i, 'bytes'], 'expected a Uint8Array'),
  );
  const header = checkHeader('files' in content ? { ...content, files: listed } : content);
  return concatBytes([new TextEncoder().encode(`${JSON.stringify(header)}\n`), ...files.map(({ bytes }) => bytes)]);
}

export function unpack(packed: Bytes): LinkContent {
  let at = packed.indexOf(LINE_FEED) + 1;
  const header = checkHeader(shape.parseUntrustedJson(new TextDecoder().decode(packed.subarray(0, at))));
  const listed = 'files' in header ? header.files : [];
  const files = listed.map(({ size, ...about }) => ({ ...about, bytes: packed.slice(at, (at += size)) }));
  if (at !== packed.length) shape.invalid(['files'], 'their sizes do not add up to the content');
  return 'files' in header ? { ...header, files } : header;
}

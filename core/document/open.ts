import { baseName, detect, detectProgram } from '../detect/index.js';
import { type FormatId, FORMATS, isFormatId } from '../formats/index.js';
import type { Lens } from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import { loadExtraRulesFor } from '../secrets/index.js';
import { decode, type Decoded, fromText, loadCharset } from '../text/index.js';
import { enforce } from '../tree/index.js';
import { ConfigFile } from './config-file.js';
import { loadOrigin, type Origin, withSettings } from './origin.js';

/** A format of your own, as `grammar` and the families of `confweave/lens` make it. */
export interface Grammar<T = unknown> {
  /** The lens that reads a whole file. It can be given to `get`, `put` and `check`. */
  readonly lens: Lens<T>;
}

/** What `open` would otherwise have to detect. */
export interface OpenOptions {
  /** The file's name or path, from which its format and its program are detected. Its folders count. */
  readonly name?: string | undefined;
  /** A format id, or a lens or a grammar of your own. Without it, the format is detected from the name and the content. */
  readonly format?: FormatId | 'custom' | Lens | Grammar | undefined;
  /** An encoding such as `windows-1251`. Without it, bytes have theirs detected, and text is written as UTF-8. */
  readonly encoding?: string | undefined;
}

/** An option of `open` that cannot be followed. */
class OpenError extends Error {
  override readonly name = 'OpenError';

  constructor(
    readonly code: 'bad-input' | 'unknown-format' | 'bad-encoding',
    message: string,
  ) {
    super(message);
  }
}

type Content = Uint8Array | ArrayBuffer | string;

export async function openFile(input: Content, options: OpenOptions = {}): Promise<ConfigFile> {
  const { origin, text } = await identify(input, options);
  return new ConfigFile(await withSettings(origin), text);
}

/** How much of a text is searched for signs of secrets when it is opened. The page searches the rest as it is shown. */
const SAMPLED = 200_000;

/** Decodes a file and finds its format, without parsing it. */
export async function identify(input: Content, options: OpenOptions = {}): Promise<{ origin: Origin; text: string }> {
  const { text, encoding } = await decoded(input, options.encoding);
  const { name: path = '', format } = options;
  const name = baseName(path);
  if (typeof format === 'object' && format !== null) {
    const syntax = await syntaxOf(format);
    return { origin: { name, format: 'custom', certain: true, syntax, program: undefined, encoding }, text };
  }
  const identity =
    (format ?? undefined) === undefined ? await detect(path, text) : detectProgram(checked(format), path, text);
  // If the extra rules for secrets cannot be loaded, the file still opens with the common ones.
  const rules = loadExtraRulesFor(text.slice(0, SAMPLED), identity.format !== 'text')?.catch(() => undefined);
  const [origin] = await Promise.all([loadOrigin(name, identity, encoding), rules]);
  return { origin, text };
}

async function decoded(input: Content, label: string | undefined): Promise<Decoded> {
  const charset = label === undefined ? undefined : await loadCharset(label);
  if (label !== undefined && !charset) throw new OpenError('bad-encoding', `"${label}" is not a known encoding.`);
  if (typeof input === 'string') {
    enforce('size', input.length);
    const { text, encoding } = fromText(input);
    return {
      text,
      encoding: charset && charset !== encoding.charset ? { charset, mark: [], guessed: false } : encoding,
    };
  }
  if (typeof input?.byteLength !== 'number')
    throw new OpenError('bad-input', 'A file is opened from its bytes or from its text.');
  enforce('size', input.byteLength);
  const bytes = ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
  const result = await decode(bytes, label);
  if (!result)
    throw new OpenError(
      'bad-encoding',
      `These bytes are not valid ${label}, so reading them that way would lose some.`,
    );
  return result;
}

function checked(format: unknown): FormatId {
  if (isFormatId(format)) return format;
  const known = FORMATS.map(({ id }) => id).join(', ');
  const hint = format === 'custom' ? 'Pass the lens itself.' : `These are: ${known}.`;
  throw new OpenError('unknown-format', `"${String(format)}" is not a format. ${hint}`);
}

const syntaxOf = async (format: Lens | Grammar): Promise<Syntax> =>
  'parse' in format ? (format as unknown as Syntax) : (await import('./custom.js')).customSyntax(format as Lens);

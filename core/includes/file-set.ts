import { baseName, type Identity } from '../detect/index.js';
import { ConfigFile, identifyChosen, loadOrigin } from '../document/index.js';

/** The files among which includes are followed. Paths have `/` between their folders, and start with one. */
export interface FileSet {
  /**
   * `all` is a machine's files, so one that is not here is missing. `some` is a choice of them. `copy` is a folder
   * whose place on the machine is not known, so that an absolute path is looked for by its end.
   */
  readonly extent: 'all' | 'some' | 'copy';
  /** The folder for which `~` stands. */
  readonly home?: string | undefined;
  /** The one path of a file that links may give several. Undefined where there is no file. Throws if that is unknown. */
  realPath(path: string): string | undefined;
  /** Undefined where there is no folder. Throws if it cannot be listed. */
  namesIn(folder: string): readonly string[] | undefined;
  /** The content at a real path. The same object is parsed only once. Throws if it cannot be read. */
  read(path: string): Uint8Array | ConfigFile;
  /** A path as a message shows it. */
  label(path: string): string;
}

/** A file of a set, parsed. */
export interface SetFile {
  /** Its real path. */
  readonly path: string;
  readonly file: ConfigFile;
}

const parsed = new WeakMap<object, Map<string, Promise<ConfigFile>>>();

async function parse(content: Uint8Array | ConfigFile, path: string, identity?: Identity): Promise<ConfigFile> {
  if (content instanceof ConfigFile)
    return new ConfigFile(await loadOrigin(baseName(path), identity!, content.origin.encoding), content.text);
  const { origin, text } = await identifyChosen(content, path, identity);
  return new ConfigFile(origin, text);
}

/** A file's content as `identity` reads it; without that, as it is detected. */
export async function openAs(content: Uint8Array | ConfigFile, path: string, identity?: Identity): Promise<ConfigFile> {
  const key = `${identity?.format} ${identity?.program}`;
  const isOpen = content instanceof ConfigFile;
  if (isOpen && (!identity || (content.certain && key === `${content.format} ${content.program}`))) return content;
  const known = parsed.get(content) ?? new Map<string, Promise<ConfigFile>>();
  if (!known.has(key)) parsed.set(content, known.set(key, parse(content, path, identity)));
  return known.get(key)!;
}

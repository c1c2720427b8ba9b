// How a program comes to read more than one file. Paths here have `/` between their folders, and start with one.
import type { NameList } from '../text/index.js';

/** A setting, or a line such as `!include`, that reads other files in its place. */
export interface IncludeDirective {
  readonly names: NameList;
  /** The first word of the section in which it has this meaning. By default it has it anywhere. */
  readonly within?: NameList;
  /** Its value is several paths between blanks. */
  readonly several?: boolean;
  /** `*`, `?` and `[…]` in its value match names. */
  readonly wildcards?: boolean;
  /** Where its value names a folder: the names that are read from that. */
  readonly inFolder?: string;
  /** It is meant for files that may not be there. */
  readonly optional?: boolean;
  /** It holds only under a condition that the files do not show, so what it reads overrules nothing for certain. */
  readonly conditional?: boolean;
  /** What it reads starts at the top. By default that is part of the section in which the directive stands. */
  readonly fromTop?: boolean;
}

/** A path with wildcards in its last name, or several such, whose files are read in the order of their names. */
export type DropIns = readonly string[];

export interface IncludeRules {
  readonly directives?: readonly IncludeDirective[];
  /** Whose folder a relative path starts from: that of the file that the program starts with, or of the includer. */
  readonly relativeTo?: 'main' | 'includer';
  /** A setting that names that folder instead. */
  readonly rootSetting?: string;
  /** A setting whose two words give the name and the value of a `${variable}`. */
  readonly variableSetting?: string;
  /** The files that the program may start with when it reads `path`, the likeliest first. */
  mainFiles?(path: string): readonly string[];
  /**
   * What is read when the program starts with `main`, in order; by default only that. Within one group, a file hides
   * those of its name that come from a later path. `setting` gives a top-level value of the main file.
   */
  order?(main: string, setting: (name: string) => string | undefined): readonly DropIns[];

  /** The sections that are one with others of their name, in whichever file they stand. The rest each stand alone. */
  readonly sectionsMerge?: true | NameList;
  /** The one name for sections that are read as one. */
  canonicalSection?(key: string): string;
  /** Sections whose settings count as top-level ones, and go before those. */
  readonly overTop?: RegExp;
  /**
   * For a section that also applies wherever certain others do: the test for those others. The top level has the key
   * `''`, on both sides.
   */
  covering?(key: string): ((other: string) => boolean) | undefined;
  /** Whether an empty value drops the earlier ones of a setting that adds up, and which other settings it drops. */
  resets?(name: string): NameList | undefined;
  /** The one spelling of a name that has several, beyond letter case. */
  canonical?(name: string): string;
}

/** The test for a pattern with `*`, `?` and `[…]`. It never goes back further than the last star, so none is slow. */
export function wildcard(pattern: string): (name: string) => boolean {
  const parts = (pattern.match(/\[[!^]?.[^\]]*\]|[^]/gu) ?? []).map((part) => {
    const [, not, set] = /^\[([!^]?)(.+)\]$/.exec(part) ?? [];
    if (set === undefined) return part === '*' ? undefined : (char: string) => part === '?' || part === char;
    const ranges = [...set.matchAll(/(.)(?:-(.))?/gu)];
    return (char: string) => ranges.some(([, low, high = low]) => low! <= char && char <= high!) !== Boolean(not);
  });
  return (name) => {
    const chars = [...name];
    let [part, at, star, starAt] = [0, 0, -1, 0];
    while (at < chars.length) {
      if (part < parts.length && !parts[part]) [star, starAt] = [part++, at];
      else if (parts[part]?.(chars[at]!)) [part, at] = [part + 1, at + 1];
      else if (star < 0) return false;
      else [part, at] = [star + 1, ++starAt];
    }
    return parts.slice(part).every((test) => !test);
  };
}

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

/** Files of these names in the folder of `path` and in the two above it, the nearest first. */
export const nearby =
  (...names: string[]) =>
  (path: string): string[] =>
    [folderOf(path), folderOf(folderOf(path)), folderOf(folderOf(folderOf(path)))].flatMap((folder) =>
      names.map((name) => `${folder}/${name}`),
    );

const SYSTEM_FOLDERS = ['/etc', '/run', '/usr/local/lib', '/usr/lib', '/lib'];

/** `/etc/x`, `/run/x`, `/usr/lib/x` and so on, the strongest first, if `folder` is one of them and `x` fits `kind`. */
export function systemFolders(folder: string, kind: RegExp): string[] {
  const [, root, rest] = new RegExp(`^(.*?)(?:${SYSTEM_FOLDERS.join('|')})(/(?:${kind.source}))$`).exec(folder) ?? [];
  return rest === undefined ? [folder] : SYSTEM_FOLDERS.map((each) => root + each + rest);
}

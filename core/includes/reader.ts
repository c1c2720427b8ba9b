// Goes through a main file and all that it leads to, in the order in which the program does.
import type { Identity } from '../detect/index.js';
import { type ConfigFile, identityOf, type Origin } from '../document/index.js';
import { folderOf, type IncludeRules } from '../programs/index.js';
import { isListed } from '../text/index.js';
import type { Place } from '../tree/index.js';
import { argumentsAt, includeAt, type IncludeLine, includesBetween, pathAt } from './directives.js';
import { type FileSet, openAs, type SetFile } from './file-set.js';
import {
  expandPattern,
  hasWildcards,
  isAbsolutePath,
  joinPath,
  listDropIns,
  namesMatching,
  placesInCopy,
} from './paths.js';
import { type Assignment, MergedSection } from './section.js';

/**
 * The most entries that are read in all. Files that include each other several times can multiply the work without
 * bound.
 */
const MOST_ENTRIES = 500_000;
/** How many entries each file counts as, before its own. */
const ENTRIES_A_FILE = 20;
const MOST_DEPTH = 32;
const BEFORE_ALL = -MOST_ENTRIES;

/** Why a path of an include was not read. */
export interface SkippedPath {
  readonly kind: 'missing' | 'absent' | 'no-match' | 'variable' | 'circle' | 'unreadable' | 'too-much';
  /** As a message shows it. */
  readonly path: string;
  readonly cause?: string;
}

/** What became of one line that includes. */
export interface Inclusion {
  readonly line: IncludeLine;
  /** Real paths. */
  readonly read: Set<string>;
  readonly skipped: SkippedPath[];
}

/** Where a file's entries go. */
interface Context {
  readonly section: MergedSection;
  readonly condition: IncludeLine | undefined;
  /** The real paths of the files that are being read, the outermost first. */
  readonly chain: readonly string[];
}

/** A file that the program reads. Its `section` and `condition` are those of the first time. */
export interface ReadFile extends SetFile, Omit<Context, 'chain'> {
  readonly assignments: Assignment[];
  /** By their offsets. */
  readonly inclusions: Map<number, Inclusion>;
}

export class IncludeReader {
  readonly top = new MergedSection();
  /** By real path, in the order of reading. */
  readonly read = new Map<string, ReadFile>();
  /** Each path by which a file was reached, with its real path. */
  readonly reached = new Map<string, string>();
  /** The real paths of drop-ins that are not read, each with the path of the one that takes its place. */
  readonly hidden = new Map<string, string>();
  /** What went wrong with the files that no line names. */
  readonly skipped: SkippedPath[] = [];
  readonly identity: Identity;
  readonly #variables = new Map<string, string>();
  #root: string;
  /** Whether relative paths are known to start from the right folder. */
  #rooted: boolean;
  #count = 0;

  constructor(
    readonly files: FileSet,
    readonly rules: IncludeRules,
    /** Of the main file. Every other file is read in its format. */
    readonly origin: Origin,
    readonly main: string,
  ) {
    this.identity = { ...identityOf(origin), certain: true };
    this.#root = folderOf(main);
    this.#rooted = rules.relativeTo !== 'main' || (rules.mainFiles?.(main).includes(main) ?? false);
  }

  /** The one spelling of a setting's name. */
  nameOf(key: string): string {
    return this.#fold(this.rules.canonical?.(key) ?? key);
  }

  sectionName(key: string): string {
    return this.#fold(this.rules.canonicalSection?.(key) ?? key);
  }

  /** `mainFile` is undefined where only drop-ins of it are there. */
  async run(mainFile: ConfigFile | undefined): Promise<this> {
    const setting = (name: string): string | undefined => [mainFile?.get([name]) ?? []].flat().at(-1)?.toString();
    const context = { section: this.top, condition: undefined, chain: [] };
    for (const group of this.rules.order?.(this.main, setting) ?? [[this.main]]) {
      await this.#attempt(folderOf(group[0]!), this.skipped, async () => {
        for (const { path, hides } of listDropIns(this.files, group)) {
          await this.#file(path, context, this.skipped);
          for (const each of hides) this.hidden.set(this.files.realPath(each) ?? each, path);
        }
      });
    }
    return this;
  }

  #fold(key: string): string {
    return this.origin.syntax.fold?.(key) ?? key;
  }

  async #attempt<T>(path: string, skipped: SkippedPath[], step: () => Promise<T>): Promise<T | undefined> {
    try {
      return await step();
    } catch (error) {
      skipped.push({ kind: 'unreadable', path: this.files.label(path), cause: (error as Error).message });
      return undefined;
    }
  }

  /** Gives the real path, if there is a file and it was read. */
  #file(path: string, { chain, ...context }: Context, skipped: SkippedPath[]): Promise<string | undefined> {
    return this.#attempt(path, skipped, async () => {
      const real = this.files.realPath(path);
      if (real === undefined) return undefined;
      this.reached.set(path, real);
      if (chain.includes(real) || chain.length > MOST_DEPTH || (this.#count += ENTRIES_A_FILE) > MOST_ENTRIES)
        return void skipped.push({ kind: chain.includes(real) ? 'circle' : 'too-much', path: this.files.label(path) });
      if (!this.read.has(real)) {
        const file = await openAs(this.files.read(real), path, this.identity);
        if (!file.readable) throw new Error(file.problems[0]?.message);
        this.read.set(real, { path: real, file, ...context, assignments: [], inclusions: new Map() });
      }
      const source = this.read.get(real)!;
      await this.#map(source, source.file.tree.top, folderOf(path), { ...context, chain: [...chain, real] });
      return real;
    });
  }

  async #map(source: ReadFile, map: Place, folder: string, context: Context): Promise<void> {
    const { rules } = this;
    const isOverTop = rules.overTop?.test(map.node.key ?? '');
    const between = includesBetween(rules, source.file, map);
    for (const member of [...map.children, ...between].sort((a, b) => a.from - b.from)) {
      if ('directive' in member) await this.#include(source, member, folder, context);
      else if (member.node.key === undefined || member.node.kind === 'unread') continue;
      else if (member.node.kind === 'map')
        await this.#map(source, member, folder, { ...context, section: this.#open(context.section, member.node.key) });
      else {
        const { section, condition } = context;
        const order = ++this.#count + (isOverTop ? BEFORE_ALL : 0);
        const assignment = { source, place: member, section, name: this.nameOf(member.node.key), order, condition };
        section.assign(assignment);
        source.assignments.push(assignment);
        this.#learn(source.file, member);
        const line = includeAt(rules, source.file, member);
        if (line) await this.#include(source, line, folder, context);
      }
    }
  }

  #open(around: MergedSection, key: string): MergedSection {
    const { sectionsMerge, overTop, covering } = this.rules;
    const parent = covering?.(around.key)?.('') ? this.top : around;
    if (overTop?.test(key) || this.isHeading(key)) return parent;
    const merges = sectionsMerge === true || isListed(key, sectionsMerge);
    return parent.open(key, this.sectionName(key), merges);
  }

  /** Whether a section is only a heading, so that its settings are top-level ones. */
  isHeading(key: string): boolean {
    const rule = this.origin.program?.duplicates;
    return typeof rule === 'object' && rule.scope === 'file' && !isListed(key, rule.ownScope);
  }

  /** Takes note of a setting that later paths depend on. */
  #learn(file: ConfigFile, place: Place): void {
    if (isListed(place.node.key!, this.rules.variableSetting)) {
      const [name, value] = argumentsAt(file, place);
      if (name !== undefined && value !== undefined) this.#variables.set(name, this.#substituted(value));
    }
    if (!isListed(place.node.key!, this.rules.rootSetting)) return;
    const root = this.#substituted(pathAt(file, place));
    this.#rooted = isAbsolutePath(root);
    if (this.#rooted) this.#root = joinPath('', root);
  }

  #substituted(text: string): string {
    return text.replace(/\$\{(\w+)\}/g, (whole, name: string) => this.#variables.get(name) ?? whole);
  }

  async #include(source: ReadFile, line: IncludeLine, folder: string, context: Context): Promise<void> {
    const { directive } = line;
    // A line is reported on as it was first read. Later readings only add their settings.
    const inclusion: Inclusion = { line, read: new Set(), skipped: [] };
    if (!source.inclusions.has(line.from)) source.inclusions.set(line.from, inclusion);
    const inner = {
      chain: context.chain,
      section: directive.fromTop ? this.top : context.section,
      condition: directive.conditional ? (context.condition ?? line) : context.condition,
    };
    for (const written of line.paths) {
      const paths = await this.#attempt(written, inclusion.skipped, async () => this.#find(written, folder, inclusion));
      for (const path of paths ?? []) {
        const real = await this.#file(path, inner, inclusion.skipped);
        if (real !== undefined) inclusion.read.add(real);
      }
    }
  }

  /** The files that one path of an include names. Where there is none, the inclusion is told why. */
  #find(written: string, folder: string, { line: { directive }, skipped }: Inclusion): string[] {
    const { files, rules } = this;
    const given = this.#substituted(written).replace(/^~(?=\/)/, files.home ?? '/~');
    if (/\$\{|^~|%[a-z(]/i.test(given)) {
      skipped.push({ kind: 'variable', path: written });
      return [];
    }
    const path = joinPath(rules.relativeTo === 'includer' ? folder : this.#root, given);
    const isPattern = directive.wildcards === true && hasWildcards(given);
    const isSure = this.#rooted || isAbsolutePath(given);
    const places = [
      path,
      ...(files.extent === 'copy' ? placesInCopy(path, folderOf(this.main)) : []),
      ...(isSure ? [] : [joinPath(folderOf(this.#root), given)]),
    ];
    for (const place of places) {
      const found = (isPattern ? expandPattern(files, place) : [place]).flatMap((each) =>
        this.#filesAt(each, directive.inFolder),
      );
      if (found.length > 0) return found;
    }
    const isEmpty = isPattern || (directive.inFolder !== undefined && files.namesIn(path) !== undefined);
    const isMissing = files.extent === 'all' && isSure && !directive.optional && !directive.conditional;
    skipped.push({ kind: isEmpty ? 'no-match' : isMissing ? 'missing' : 'absent', path: written });
    return [];
  }

  /** A folder of which every name is read is read with its subfolders. */
  #filesAt(path: string, inFolder: string | undefined, depth = 0): string[] {
    try {
      if (this.files.realPath(path) !== undefined) return [path];
    } catch {
      // Reading it will tell the cause, and the other files of the pattern are still read.
      return [path];
    }
    if (inFolder === undefined || depth > MOST_DEPTH / 4) return [];
    const below = inFolder === '*' ? inFolder : undefined;
    return namesMatching(this.files, path, inFolder).flatMap((each) => this.#filesAt(each, below, depth + 1));
  }
}

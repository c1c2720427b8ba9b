// Telling a commented-out setting from a sentence that happens to parse as one.
import { isListed, type NameList } from '../text/index.js';

/**
 * Whether a comment line starts a setting. `line` is its text without the marker and outer blanks. `tight` says that
 * no blank follows the marker, which is how settings are commented out far more often than prose.
 */
export type SettingTest = (line: string, tight: boolean) => boolean;

/** How manuals spell out their own syntax, or what a number stands for. */
const ILLUSTRATION =
  /^(?:foo|bar)\b|^\d+ *= *\p{L}+ \p{L}|^(?:name|key|directive|option|variable|parameter) *= *value\b/u;
const ASSIGNMENT = /^(?:export +)?[\p{L}\d_][\p{L}\d_.:/@*[\]-]*[ \t]*=(?!=)/u;

/** One word, then `=`; or a section header alone on its line. */
export const looksAssigned = (line: string): boolean =>
  /^\[[^\]]+\]$/.test(line) || (ASSIGNMENT.test(line) && !ILLUSTRATION.test(line));

const SMALL_WORDS =
  /(?:^|\s)(?:the|an?|is|are|was|be|to|of|and|or|in|for|with|that|this|it|if|as|by|you|will|can|may|must|should|when|which|not|has|have)(?:\s|$)/;

/** Whether text has the small words or the punctuation of a sentence. What is quoted does not count. */
export function readsAsProse(text: string): boolean {
  const bare = text.replace(/"[^"]*"|(?<!\w)'[^']*'/g, '""');
  return SMALL_WORDS.test(bare) || /[\p{L}\d)"](?:[.,:]|\.{3})$|\p{L}[.,:] +\p{L}|(?:^|\s)<[\w -]+>/u.test(bare);
}

/** What a program's data says about its names. */
export interface KnownNames {
  /** What the names of its settings look like. Where a blank follows a comment's marker, no other name is a setting. */
  readonly names?: RegExp;
  /** The names that take several arguments. */
  readonly several?: NameList;
  /** The names whose value is the rest of the line as it is written, such as a command. */
  readonly verbatim?: NameList;
}

const withoutComment = (line: string): string => line.replace(/(?<=\S)\s+#.*/, '');

/** `maxmemory <bytes>` is a setting that waits for its value, so it is judged as if it had one. */
const filledIn = (line: string): string => line.replace(/(?<=\s)<[\w |/.-]{1,60}>(?=[\s;]|$)/g, '0');

const SPACED_NAME = /^[a-z]+(?: [a-z]+){1,4} +=(?: +\S.*(?<![.,]))?$/;
const DOTTED_WITH_COLON = /^[a-z]\w*(?:\.[\w-]+)+ *:(?!\/\/)(?: *\S+)?$/;

interface AssignmentStyle {
  readonly separators: string;
  readonly spacedNames: boolean;
  /** Whether a name alone is a setting too. */
  readonly flags: boolean;
}

/** For lines of a name, `=` and a value. */
export const isAssignment =
  ({ names }: KnownNames, { separators, spacedNames, flags }: AssignmentStyle): SettingTest =>
  (line, tight) => {
    if (flags && (tight ? /^[a-z][a-z\d_-]+$/ : /^[a-z]+(?:[_-][a-z]+)+$/).test(line)) return true;
    if (/^\w+:\/\//.test(line)) return false;
    if (!looksAssigned(line))
      return (spacedNames && SPACED_NAME.test(line)) || (separators.includes(':') && DOTTED_WITH_COLON.test(line));
    if (tight || !names || line.startsWith('[')) return true;
    const [name = '', value = ''] = line.split(/[ \t]*=(.*)/);
    return names.test(name) && !(/^[ \t]/.test(value) && readsAsProse(filledIn(withoutComment(value))));
  };

/** Arguments seldom start with three plain words or hold five in a row, nor are they two capitalised as in a heading. */
const WORDY =
  /^\S+\s+(?:(?:[A-Za-z][a-z]*\s+){2}[A-Za-z][a-z]*(?:\s|$)|[A-Z][a-z]+ [A-Z][a-z]+$)|(?: [a-z]+){5}(?:\s|$)/;
const JOINED_WORDS = /^[a-z\d]+(?:[_.][a-z\d]+)+$/;

/** For lines of a keyword and its arguments. With `oneArgument`, a keyword that is not in `several` takes just one. */
export const isDirective =
  (
    { names, several, verbatim, inlineComments }: KnownNames & { inlineComments?: unknown },
    oneArgument = false,
  ): SettingTest =>
  (line, tight) => {
    const code = filledIn(inlineComments ? withoutComment(line) : line);
    const [name = '', ...words] = code.replace(/"[^"]*"/g, '""').split(oneArgument ? /[\s=]+/ : /\s+/);
    const known = names ? names.test(name) : JOINED_WORDS.test(name) && words.length === 1;
    if (!known && !(tight && /^[A-Za-z][\w.-]*$/.test(name))) return false;
    if (words.length === 0) return !names;
    if (isListed(name, verbatim) || (names && known && tight && !oneArgument)) return true;
    const fits = isListed(name, several) || (oneArgument ? words.length === 1 : !names || !WORDY.test(code));
    return fits && !readsAsProse(code);
  };

/** For statements that end in a mark, and the headers of blocks in braces. The first line of a long one has no mark. */
export const isStatement =
  ({ names }: KnownNames): SettingTest =>
  (line) => {
    const code = filledIn(line.replace(/(?<=[;{}])\s*#.*/, ''));
    if (code.endsWith('{') && names?.test(/^\w*/.exec(code)![0])) return true;
    const ended = /^[^A-Z].*[;{}]$/.test(code) && !/^\S*:\s/.test(code);
    return (ended || /^[a-z\d]+_\w+(?:\s+\w+)?\s+["']/.test(code)) && !readsAsProse(code);
  };

/** For the rows of a table. `usual` is a row as people write it, where the lens also takes what only explains one. */
export const isRecord =
  (usual: RegExp | undefined, endsInText: boolean): SettingTest =>
  (line) =>
    (usual?.test(line) ?? true) && (endsInText || !readsAsProse(withoutComment(line)));

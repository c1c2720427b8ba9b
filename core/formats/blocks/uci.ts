// OpenWrt's UCI. The key of an option or a list is its name. Strings are quoted as in a shell.
import {
  either,
  escapedQuotes,
  gap,
  headerOf,
  indentedSections,
  patternsOf,
  quotableName,
  type Quoting,
  scalarOf,
} from '../../grammar/index.js';
import { choice, constant, label, sequence, skip } from '../../lens/index.js';
import type { Syntax, Writer } from '../../syntax/index.js';
import { type Change, replacement, withEol } from '../../text/index.js';
import { isMap, type Value } from '../../tree/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'uci',
  label: 'OpenWrt UCI',
  fileName: 'config.uci',
  extensions: 'uci',
  paths: /\/etc\/config\/[^/.]+$/,
  signs: /^config [\w-]+ ['"][\w-]+['"]$|^\s+(?:option|list) \w+\s+'/,
} as const satisfies FormatAbout;

const single: Quoting = {
  pattern: String.raw`'[^']*'(?:\\''[^']*')*`,
  read: (text) => withEol(text.slice(1, -1), '\n').replaceAll(String.raw`'\''`, "'"),
  write: (value, { eol }) => `'${withEol(value, eol).replaceAll("'", String.raw`'\''`)}'`,
};
const quotings = [single, escapedQuotes('"', { lines: true })];
const WORD = `${either(...patternsOf(quotings), String.raw`[^\s#;"'\\]+|\\.`)}+`;
const value = scalarOf(new RegExp(WORD), { quotings, staysBare: /^[\w./:@*-]+$/ });
const name = quotableName(/\w+|'\w+'|"\w+"/, quotings, /^/);

/** The names in a new value that hold a list. */
const listsIn = (key: string, value: Value): string[] =>
  isMap(value)
    ? Object.entries(value).flatMap(([name, held]) => listsIn(name, held))
    : Array.isArray(value)
      ? [key, ...value.flatMap((item) => listsIn(key, item))]
      : [];

const asLists = (changes: readonly Change[], names: readonly string[]): Change[] =>
  changes.map((change) => ({
    ...change,
    insert: change.insert.replace(/^([ \t]*)option (\w+)/gm, (all, indent: string, name: string) =>
      names.includes(name) ? `${indent}list ${name}` : all,
    ),
  }));

/** The lens writes `option`. A name with several values needs `list` on each of its lines, or only the last would count. */
const withLists = (writer: Writer): Writer => ({
  ...writer,
  add: (source, parent, key, value, above) =>
    asLists(writer.add(source, parent, key, value, above), listsIn(key, value)),
  insert(source, list, index, value) {
    const options = list.places.flatMap(({ from, keySpan }) => {
      const at = source.text.slice(from, keySpan.from).indexOf('option');
      return at < 0 ? [] : replacement({ from: from + at, to: from + at + 'option'.length }, 'list');
    });
    return [...asLists(writer.insert(source, list, index, value), listsIn(list.place.node.key!, [value])), ...options];
  },
});

export function syntax(): Syntax {
  const sections = indentedSections({
    opens: /(?:config|package)[ \t]/,
    header: headerOf(new RegExp(String.raw`config(?:[ \t]+${WORD}){1,2}`), {
      quotings,
      quotesAfter: (before) => before.includes(' '),
    }),
    settings: [
      sequence(
        skip(/(?:option|list)[ \t]+/, 'option ', { role: 'comment', expected: '"option" or "list"' }),
        name,
        choice(sequence(gap(), value), constant(null)),
      ),
    ],
    outside: [sequence(label(/package/), gap(), value)],
    isSetting: (line) => /^(?:config|option|list)\s+\S+(?:\s+(?:'.*'|".*"|\S+))?(?:\s+#.*)?$/.test(line),
    indent: '\t',
  });
  return { ...sections, writer: withLists(sections.writer) };
}

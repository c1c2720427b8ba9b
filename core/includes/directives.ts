// The lines of a file that read other files.
import type { ConfigFile } from '../document/index.js';
import type { IncludeDirective, IncludeRules } from '../programs/index.js';
import { isListed, lineEnd, lineStart, type Span } from '../text/index.js';
import type { Place } from '../tree/index.js';

/** One line that reads other files. */
export interface IncludeLine extends Span {
  readonly directive: IncludeDirective;
  /** As they are written, without their quotes. */
  readonly paths: readonly string[];
  /** Undefined for a line that is no entry, such as `!include`. */
  readonly place?: Place;
}

const unquoted = (word: string): string => /^(["'])(.*)\1$/s.exec(word)?.[2] ?? word;

const writtenValue = ({ text }: ConfigFile, { valueSpan }: Place): string => text.slice(valueSpan.from, valueSpan.to);

/** The words of an entry's value, without their quotes. */
export const argumentsAt = (file: ConfigFile, place: Place): string[] =>
  (writtenValue(file, place).match(/"[^"]*"|'[^']*'|(?:\\ |\S)+/g) ?? []).map((word) =>
    unquoted(word).replaceAll('\\ ', ' '),
  );

/** An entry's value as one path. Some formats leave the quotes in the value. */
export function pathAt(file: ConfigFile, place: Place): string {
  const value = String(place.node.value ?? '');
  return value === writtenValue(file, place) ? unquoted(value) : value;
}

/** The include that an entry is, if it is one. */
export function includeAt(rules: IncludeRules, file: ConfigFile, place: Place): IncludeLine | undefined {
  const section = place.parent?.node.key?.split(' ', 1)[0] ?? '';
  const directive = rules.directives?.find(
    ({ names, within }) => isListed(place.node.key ?? '', names) && (within === undefined || isListed(section, within)),
  );
  if (!directive) return undefined;
  const paths = directive.several ? argumentsAt(file, place) : [pathAt(file, place)];
  return { directive, paths: paths.filter(Boolean), place, ...place.keySpan };
}

/** The includes of a map that are no entries. The parser leaves a finding on each. */
export function includesBetween(rules: IncludeRules, { text }: ConfigFile, map: Place): IncludeLine[] {
  return map.node.findings.flatMap(({ code, from }) => {
    const span = { from: map.from + from, to: lineEnd(text, map.from + from) };
    const line = code === 'include' ? text.slice(lineStart(text, span.from), span.to).trim() : '';
    const [, name = '', path = ''] = /^(\S+)\s+(.+)$/.exec(line) ?? [];
    const directive = rules.directives?.find(({ names }) => isListed(name, names));
    return directive ? [{ directive, paths: [path], ...span }] : [];
  });
}

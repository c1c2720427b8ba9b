// Secrets in text that the program does not read: comments, commented-out entries and lines with errors.
import type { ConfigFile } from '../../document/index.js';
import { tokensIn } from '../../form/index.js';
import { isSecretByName, nameOf, secretParts } from '../../secrets/index.js';
import type { Span } from '../../text/index.js';
import { type Path, Place, shifted } from '../../tree/index.js';

/** `old password: hunter2`. One word, or a quote, must end the line, or every sentence about passwords would count. */
const NOTE =
  /(?<![\w.-])([\w.-]{2,80})["']?[ \t]{0,40}[:=][ \t]{0,40}("[^"\r\n]{1,500}"|'[^'\r\n]{1,500}'|["'][^"'\r\n]{1,500}?|[^\s"']{1,500}?)[,;]?[ \t]{0,40}(?:-->|\*\/)?$/dgm;

const ELEMENT = /<([\w.:-]{2,80})>([^<>]{1,500})<\//dg;

export interface InertSecret extends Span {
  /** Whether it is all of an entry's value, which then needs an empty value in its place. */
  readonly whole: boolean;
}

export function inertSecrets(file: ConfigFile, known?: (path: Path) => boolean): InertSecret[] {
  const found = commentedValues(file, known);
  for (const { from, to } of inertStretches(file)) {
    const text = file.text.slice(from, to);
    const notes = [...text.matchAll(NOTE), ...text.matchAll(ELEMENT)]
      .filter(([, name, value]) => isSecretByName(name!, unquoted(value!)))
      .map(({ indices }) => ({ from: indices![2]![0], to: indices![2]![1] }));
    for (const part of [...secretParts(text), ...notes]) found.push({ ...shifted(part, from), whole: false });
  }
  return found;
}

export const unquoted = (raw: string): string => /^("""|'''|["'`])([^]*)\1$/.exec(raw)?.[2] ?? raw;

function commentedValues(file: ConfigFile, known?: (path: Path) => boolean): InertSecret[] {
  const found: InertSecret[] = [];
  for (const { commented, path, to } of file.disabled) {
    const entryName = path.findLast((step) => typeof step === 'string') ?? '';
    const visit = (place: Place, own: Path): void => {
      const { kind, value, traits } = place.node;
      for (const child of place.children) visit(child, traits.implicit ? own : [...own, child.node.key ?? child.index]);
      if (kind !== 'scalar' || value === null || value === '') return;
      if (!isSecretByName(nameOf(place) || entryName, value) && !known?.(own)) return;
      const span = place.valueSpan;
      found.push({ from: commented.offset(span.from), to: Math.min(to, commented.offset(span.to)), whole: true });
    };
    visit(new Place(commented.node), path);
  }
  return found;
}

/** Comments, with neighbours joined so that a key of many lines is seen whole; unread lines; and keys, for URLs. */
function inertStretches(file: ConfigFile): Span[] {
  const { top } = file.tree;
  const stretches: Span[] = [];
  for (const { kind, from, to } of tokensIn(file, top)) {
    if (kind !== 'comment') continue;
    const last = stretches.at(-1);
    const continues = last && file.text.slice(last.to, from).trim() === '';
    stretches.push({ from: continues ? stretches.pop()!.from : from, to });
  }
  top.visit(top, (place) => {
    if (place.node.kind === 'unread') stretches.push({ from: place.from, to: place.to });
    else if (place.node.key?.includes('://')) stretches.push(place.keySpan);
    if (holdsComment(file, place)) stretches.push(place.valueSpan);
  });
  return stretches;
}

/** In XML, a comment may stand in the middle of an element's text, or be all that there is of it. */
export function holdsComment({ text, syntax }: ConfigFile, { node, valueSpan }: Place): boolean {
  const opener = syntax.comments?.block?.[0];
  if (node.kind !== 'scalar' || opener === undefined) return false;
  return text.slice(valueSpan.from, valueSpan.to).includes(opener) && !String(node.value).includes(opener);
}

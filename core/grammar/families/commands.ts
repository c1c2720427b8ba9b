// A command and its arguments on each line. An option is an entry under its own name, whatever command sets it. A
// command that defines something, such as a key binding, has that in its key, and any other is an entry by itself.
import { choice, label, type Lens, literal, sequence, tolerated, type Unstored } from '../../lens/index.js';
import { alternatives, type NameList } from '../../text/index.js';
import type { GrammarSyntax } from '../grammar.js';
import { foldedGap } from '../vocabulary/folded.js';
import { endOfLine } from '../vocabulary/inline-comments.js';
import { setting } from '../vocabulary/lines.js';
import { script, type ScriptOptions, wordsLabel } from './script.js';

/** The command that sets an option. */
interface Setter {
  /** All that stands before the option's name, and how that is written for a new one. */
  readonly command: RegExp;
  readonly written: string;
  readonly name: RegExp;
  /** By default blanks. */
  readonly separator?: Unstored;
  readonly value: Lens;
}

interface CommandOptions extends ScriptOptions {
  readonly setter?: Setter;
  /** A command together with the arguments that say what it defines: `bind -n F1`. */
  readonly definition?: RegExp;
  /** The other commands. With a `setter`, a new key that is none of these is an option. */
  readonly keywords: NameList;
  /** The arguments that follow either of those. */
  readonly rest: Lens;
  /** Further statements, each a whole line. They are tried after the setter. */
  readonly statements?: readonly Lens[];
}

export function commands(options: CommandOptions): GrammarSyntax {
  const { setter, definition, keywords, rest, statements = [], inlineComments = false } = options;
  const end = endOfLine(inlineComments);
  const keyword = String.raw`(?:${alternatives(keywords)})(?![^\s=])`;

  function option({ command, written, name, separator = foldedGap, value }: Setter): Lens {
    const own = label(new RegExp(`(?!${keyword})(?:${name.source})`), undefined, 'an option');
    return setting(sequence(choice(tolerated(command), literal(written)), own), separator, value, end);
  }

  return script(
    [
      ...(setter ? [option(setter)] : []),
      ...statements,
      ...(definition ? [setting(wordsLabel(definition), foldedGap, rest, end)] : []),
      setting(label(new RegExp(keyword), undefined, 'a command'), foldedGap, rest, end),
    ],
    options,
  );
}

// Settings, blocks in braces and lists in brackets, which nest and may share a line. A setting ends with its line or
// with a mark. The family takes in both lists of statements, such as BIND's, and notations for data, such as HCL.
import {
  choice,
  constant,
  indent,
  lazy,
  type Lens,
  mistake,
  partOf,
  sequence,
  skip,
  tolerated,
  type Unstored,
} from '../../../lens/index.js';
import { type Syntax } from '../../../syntax/index.js';
import { type Damage } from '../../../text/index.js';
import type { Place } from '../../../tree/index.js';
import { grammar, type GrammarOptions, type GrammarSyntax } from '../../grammar.js';
import { guardTemplates } from '../../templates.js';
import { noteIncludes } from '../../vocabulary/includes.js';
import { inSet } from '../../vocabulary/patterns.js';
import { type CommentStyle, spaceIn } from '../../vocabulary/phrases.js';
import { grammarWriter } from '../../writer.js';
import { bracesDisabler, type ProseOptions, settingTest } from './disabler.js';
import { collectionOf, enclosed, type Ending, endingOf } from './layout.js';
import type { PrintingOptions } from './print.js';
import { bracesWriter } from './writer.js';

/** How a setting is written. */
interface SettingOptions {
  readonly name: Unstored;
  readonly separator: Unstored;
  /** A single value. */
  readonly value: Lens;
  readonly ending: Ending;
}

interface Bracketed {
  /** The opening bracket and the closing one. */
  readonly brackets: '[]' | '()' | '{}';
  /** The source of a lookahead after the opening bracket, where brackets may also mean something else. */
  readonly only?: string;
}

/** A list as a value. Its items are written like other values. */
interface ListOptions extends Bracketed, Pick<SettingOptions, 'ending'>, Partial<Pick<SettingOptions, 'value'>> {
  /** The label and the separator before it, where only some names take a list. */
  readonly after?: Unstored;
  /** Whether it holds only single values. One with `after` always does. */
  readonly flat?: boolean;
}

/** A map as a value. Its entries are written like the file's, but for what is given here. */
type MapOptions = Bracketed & Partial<SettingOptions>;

export interface BraceOptions
  extends
    SettingOptions,
    PrintingOptions,
    ProseOptions,
    Pick<Syntax, 'order'>,
    Pick<GrammarOptions, 'leaves' | 'ignoreCase'> {
  readonly comments: CommentStyle;
  /** Whether a name may stand alone. Its value is then null. */
  readonly flags?: boolean;
  /** The label of a block. */
  readonly header?: Unstored;
  /** What stands between that and the block's entries. By default a brace, which may be on the next line. */
  readonly opener?: Unstored;
  /** By default nothing has to follow a block. */
  readonly afterBlock?: Ending;
  /** The kinds of list. The first is used for writing. */
  readonly lists?: readonly ListOptions[];
  readonly map?: MapOptions;
  /** Further kinds of setting, without indent and ending. They are tried before the usual kind. */
  readonly others?: readonly Lens[];
  /** Entries of whole lines that have no ending, such as those of a preprocessor. */
  readonly wholeLines?: readonly Lens[];
  /** Lines that hold no entry. They are tried last. */
  readonly otherLines?: readonly Unstored[];
  /** Whether braces may stand round the whole file. */
  readonly wrapped?: boolean;
}

/** A list whose bracket was forgotten ends before a line like this. */
const ASSIGNMENT = String.raw`(?<![^\r\n])[ \t]*[\w.-]+[ \t]*=[ \t]`;

function lensOfFile(options: BraceOptions): Lens {
  const { comments, header, lists = [], map, others = [], wholeLines = [], otherLines } = options;
  const { afterBlock = { by: 'blank', marks: options.ending.marks ?? '' } } = options;
  const { opener = skip(new RegExp(String.raw`${spaceIn(comments)}\{`), ' {', { role: 'separator' }) } = options;

  const bracketed = ({ brackets, only = '' }: Bracketed, content: () => Lens, end: Unstored): Lens =>
    enclosed(skip(new RegExp(`[${inSet(brackets[0]!)}]${only}`), brackets[0]), lazy(content), brackets[1]!, end);
  const listWith = (list: ListOptions, end: Unstored): Lens => bracketed(list, () => items.get(list)!, end);
  const collectionsWith = (end: Unstored): Lens[] => [
    ...(map ? [bracketed(map, () => members, end)] : []),
    ...lists.filter(({ after }) => !after).map((list) => listWith(list, end)),
  ];

  function settingOf({ name, separator, value, ending }: SettingOptions): Lens {
    const end = endingOf(ending, comments);
    const valued = sequence(separator, choice(...collectionsWith(end), sequence(value, end)));
    const flag = sequence(constant(null), end);
    // A name may seem to lack its semicolon when its value is on the next line.
    const either = ending.by === 'semicolon' ? choice(valued, flag) : choice(flag, valued);
    const usual = sequence(name, options.flags ? either : valued);
    return sequence(indent, choice(...others.map((other) => sequence(other, end)), usual));
  }

  const blockEnd = endingOf(afterBlock, comments);
  // A list in braces looks like a block, so it is tried first.
  const first = [
    ...wholeLines,
    ...lists.flatMap((list) => (list.after ? sequence(list.after, listWith(list, blockEnd)) : [])),
  ];
  const statements = {
    kind: 'map',
    comments,
    ending: options.ending,
    special: first.length > 0 ? sequence(indent, choice(...first)) : undefined,
    block:
      header &&
      sequence(
        indent,
        header,
        enclosed(
          opener,
          lazy(() => body),
          '}',
          blockEnd,
        ),
      ),
    entry: settingOf(options),
    otherLines,
  } as const;
  const body: Lens = collectionOf({ ...statements, closer: '}' });

  const inMap = { ...options, ...map };
  const members: Lens = map?.ending
    ? collectionOf({ kind: 'map', comments, ending: map.ending, entry: settingOf(inMap), closer: map.brackets[1] })
    : body;
  const items = new Map(lists.map((list) => [list, itemsOf(list)]));

  function itemsOf({ ending, value = options.value, after, flat, brackets }: ListOptions): Lens {
    const end = endingOf(ending, comments);
    const nested = after || flat ? [] : collectionsWith(end);
    const item = sequence(indent, choice(...nested, sequence(value, end)));
    const until = ending.by === 'comma' ? ASSIGNMENT : undefined;
    return collectionOf({ kind: 'list', comments, ending, entry: item, closer: brackets[1], until });
  }

  const file = collectionOf(statements);
  if (!options.wrapped) return file;
  const space = spaceIn(comments);
  const rest = sequence(
    skip(new RegExp(`${space};?${space}`), '\n'),
    choice(skip(/$/), mistake(/[^]+/, AFTER_THE_END)),
  );
  return choice(enclosed(tolerated(new RegExp(String.raw`${space}\{(?![{%#])`)), body, '}', rest), file);
}

const AFTER_THE_END = 'Nothing may follow the "}" that closes the file.';

/**
 * Whether the damage touches the start of a collection. That start can decide its kind, so it cannot be parsed again
 * locally.
 */
function touchesStart(parent: Place, damage: Damage): boolean {
  const first = parent.child(0);
  if (!first) return true;
  const whole = first.node.kind === 'unread' || (first.node.kind === 'scalar' && first.node.key === undefined);
  return damage.from <= (whole ? first.to : first.valueSpan.from);
}

export function braces(options: BraceOptions): GrammarSyntax {
  const { comments, leaves = 'text', ignoreCase, includes, order, wrapped } = options;
  const review = noteIncludes(includes);
  const lens = lensOfFile(options);
  const facts = { comments: comments.line, leaves, ignoreCase, review, isSetting: settingTest(options), local: true };
  const syntax = grammar(lens, facts);
  const reparse: Syntax['reparse'] = (text, parent, damage) =>
    (parent.parent || wrapped) && touchesStart(parent, damage) ? undefined : syntax.reparse!(text, parent, damage);
  return {
    ...syntax,
    comments: { line: comments.line, ...(comments.block && { block: ['/*', '*/'] }) },
    order,
    ownLists: options.setOnce ?? options.lists?.some(({ after }) => !after) ?? false,
    oneCollection: options.examples !== undefined,
    reparse,
    writer: guardTemplates(bracesWriter(grammarWriter(partOf(lens)), options)),
    disabler: bracesDisabler(syntax.disabler!),
  };
}

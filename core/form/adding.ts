// From what was typed into the row that adds, to a new entry of the kind that was meant.
import { applyEdit, applyEdits, ConfigFile, indexForNew, winnerAmong } from '../document/index.js';
import type { Guide } from '../schema/index.js';
import {
  EditError,
  isMap,
  isScalar,
  type Path,
  readBoolean,
  refuse,
  type Value,
  type ValueMap,
} from '../tree/index.js';
import { andThen, enableEntry, type RevisionAt } from './enabling.js';
import { firstOf } from './first-of.js';
import { holdsJobs, lastUserIn } from './jobs.js';
import { type AddOffer, offerFor, pathOfNew, type Prompt } from './offers.js';
import { blockWord, peersAt } from './peers.js';
import { singularOf } from './titles.js';
import { isLookalike, type ReadAs, readTyped, spelledLike, withQuotes, writeTyped } from './typing.js';

/** What the user may say that a new value is, where the guess is wrong. */
export type WantedKind = 'text' | 'list' | 'section';

export interface PromptAnswer {
  readonly name: string;
  /** Undefined where the name was entered alone, without going on to the value. */
  readonly text: string | undefined;
  /** By the keys of the prompt's fields. */
  readonly cells: Readonly<Record<string, string>>;
  readonly kind: WantedKind | undefined;
}

export interface Addition extends RevisionAt {
  /** Where adding goes on. */
  readonly next: AddOffer;
}

const VERSION = /^[~^<>=v]*\d+\.[\dx*]/;
/** Such as `80:80`, `./data:/data` or `A=1`, which are mostly written in lists. */
const PAIR = /^[\w.$~/{}-]+(?::(?!\/\/)\S+|=.*)$/;

/** A number or a boolean is taken for one, unless the schema or the values in the same place are strings. */
function readingAt(file: ConfigFile, guide: Guide | undefined, path: Path): ReadAs {
  if (file.syntax.leaves === 'text') return 'string';
  const types = guide?.describe(file, path)?.types ?? [];
  if (types.length > 0 && !types.some((type) => /number|integer|boolean/.test(type))) return 'string';
  const scalarsAt = (slots: ReturnType<typeof peersAt>): Value[] =>
    slots.filter(({ kind }) => kind === 'scalar').map((slot) => slot.toValue());
  const isText = (value: Value): boolean => typeof value === 'string';
  const peers = scalarsAt(peersAt(file, path)).filter((value) => value !== null);
  if (peers.length > 0)
    return peers.every(isText) && (types.length === 0 || types.includes('string')) ? 'string' : 'any';
  const siblings = scalarsAt(file.tree.find(path.slice(0, -1))?.children() ?? []);
  const quotesAll = siblings.every(isText) && siblings.some((value) => isScalar(value) && isLookalike(file, value));
  if (siblings.length > 0 && siblings.every((value) => typeof value === 'string' && VERSION.test(value)))
    return 'string';
  // Those at the top level have little to do with each other: one `version: "3"` says nothing of the rest.
  return quotesAll && path.length > 1 && types.length === 0 ? 'string' : 'any';
}

/** The quote that all the strings in the same place have, although they need none. */
function quoteAt(file: ConfigFile, path: Path): string | undefined {
  const needsNone = (value: Value): boolean =>
    typeof value === 'string' &&
    /^[\w./][\w ./:@=-]*$/.test(value) &&
    readBoolean(value) === undefined &&
    !isLookalike(file, value);
  const strings = peersAt(file, path).filter(({ place: { node } }) => node.kind === 'scalar' && needsNone(node.value));
  const [quote = '', ...others] = new Set(strings.map(({ place }) => file.text[place.valueSpan.from]));
  return others.length === 0 && /["']/.test(quote) ? quote : undefined;
}

/** What a new value is, by the values in the same place or by its description. `either` is a list or a section. */
function kindAt(
  file: ConfigFile,
  guide: Guide | undefined,
  path: Path,
  text = '',
): 'scalar' | 'list' | 'section' | 'either' | undefined {
  const types = (guide?.describe(file, path)?.types ?? []).filter((type) => type !== 'null');
  const [list, map] = [types.includes('array'), types.includes('object')];
  const scalar = types.length > Number(list) + Number(map);
  const peer = peersAt(file, path).findLast((each) => each.kind !== 'scalar' || each.toValue() !== null);
  if (peer?.kind === 'list') {
    // A command line is not the first word of a list of words.
    const words = /\s/.test(text) && !peer.items().some((item) => /\s/.test(String(item.place.node.value)));
    return words && (scalar || types.length === 0) ? 'scalar' : 'list';
  }
  if (peer) return peer.kind === 'map' ? 'section' : 'scalar';
  const name = String(path.at(-1));
  const holdsPairs = PAIR.test(text) && (singularOf(name) !== undefined || /^env(?:ironment)?$/.test(name));
  if (types.length === 0) return holdsPairs && file.syntax.leaves === 'typed' ? 'list' : undefined;
  if ((scalar && text !== '') || !(list || map)) return 'scalar';
  if (list && file.syntax.repeats === 'list') return 'scalar';
  return list && map ? 'either' : list ? 'list' : 'section';
}

class Adder {
  constructor(
    private readonly file: ConfigFile,
    private readonly guide: Guide | undefined,
    private readonly offer: AddOffer,
  ) {}

  /** Writes `value` at a key or an index of the offer's map or list. */
  #put(path: Path, value: Value): RevisionAt {
    const { file, offer } = this;
    const [step, parent] = [path.at(-1)!, file.tree.find(offer.path)!];
    const twin = typeof step === 'string' ? parent.get(step) : undefined;
    const done = (revision: RevisionAt | Omit<RevisionAt, 'path'>, at: Path): RevisionAt => ({
      ...revision,
      path: revision.file.tree.find(at)?.path ?? at,
    });
    if (offer.fresh && file.syntax.leaves === 'typed' && parent.children().length === 0) {
      const whole = typeof step === 'number' ? [value] : { [step]: value };
      // A writer that sees the whole entry gives it the spacing and the quotes of its siblings.
      const anew = parent.kind !== 'scalar' && typeof parent.step === 'string' && !parent.place.next;
      const set = { op: 'set', path: offer.path, value: whole } as const;
      return done(applyEdits(file, anew ? [{ op: 'remove', path: offer.path }, set] : [set]), path);
    }
    if (typeof step === 'number') {
      const at = offer.index === undefined ? path.with(-1, indexForNew(file, offer.path, value)) : path;
      return done(applyEdit(file, { op: 'insert', path: at, value }), at);
    }
    if (twin && !twin.inherited && twin.toValue() !== '') {
      const { node, parent: above } = twin.place;
      const once = !twin.repeatable && !twin.repeated;
      if (once || winnerAmong(file.origin, node, above!.node))
        refuse('exists', `There is already a "${twin.step}" here.`);
      const last = [...twin.path, indexForNew(file, twin.path, value)];
      return done(applyEdit(file, { op: 'insert', path: last, value }), last);
    }
    return done(applyEdit(file, { op: 'set', path, value }), path);
  }

  #again(outcome: RevisionAt): Addition {
    const { path, label, twin, opening, index, fresh } = this.offer;
    if (fresh) return { ...outcome, next: offerFor(outcome.file, outcome.file.tree.find(path)!) };
    return { ...outcome, next: { path, label, opening, index: index && index + 1, ...(twin && { twin }) } };
  }

  #inside(outcome: RevisionAt, fresh?: AddOffer['fresh']): Addition {
    return { ...outcome, next: { ...offerFor(outcome.file, outcome.file.tree.find(outcome.path)!), fresh } };
  }

  #read(path: Path, text: string): Value {
    return readTyped(text, readingAt(this.file, this.guide, path));
  }

  /** Spells a number as it was typed, so that `1.10` stays so, and quotes a string as its peers are quoted. */
  #asTyped(outcome: RevisionAt, steps: Path, text: string): RevisionAt {
    const path = [...outcome.path, ...steps];
    const value = outcome.file.get(path);
    const quote = typeof value === 'string' && this.file.syntax.leaves === 'typed' && quoteAt(this.file, path);
    if (typeof value !== 'number' && !quote) return outcome;
    const spell = (file: ConfigFile) => (quote ? withQuotes(file, path, quote) : writeTyped(file, path, text, 'any'));
    return { ...andThen(outcome, spell), path: outcome.path };
  }

  scalar(path: Path, text: string, reading = readingAt(this.file, this.guide, path)): Addition {
    const { file } = this;
    const commented = file.tree.find(path)
      ? undefined
      : file.listing
          .disabledIn(file.tree.find(this.offer.path)!)
          .findLast(
            (entry) => entry.path.length === path.length && entry.path.at(-1) === path.at(-1) && isScalar(entry.value),
          );
    const inItsPlace = (): RevisionAt => {
      const enabled = enableEntry(file, commented!);
      return { ...andThen(enabled, (next) => writeTyped(next, enabled.path, text, reading)), path: enabled.path };
    };
    return this.#again(
      firstOf(
        commented && typeof path.at(-1) === 'string' && text !== '' && inItsPlace,
        () => this.#asTyped(this.#put(path, readTyped(text, reading)), [], text),
        text === '' && (() => this.#put(path, null)),
      ),
    );
  }

  list(path: Path, text: string): Addition {
    if (text === '') return this.#inside(this.#put(path, []), 'known');
    return this.#inside(this.#asTyped(this.#put(path, [this.#read([...path, 0], text)]), [0], text));
  }

  /** A map with the cells that are filled in, and with what its schema requires. */
  record(path: Path, cells: PromptAnswer['cells'], enters: boolean, fresh: AddOffer['fresh'] = 'known'): Addition {
    const filled = Object.entries(cells).filter(([, text]) => text !== '');
    const value: ValueMap = Object.fromEntries(filled.map(([key, text]) => [key, this.#read([...path, key], text)]));
    const starter = this.guide?.describe(this.file, path) && this.guide.starter(this.file, path);
    const whole = isMap(starter) ? { ...value, ...starter, ...value } : value;
    const outcome = filled.reduce((last, [key, text]) => this.#asTyped(last, [key], text), this.#put(path, whole));
    const empty = Object.keys(whole).length === 0;
    return enters || empty ? this.#inside(outcome, empty ? fresh : undefined) : this.#again(outcome);
  }

  /** Where a line is refused and has empty fields, those are the likely cause. */
  #cells(path: Path, record: ValueMap): RevisionAt {
    try {
      return this.#put(path, record);
    } catch (error) {
      const empty = this.file.syntax.columns!.filter((column) => !Object.hasOwn(record, column));
      if (!(error instanceof EditError) || empty.length === 0) throw error;
      return refuse(
        error.code,
        `That is not a whole line, or a field holds what it cannot. Still empty: ${empty.join(', ')}.`,
      );
    }
  }

  /** A line of a table. It may have been typed whole into the first field. */
  line(path: Path, { cells }: PromptAnswer): Addition {
    const { file } = this;
    const filled = Object.entries(cells).filter(([, text]) => text.trim() !== '');
    const [first = '', ...others] = filled.map(([, text]) => text.trim());
    if (!holdsJobs(file) && (others.length > 0 || !/\s/.test(first)))
      return this.#again(this.#cells(path, Object.fromEntries(filled)));
    const { user, command = '' } = cells;
    const line = command === '' ? first : `${first} ${user ? user + lastUserIn(file)[1] : ''}${command.trim()}`;
    const read = new ConfigFile(file.origin, line);
    const fault = read.problems.find(({ severity }) => severity === 'error');
    const record = read.get([0]);
    if (fault || record === undefined) refuse('bad-value', fault?.message ?? 'That is not a whole line.');
    return this.#again(this.#put(path, record));
  }

  /** Undefined where a name alone says too little, and the value is still to be typed. */
  entry(name: string, text: string | undefined): Addition | undefined {
    const { file, guide, offer } = this;
    const at = (key: string): Path => [...offer.path, key];
    const kind = kindAt(file, guide, at(name), text);
    const typed = file.syntax.leaves === 'typed';
    const section = (key: string) => () => this.record(at(key), {}, true, kind === 'section' ? 'known' : 'either');
    const [, key = '', rest = ''] = /^([^=]*?\S)\s*(?:=|: )\s*(.*)$/.exec(text || name) ?? [];

    if (kind === 'list' || (kind === 'either' && text && !key)) return this.list(at(name), text ?? '');
    if (text) {
      const scalar = () => this.scalar(at(name), text);
      if (typed) return key && kind && kind !== 'scalar' ? this.record(at(name), { [key]: rest }, true) : scalar();
      const block = !file.syntax.textKey && section(`${name} ${text}`);
      // A name that cannot be a setting may open a block. Other refusals are about the value, and stand.
      const opens = kind === 'section' || (kind === undefined && !this.#isWritable(at(name)));
      return kind === 'section' ? firstOf(block, scalar) : firstOf(scalar, opens && block);
    }
    if (kind === 'section' || kind === 'either') return section(name)();
    const siblings = typed && text === undefined ? file.tree.find(offer.path)!.children() : [];
    if (siblings.length > 0 && siblings.every((each) => each.kind === 'scalar' && each.toValue() === null)) {
      const bare = this.#put(at(name), null);
      return this.#again({
        ...andThen(bare, (next) => spelledLike(next, bare.path, siblings[0]!.path)),
        path: bare.path,
      });
    }
    const word = blockWord(name);
    if (word !== name && !typed) return this.#phrase(name, text === undefined);
    if (text === '') return this.scalar(at(name), '');
    if (key) return this.entry(key, rest);
    const opens = !kind && (typed || offer.opening !== undefined || file.syntax.textKey !== undefined);
    return opens && !name.startsWith('@') ? firstOf<Addition | undefined>(section(name), () => undefined) : undefined;
  }

  /** Several words as a name: the header of a block, a name that has blanks, or a whole line with its value. */
  #phrase(phrase: string, alone: boolean): Addition | undefined {
    const { file, guide, offer } = this;
    const at = (key: string): Path => [...offer.path, key];
    const [, key, rest = ''] = /^([^=\s]+)\s*=\s*(.*)$/.exec(phrase) ?? [];
    const word = key ?? blockWord(phrase);
    const section = () => this.record(at(phrase), {}, true);
    const line = () => this.scalar(at(word), key ? rest : phrase.slice(word.length).trim());
    if (offer.opening === undefined && this.#isWritable(at(phrase)))
      return alone ? undefined : this.scalar(at(phrase), '');
    return kindAt(file, guide, at(word)) === 'scalar' ? line() : firstOf(section, line);
  }

  #isWritable(path: Path): boolean {
    return firstOf<boolean>(
      () => Boolean(applyEdit(this.file, { op: 'set', path, value: 'x' })),
      () => false,
    );
  }
}

/** `remote origin` becomes `remote "origin"` where the blocks of that kind have their names in quotes. */
function headerLike(file: ConfigFile, { path }: AddOffer, name: string): string {
  const word = blockWord(name);
  if (word === name || name.includes('"') || file.syntax.leaves === 'typed') return name;
  const peers = peersAt(file, [...path, name]);
  const quoted =
    peers.length > 0 && peers.every(({ kind, place }) => kind === 'map' && /^\S+ ".*"$/.test(place.node.key ?? ''));
  return quoted ? `${word} "${name.slice(word.length).trim()}"` : name;
}

/** Adds what was typed. Undefined where only a name was given and it needs a value. Throws `EditError`. */
export function addAnswer(
  file: ConfigFile,
  guide: Guide | undefined,
  offer: AddOffer,
  prompt: Prompt,
  answer: PromptAnswer,
): Addition | undefined {
  if (!file.tree.find(offer.path)) refuse('not-found', 'What this was to be added to is no longer in the file.');
  const adder = new Adder(file, guide, offer);
  const { text, cells, kind } = answer;
  const name = headerLike(file, offer, answer.name.trim());
  if (prompt.named && name === (offer.opening ?? offer.start ?? '').trim()) refuse('bad-path', 'It needs a name.');
  const path = prompt.named ? [...offer.path, name] : pathOfNew(file, offer);

  if (kind === 'text') return adder.scalar(path, text ?? '', 'string');
  if (kind === 'list') return adder.list(path, text ?? '');
  if (kind === 'section') return adder.record(path, {}, true);
  if (file.syntax.columns && !prompt.named) return adder.line(path, answer);
  if (prompt.fields) return adder.record(path, cells, prompt.enters);
  if (!prompt.named) return adder.scalar(path, text ?? '');
  const isItem = offer.fresh === 'either' && text === undefined && file.syntax.repeats !== 'list';
  return isItem && !kindAt(file, guide, path) ? adder.scalar([...offer.path, 0], name) : adder.entry(name, text);
}

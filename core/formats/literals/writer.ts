// Turns edits into changes of literals and statements. Code is never rewritten.
import {
  joinRemovals,
  moveEntries,
  outermost,
  removeEntry,
  rotateEntries,
  type Source,
  type Writer,
} from '../../syntax/index.js';
import { type Change, eolAt, indentAt, replacement, startsLine, withEol } from '../../text/index.js';
import { cannotHold, isScalar, type Node, type Place, refuse, type Slot, type Value } from '../../tree/index.js';
import { Items } from './items.js';
import type { Language } from './language.js';
import { LiteralPrinter } from './print.js';
import { addBeside, addInside, type Print, StatementWriter } from './statements.js';
import { type ChildRun, codeStyleOf, hasCommas, hasStatements, mainRun, runAt } from './style.js';

const holdsCode = (node: Node): boolean =>
  node.kind === 'unread' || node.traits.expression === true || node.children.some(holdsCode);

/** The run that an entry is a member of. It must not be inside an assigned name. */
const runOf = (place: Place): ChildRun => runAt(place.parent!, place.from);

function editable(run: ChildRun): ChildRun {
  if (run.layout.kind === 'call')
    cannotHold('These are the arguments of a call. Only their values can be changed here.');
  return run;
}

function word(value: Value): string {
  if (typeof value === 'string' && /^[^\s\\()[\]{}]+$/.test(value)) return value;
  return cannotHold('This list holds only words, without blanks or brackets. Change it as text.');
}

export function codeWriter(language: Language): Writer {
  function replace(source: Source, { place, places, repeated }: Slot, value: Value): Change[] {
    const { text } = source;
    const { node, parent, valueSpan } = place;
    const { form, layout } = codeStyleOf(node);
    if (repeated) refuse('repeated-key', `"${node.key}" is set more than once. Change one of them, by its index.`);
    if (node.traits.expression) refuse('unread-inside', 'This value is code, which is only changed as text.');
    if (holdsCode(node)) refuse('unread-inside', 'This holds code, which would be lost. Change it as text.');
    if (
      !parent ||
      places.length > 1 ||
      node.traits.implicit ||
      layout?.kind === 'statements' ||
      layout?.kind === 'call'
    )
      cannotHold('This is a group of statements, and cannot become a single value.');

    const printer = new LiteralPrinter(source, language, place);
    const indent = startsLine(text, outermost(place).from) ? indentAt(text, place.from) : undefined;
    const within = codeStyleOf(parent.node).layout?.kind;
    let printed: string;
    if (within === 'words') printed = word(value);
    else if (isScalar(value)) printed = printer.scalar(value, node.kind === 'scalar' ? printer.textOf(valueSpan) : '');
    else {
      const bare = form === 'call' && text.slice(place.keySpan.to, valueSpan.from).trim() === '';
      printed = new StatementWriter(source, language).argumentsOf(printer, value, bare, indent);
    }
    // Where a blank applies a function, a minus would subtract.
    const isArgument =
      within === 'spaces' || (language.isExpression && !/[=(]\s*$/.test(text.slice(place.from, valueSpan.from)));
    if (isArgument && printed[0] === '-' && text[valueSpan.from - 1] !== '(') printed = `(${printed})`;
    return [replacement(valueSpan, withEol(printed, eolAt(text, valueSpan.from)))];
  }

  /** Adds a member that is no statement, before the child at `index`. */
  function addMember(
    source: Source,
    parent: Place,
    run: ChildRun,
    index: number,
    key: string | undefined,
    value: Value,
  ): Change[] {
    const members = parent.children.slice(run.first, run.end);
    const [previous, next] = [members[index - run.first - 1], members[index - run.first]];
    const printer = new LiteralPrinter(source, language, previous ?? next ?? parent);
    const isLarge = key !== undefined || !isScalar(value);
    const unit = isLarge && startsLine(source.text, outermost(parent).from) ? printer.unit : undefined;
    if (hasCommas(run)) {
      const sibling = members.findLast(({ node }) => codeStyleOf(node).form === 'pair');
      const opening = source.text.slice(run.inside.from - run.layout.open, run.inside.from);
      const pair = opening === 'dict(' ? '=' : undefined;
      const print: Print = (indent) =>
        key === undefined ? printer.value(value, indent) : printer.pair(key, value, indent, sibling, pair);
      return new Items(source, parent, run, language).insert(index, print, unit);
    }
    const print: Print = (indent) => (run.layout.kind === 'words' ? word(value) : printer.spacedItem(value, indent));
    if (previous) return [addBeside(source, previous, 'after', print)];
    return [next ? addBeside(source, next, 'before', print) : addInside(source, run, print, unit)];
  }

  function add(source: Source, { places }: Slot, key: string, value: Value): Change[] {
    const statements = new StatementWriter(source, language);
    const parent = places.findLast(({ node }) => !node.traits.implicit);
    if (!parent) return [statements.addStep(places.at(-1)!, key, value)];
    const run = editable(mainRun(parent));
    return hasStatements(run)
      ? [statements.add(parent, key, value)]
      : addMember(source, parent, run, run.end, key, value);
  }

  function insert(source: Source, list: Slot, index: number, value: Value): Change[] {
    if (list.repeated) {
      const twin = list.places[Math.max(0, index - 1)]!;
      const run = runOf(outermost(twin));
      if (!hasStatements(run)) cannotHold('A key can stand only once here.');
      return [new StatementWriter(source, language).addTwin(twin, index > 0 ? 'after' : 'before', value)];
    }
    const run = editable(mainRun(list.place));
    // A new last item also follows the code at the end, such as a spread.
    const at = list.get(index)?.place.index ?? run.end;
    return addMember(source, list.place, run, at, undefined, value);
  }

  function remove(source: Source, { places }: Slot): Change[] {
    const entries = places.map(outermost);
    const changes = [...new Set(entries.map((entry) => runOf(entry).inside.from))].flatMap((from) => {
      const members = entries.filter((entry) => runOf(entry).inside.from === from);
      const run = editable(runOf(members[0]!));
      if (hasCommas(run)) return new Items(source, members[0]!.parent!, run, language).remove(members);
      return members.map((member) => removeEntry(source, member));
    });
    return changes.every(({ insert }) => insert === '') ? joinRemovals(source.text, changes) : changes;
  }

  function rename(source: Source, place: Place, key: string): Change {
    const { node, parent, keySpan } = place;
    const printer = new LiteralPrinter(source, language, place);
    const [like, { form }] = [printer.textOf(keySpan), codeStyleOf(node)];
    if (form === 'fixed' || (form === 'block' && !printer.isName(like)))
      cannotHold('This is known by its position or by code, and has no name to change.');
    if (form === 'definition') return replacement(keySpan, printer.scalar(key, like));
    if (form === 'pair')
      return replacement(keySpan, printer.key(key, (printer.separator(place, 0) ?? language.pair).trim(), like));
    if (!parent!.node.traits.implicit) return replacement(keySpan, printer.name(key, like));
    const to = source.text[place.from] === '[' ? source.text.indexOf(']', keySpan.to) + 1 : keySpan.to;
    const step = printer.textOf({ from: place.from, to: keySpan.to });
    return replacement({ from: place.from, to }, new StatementWriter(source, language).step(printer, key, step));
  }

  function move(source: Source, slot: Slot, target: Slot): Change[] {
    const entries = slot.places.map(outermost);
    const [entry, goal] = [entries[0]!, outermost(target.place)];
    const run = editable(runOf(entry));
    if ([...entries, goal].some((each) => runOf(each).inside.from !== run.inside.from))
      cannotHold('These are set in different parts of the code. Move it as text.');
    if (run.layout.mixed && [entry, goal].some(({ node }) => codeStyleOf(node).form === 'fixed'))
      cannotHold('Items without a name must keep their position.');
    if (hasCommas(run)) return new Items(source, entry.parent!, run, language).move(entry, goal);
    // A name that is set in several places has the position of the first.
    const moved = entry.from < goal.from ? entries.filter(({ from }) => from < goal.from) : [entry];
    return (
      moveEntries(source, moved, goal) ?? rotateEntries(source.text, entry, goal, ({ from, to }) => [{ from, to }])
    );
  }

  return {
    replace,
    add,
    insert,
    remove,
    move,
    rename: (source, { places }, key) => places.map((place) => rename(source, place, key)),
  };
}

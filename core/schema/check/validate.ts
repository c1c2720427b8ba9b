import type { ConfigFile } from '../../document/index.js';
import { Speller } from '../../text/index.js';
import type { Slot } from '../../tree/index.js';
import { SchemaError } from '../error.js';
import type { Mistake } from '../guide/guide.js';
import { Location } from '../guide/location.js';
import { isBuiltIn } from '../rules/kinds.js';
import type { Rule } from '../rules/rule.js';
import { quote, shorten, shortList } from '../rules/wording.js';
import { Checker } from './checker.js';
import type { Flaw } from './flaw.js';
import { mistakeAt, nameInMessage, sentence, withSuggestion } from './mistake.js';
import { unmetFormat } from './string-formats.js';
import { documentsOf, type Subject } from './subject.js';

const MOST_MISTAKES = 1000;
const STEPS = { base: 1_000_000, perEntry: 60 };

/** One run over one version of a file. */
class Validation {
  /** By their place in the text, so that twin rules, and the many uses of one anchor, give one message. */
  readonly found = new Map<string, Mistake>();
  readonly #speller = new Speller();
  readonly #checker: Checker;
  /** The key that each mistyped one was meant to be. */
  readonly #meant = new Map<string, string>();
  /** Keys whose absence a mistyped key explains. */
  readonly #explained = new Set<string>();

  constructor(private readonly file: ConfigFile) {
    const steps = STEPS.base + STEPS.perEntry * file.tree.top.node.size;
    this.#checker = new Checker({ steps, breadth: Infinity, depth: Infinity });
  }

  run(root: Rule, document: Subject): void {
    const { flaws, doubts } = this.#checker.check(root, document);
    const unknown = new Set(
      flaws.slice(0, MOST_MISTAKES).flatMap((flaw) => (flaw.code === 'unknown-key' ? idOf(flaw.subject.slot) : [])),
    );
    const warnings: (() => void)[] = [];
    const check = this.#checker.check.bind(this.#checker);
    this.#review(new Location(check, document.syntax, [root], document), unknown, warnings);
    for (const flaw of [...flaws, ...doubts]) this.#report(flaw);
    for (const warn of warnings) warn();
  }

  /** `lacking` are keys of which the map at `slot` needs one. A single one is shown on the row that offers it. */
  #add(
    slot: Slot,
    part: 'key' | 'value',
    severity: Mistake['severity'],
    code: string,
    message: string,
    lacking: readonly string[] = [],
  ): void {
    if (this.found.size > MOST_MISTAKES) return;
    const id = `${slot.place.from} ${slot.place.depth} ${part} ${lacking.join()}`;
    if (this.found.has(id)) return;
    const mistake = mistakeAt(this.file, slot, part, { severity, code: `schema-${code}`, message });
    this.found.set(id, lacking.length === 1 ? { ...mistake, path: [...mistake.path, ...lacking] } : mistake);
  }

  #report(flaw: Flaw): void {
    if (this.found.size > MOST_MISTAKES) return;
    const { slot, written } = flaw.subject;
    const message = sentence(flaw);
    if (flaw.code === 'required') {
      if (!flaw.keys.some((key) => this.#explained.has(`${idOf(slot)} ${key}`)))
        this.#add(slot, 'key', 'error', flaw.code, message, flaw.keys);
    } else if (flaw.code === 'unknown-key' || flaw.code === 'key') {
      this.#add(slot, 'key', 'error', flaw.code, withSuggestion(message, this.#meant.get(idOf(slot))));
    } else if (flaw.code === 'pattern') {
      const part = flaw.isName ? 'key' : 'value';
      this.#add(slot, part, 'error', part, message);
    } else if (flaw.code === 'type' && flaw.values.length > 0) {
      const words = flaw.values.filter((value) => typeof value === 'string');
      const meant = typeof written.scalar === 'string' ? this.#speller.nearest(written.scalar, words) : undefined;
      this.#add(slot, 'value', 'error', 'choice', withSuggestion(message, meant));
    } else this.#add(slot, 'value', 'error', flaw.code, message);
  }

  /** Looks for what is allowed and still worth a word, and for the keys that mistyped ones stand for. */
  #review(location: Location, unknown: ReadonlySet<string>, warnings: (() => void)[]): void {
    const { subject, active, entry } = location;
    if (!subject || active.length === 0 || subject.computed) return;
    const { slot, scalar } = subject;
    this.#checker.spend(active.length);
    const warn = (at: Slot, part: 'key' | 'value', code: string, complaint: string): void =>
      void warnings.push(() => this.#add(at, part, 'warning', code, `${nameInMessage(at)} ${complaint}`));

    const unknownKind = kindComplaint(location.rules[0]?.kinds, subject.objectKind);
    if (unknownKind) warn(subject.member('apiVersion')!.slot, 'value', 'kind', unknownKind);
    const deprecated = slot.parent && active.find((rule) => rule.deprecated);
    if (deprecated)
      warn(
        slot,
        'key',
        'deprecated',
        deprecated.deprecation ? `is deprecated: ${shorten(deprecated.deprecation, 300)}` : 'is deprecated.',
      );
    if (entry !== location) return this.#review(entry, unknown, warnings);
    for (const { format } of typeof scalar === 'string' && scalar !== '' ? active : []) {
      const expected = unmetFormat(format, String(scalar));
      if (expected) warn(slot, 'value', 'format', `does not look like ${expected}.`);
    }

    let absent: string[] | undefined;
    for (const child of subject.kind === 'scalar' ? [] : subject.children) {
      const key = child.step!;
      this.#review(location.child(key, child), unknown, warnings);
      if (typeof key !== 'string' || this.#speller.exhausted || location.names(key)) continue;
      absent ??= location.absent;
      const refused = unknown.has(idOf(child.slot));
      const meant =
        this.#speller.nearest(key, absent, !refused) ??
        (refused ? this.#speller.nearest(key, location.keys) : undefined);
      if (meant === undefined) continue;
      this.#meant.set(idOf(child.slot), meant);
      const message = withSuggestion(`${nameInMessage(child.slot)} is not a known setting here.`, meant);
      // The key that it stands for is missing, and that makes the slip an error even where any key is allowed.
      const severity = location.requires(meant) && !subject.member(meant) ? 'error' : 'warning';
      this.#explained.add(`${idOf(slot)} ${meant}`);
      warnings.push(() => this.#add(child.slot, 'key', severity, 'unknown-key', message));
    }
  }
}

/** Says so where a kind is known only in other versions, as after `extensions/v1beta1` was removed. */
function kindComplaint(kinds: Rule['kinds'], name: string | undefined): string | undefined {
  if (!kinds || !name || kinds.has(name)) return undefined;
  const [apiVersion, kind] = name.split(' ');
  // A custom resource may have the name of a built-in kind, but its group is a domain of its own.
  if (!isBuiltIn(apiVersion!)) return undefined;
  const others = [...kinds.keys()].flatMap((each) => (each.endsWith(` ${kind}`) ? quote(each.split(' ')[0]!) : []));
  return others.length > 0
    ? `must be ${shortList(others)} for ${kind} objects in this version of Kubernetes.`
    : undefined;
}

const idOf = (slot: Slot): string => JSON.stringify(slot.path);

/** The mistakes in text order. Its work is bounded by the file's size: past that, the only mistake says so. */
export function validate(root: Rule, file: ConfigFile): Mistake[] {
  if (!file.readable) return [];
  const note = (code: string, message: string): Mistake =>
    mistakeAt(file, file.tree.root, 'key', { severity: 'warning', code, message });
  const validation = new Validation(file);
  try {
    for (const document of documentsOf(file)) validation.run(root, document);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    return [note(error.code, error.message)];
  }
  const mistakes = [...validation.found.values()];
  if (mistakes.length > MOST_MISTAKES)
    mistakes[MOST_MISTAKES] = note('schema-too-many', 'Only the first 1,000 mistakes are shown.');
  return mistakes.sort((a, b) => a.from - b.from);
}

// The warnings that a program's settings give a file.
import { joinList, Speller } from '../../text/index.js';
import { type Edit, type Finding, type Path, type Place, type Tree, warning } from '../../tree/index.js';
import { type Setting, wordsOf } from './fact.js';
import type { Lookup } from './lookup.js';
import type { SettingScope, Surroundings } from './rules.js';
import { fits } from './table.js';
import { faultOf } from './value-fault.js';

/** Finding an entry's path may cost its whole map, so only this many warnings get a fix. */
const MOST_FIXES = 200;

interface Mend {
  readonly label: string;
  edits(path: Path): readonly Edit[];
}

const renameTo = (key: string): Mend => ({ label: `Change to ${key}`, edits: (path) => [{ op: 'rename', path, key }] });
const COMMENT_OUT: Mend = { label: 'Comment out', edits: (path) => [{ op: 'disable', path }] };

export class FileReview {
  readonly findings: Finding[] = [];

  constructor(
    private readonly lookup: Lookup,
    private readonly tree: Tree,
    private readonly file: Surroundings,
  ) {
    this.#visit(tree.top, []);
  }

  #visit(parent: Place, keys: readonly string[]): void {
    const scope = this.lookup.scope(keys, this.file);
    for (const place of parent.children) {
      const { kind, key, errors } = place.node;
      if (kind === 'unread') continue;
      if (key !== undefined && (kind !== 'scalar' || errors === 0)) {
        if (kind === 'map' && keys.length === 0) this.#section(place, key);
        if (scope && !scope.unchecked) this.#entry(place, key, scope);
      }
      if (kind !== 'scalar') this.#visit(place, key === undefined ? keys : [...keys, key]);
    }
  }

  #section(place: Place, key: string): void {
    const { sections, label, tolerates } = this.lookup.rules;
    if (!sections || this.lookup.scope([key], this.file) || tolerates?.(key, this.file)) return;
    const meant = new Speller().nearest(key, sections, true);
    if (meant === undefined) return;
    const message = `${label} has no section "${key}". Did you mean "${meant}"?`;
    this.#warn(place, 'misspelt-name', message, renameTo(meant));
  }

  #entry(place: Place, key: string, scope: SettingScope): void {
    const { rules } = this.lookup;
    const isBlock = place.node.kind !== 'scalar';
    const setting = this.lookup.find(key, scope, isBlock, place.parent!.node);
    if (!setting) return this.#unknown(place, key, scope, isBlock);
    const text = String(place.node.value ?? '');
    if (setting.removed !== undefined) return this.#removed(place, setting, text);
    if (!fits(setting, scope.contexts)) return this.#misplaced(place, setting);
    const fault = isBlock ? undefined : faultOf(rules, setting, text);
    if (!fault) return;
    const { code, reason, meant: value } = fault;
    const mend: Mend | undefined =
      value === undefined ? undefined : { label: `Change to ${value}`, edits: (path) => [{ op: 'set', path, value }] };
    this.#warn(place, code, `"${key}" ${reason}`, mend, place.valueSpan);
  }

  #unknown(place: Place, key: string, scope: SettingScope, isBlock: boolean): void {
    const { rules, table } = this.lookup;
    const name = isBlock ? key.split(' ', 1)[0]! : key;
    if (table.named(name).length > 0 || rules.tolerates?.(key, this.file)) return;
    const meant = this.lookup.meant(name, scope, isBlock);
    if (meant === undefined) return;
    const message = `${rules.label} has no setting "${name}". Did you mean "${meant}"?`;
    this.#warn(place, 'misspelt-name', message, renameTo(meant + key.slice(name.length)));
  }

  #removed(place: Place, { removed, successor }: Setting, text: string): void {
    const { harmless, label, tolerates } = this.lookup.rules;
    if (harmless?.test(text) || tolerates?.(place.node.key!, this.file)) return;
    const advice = successor === undefined ? '' : ` See "${successor}".`;
    const message = `"${place.node.key}" was removed ${removed || `from ${label}`}.${advice}`;
    this.#warn(place, 'removed-setting', message, COMMENT_OUT);
  }

  #misplaced(place: Place, setting: Setting): void {
    const { rules, table } = this.lookup;
    const alike = table.named(setting.name).filter(({ type }) => (type === 'block') === (setting.type === 'block'));
    const places = new Set(alike.flatMap(({ contexts }) => wordsOf(contexts).map((each) => rules.where!(each))));
    const message = `"${setting.name}" does not belong here, but ${joinList([...places])}.`;
    this.#warn(place, 'wrong-context', message, setting.type === 'block' ? undefined : this.#moveOf(place, setting));
  }

  /** Offered where just one section at the top of the file, or the top itself, is sure to take the setting. */
  #moveOf({ node }: Place, setting: Setting): Mend | undefined {
    const sections = this.file.top.children.flatMap(({ kind, key }) => (kind === 'map' && key ? [[key]] : []));
    const homes = [[], ...sections].filter((keys) => {
      const contexts = this.lookup.scope(keys, this.file)?.contexts;
      return contexts?.every((context) => fits(setting, [context]));
    });
    const made = this.lookup.rules.home?.(setting);
    const home = homes.length === 1 ? homes[0] : homes.length === 0 && made !== undefined ? [made] : undefined;
    // Moving it onto one of its name would lose that one's value.
    if (!home || this.tree.find([...home, node.key!]) || this.tree.find(home)?.repeated) return undefined;
    return {
      label: `Move to ${home[0] ?? 'the top'}`,
      edits: (path) => [
        { op: 'remove', path },
        { op: 'set', path: [...home, node.key!], value: node.value },
      ],
    };
  }

  #warn(place: Place, code: string, message: string, mend?: Mend, span = place.keySpan): void {
    const finding = { ...warning(code, message), ...span };
    if (!mend || this.findings.length >= MOST_FIXES) return void this.findings.push(finding);
    this.findings.push({ ...finding, fix: { label: mend.label, edits: mend.edits(this.tree.slotOf(place).path) } });
  }
}

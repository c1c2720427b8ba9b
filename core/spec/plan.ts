// The edits that bring a file to a value. All paths refer to the file as it is, so their order matters.
import { alignItems, type Edit, equal, type Path, type Slot } from '../tree/index.js';
import type { BindingData, FieldBinding } from './bindings.js';
import { type BuildOptions, DataBuilder, placeholderData, type Written } from './data-builder.js';
import { fromData, same, textSlot, toData } from './native.js';
import { parseItem } from './parse.js';
import { SectionScope } from './scope.js';

export interface PlannedEdit {
  readonly edit: Edit;
  readonly written: readonly Written[];
}

export class UpdatePlan {
  readonly steps: PlannedEdit[] = [];

  constructor(private readonly options: Omit<BuildOptions, 'examples'>) {}

  parts(scope: SectionScope, parts: readonly BindingData[], value: unknown, defaults: unknown): this {
    for (const part of parts) this.#part(scope, part, part.lens.get(value), part.lens.get(defaults));
    return this;
  }

  #part(scope: SectionScope, part: BindingData, value: unknown, fallback: unknown): void {
    if (part.presence === 'repeated') {
      if (scope.lists(part.name).length === 0) this.#add(scope, part, value, fallback);
      else this.#lists(scope, part, value as unknown[]);
      return;
    }
    const name = part.name!;
    const entry = scope.entry(name);
    if (!entry) {
      this.#add(scope, part, value, fallback);
    } else if (part.presence === 'maybe' && value === undefined) {
      for (const { path } of scope.members(name)) this.#edit({ op: 'remove', path });
    } else if (part.kind === 'field') {
      this.#change(scope, part, entry, value);
    } else {
      const inner = scope.section(name);
      if (inner) this.parts(inner, part.parts, value, part.presence === 'maybe' ? part.defaults : fallback);
    }
  }

  #change({ file }: SectionScope, field: FieldBinding, entry: Slot, value: unknown): void {
    if (same(field.codec, fromData(file, entry, field.codec), value)) return;
    const slot = textSlot(file, entry);
    const data = toData(field.name, field.codec, value, this.options.typed, slot.toValue());
    this.#edit({ op: 'set', path: slot.path, value: data }, [{ path: entry.path, part: field }]);
  }

  #add(scope: SectionScope, part: BindingData, value: unknown, fallback: unknown): void {
    const parent = scope.slots.at(-1)!.path;
    const path = part.name === undefined ? parent : [...parent, part.name];
    const draft = this.#builder();
    const data = draft.part(part, value, fallback, path);
    if (data === undefined) return;
    // A YAML section that has only placeholders is null, and they are in it all the same.
    const plain = part.kind === 'section' && part.presence !== 'maybe' && part.presence !== 'repeated';
    const slots = plain ? scope.members(part.name!) : [];
    if (part.kind === 'section' && slots.length > 0) {
      this.parts(new SectionScope(scope.file, slots), part.parts, value, fallback);
      return;
    }
    if (part.kind === 'field') this.#enablePlaceholder(scope, part, path);
    this.#edit({ op: 'set', path, value: data }, draft.written);
  }

  /** A field takes the place of its own placeholder, below its comment. Any other comment stays a comment. */
  #enablePlaceholder({ file }: SectionScope, field: FieldBinding, path: Path): void {
    if (field.placeholder === undefined) return;
    const data = placeholderData(field, field.placeholder, this.options.typed);
    const found = file.disabled.find(
      (entry) => entry.effect && equal(entry.path, path) && (equal(entry.value, data) || equal(entry.value, [data])),
    );
    if (found) this.#edit({ op: 'enable', path, nth: found.nth });
  }

  /** A list may be spread over the parts of a section. Each item stays in the part where it was, if it can. */
  #lists(scope: SectionScope, part: BindingData, values: readonly unknown[]): void {
    const lists = scope.lists(part.name);
    const before = lists.map(({ items }) => items.map((item) => parseItem(scope, part, item)));
    const homes = before.flatMap((items, home) => items.map(() => home));
    const after = lists.map((): unknown[] => []);
    let home = 0;
    alignItems(before.flat(), values).forEach((origin, i) => {
      home = Math.max(home, homes[origin] ?? 0);
      after[home]!.push(values[i]);
    });
    lists.forEach(({ list, items }, i) => this.#list(scope, part, list, items, before[i]!, after[i]!));
  }

  #list(scope: SectionScope, part: BindingData, list: Slot, items: Slot[], before: unknown[], after: unknown[]): void {
    const { path } = list;
    const origins = alignItems(before, after);
    if (list.kind !== 'list' && !list.repeatable && !equal(origins, [0])) {
      // One value stood for a list of one, in a format where a name cannot repeat.
      const draft = this.#builder();
      const value = after.map((item, i) => draft.item(part, item, [...path, i]));
      this.#edit({ op: 'set', path, value }, draft.written);
      return;
    }
    origins.forEach((origin, i) => {
      if (origin < 0) return;
      if (part.kind === 'field') return this.#change(scope, part, items[origin]!, after[i]);
      const inner = scope.enter(part.name, [items[origin]!]);
      if (inner) this.parts(inner, part.parts, after[i], part.defaults);
    });

    // Removals come last, so that a repeated name never vanishes and comes back elsewhere.
    const order = items.map((_, i) => i);
    const kept = new Set(origins);
    let next = 0;
    origins.forEach((origin, i) => {
      if (origin >= 0) while (!kept.has(order[next]!)) next++;
      const from = origin < 0 ? next : order.indexOf(origin, next);
      if (origin < 0) {
        const draft = this.#builder();
        const value = draft.item(part, after[i], [...path, next]);
        this.#edit({ op: 'insert', path: [...path, next], value }, draft.written);
        order.splice(next, 0, origin);
      } else if (from !== next) {
        this.#edit({ op: 'move', path: [...path, from], to: next });
        order.splice(next, 0, ...order.splice(from, 1));
      }
      next++;
    });
    for (let i = order.length - 1; i >= 0; i--) {
      if (!kept.has(order[i]!)) this.#edit({ op: 'remove', path: [...path, i] });
    }
  }

  #builder(): DataBuilder {
    return new DataBuilder({ ...this.options, examples: false });
  }

  #edit(edit: Edit, written: readonly Written[] = []): void {
    this.steps.push({ edit, written });
  }
}

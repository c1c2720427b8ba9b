// In a template, where an entry stands decides under which conditions it is written. Edits must not change that unseen.
import type { Change } from '../text/index.js';
import { type Node, type Place, refuse, type Slot } from '../tree/index.js';
import type { Disabler, Source, Writer } from './syntax.js';

/** Finds what opens a block (group 1), what starts its next branch (2), and what closes it (3). */
const CONTROL = new RegExp(
  [
    String.raw`((?:\{\{|[{<#]%)[-+~]?\s*(?:if|unless|case|for|range|with|while|define|block|macro|filter|call|raw)\b|\{\{[#^]|\bdo\s*(?:\|[\w, ]*\|\s*)?-?%>|^[ \t]*%[ \t]*(?:if|for|while)\b)`,
    String.raw`((?:\{\{|[{<#]%|^[ \t]*%)[-+~]?\s*(?:else|elif|elsif|when)\b)`,
    String.raw`((?:\{\{|[{<#]%|^[ \t]*%)[-+~]?\s*end(?:if|for|while|with|block|macro|filter|call|raw)?\b|\{\{/(?!\*))`,
  ].join('|'),
  'gm',
);

/** Where the innermost branch or loop round an offset begins, or -1 outside all. */
export function branchAt(text: string, at: number): number {
  const open: number[] = [];
  for (const { index, 1: opens, 3: closes } of text.slice(0, at).matchAll(CONTROL)) {
    if (!opens) open.pop();
    if (!closes) open.push(index);
  }
  return open.at(-1) ?? -1;
}

/** Whether a tag steers the template, rather than prints something. */
export const isControl = (tag: string): boolean =>
  tag.search(CONTROL) === 0 || /^[{#]%|^\{#|^<%[^=]|^\{\{-?\s*(?:\/\*|\$\w+ :?=)/.test(tag);

const holdsTemplateCode = ({ kind, traits, findings, children }: Node): boolean =>
  kind === 'unread'
    ? traits.expression === true || findings.some(({ code }) => code === 'template')
    : children.some(holdsTemplateCode);

export function refuseInTemplate(reason: string): never {
  refuse('template', `${reason} Edit it as text.`);
}

/** The error code for an edit that would lose template code. There are two, because both are public already. */
type LossCode = 'template' | 'unread-inside';

/** Refuses to remove or replace `slot` if it holds template code. Otherwise it gives `editor` back, to be called. */
function unlessCodeIsLost<Editor>({ places }: Slot, editor: Editor, code: LossCode): Editor {
  if (places.some(({ node }) => node.kind !== 'scalar' && holdsTemplateCode(node)))
    refuse(code, 'This holds template code, which would be lost. Edit it as text.');
  return editor;
}

/** Gives the changes back, or refuses them if they lie in another branch or loop of the template than `home` does. */
function inBranchOf({ text, tree }: Source, home: Place, changes: Change[]): Change[] {
  const branch = home.parent ? branchAt(text, home.valueSpan.from) : -1;
  if (changes.some(({ from }) => branchAt(text, from) !== branch) && holdsTemplateCode(tree.top.node))
    refuseInTemplate('This file is a template, and the line would end up in another condition or loop.');
  return changes;
}

export const guardDisabling = (disabler: Disabler, code: LossCode = 'template'): Disabler => ({
  ...disabler,
  disable: (source, slot) => unlessCodeIsLost(slot, disabler, code).disable(source, slot),
});

/** Keeps template code where it is, and every entry under its conditions. */
export const guardConditions = (writer: Writer, code: LossCode = 'template'): Writer => ({
  ...writer,
  add: (source, parent, ...rest) => inBranchOf(source, parent.place, writer.add(source, parent, ...rest)),
  insert(source, list, ...rest) {
    const home = list.repeated || list.kind !== 'list' ? list.place.parent! : list.place;
    return inBranchOf(source, home, writer.insert(source, list, ...rest));
  },
  move(source, slot, target) {
    if (holdsTemplateCode(slot.place.parent!.node))
      refuseInTemplate('This file is a template, so a line that is moved might end up in another condition or loop.');
    return writer.move(source, slot, target);
  },
  remove: (source, slot) => unlessCodeIsLost(slot, writer, code).remove(source, slot),
  replace: (source, slot, value) => unlessCodeIsLost(slot, writer, code).replace(source, slot, value),
});

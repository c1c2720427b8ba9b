// A starting schema for a file, from its values and comments. It requires nothing and forbids nothing.
import type { ConfigFile } from '../../document/index.js';
import * as codecs from '../../spec/index.js';
import { commentBeside, commentsAbove } from '../../syntax/index.js';
import { putKey, type Scalar, type Slot, type ValueMap } from '../../tree/index.js';
import { schemaTypeOf } from '../check/check-value.js';
import type { ValueType } from '../guide/guide.js';

/** Says which values must not be copied into the schema as defaults. */
type IsSecret = (slot: Slot) => boolean;

/** `007`, `1.10` and `y` are more likely a code, a version and a letter than what a codec would make of them. */
function guess(text: string): Scalar {
  const number = codecs.number.get(text);
  if (number !== undefined) return String(number) === text ? number : text;
  return text.length > 1 ? (codecs.boolean.get(text) ?? text) : text;
}

function helpOf(file: ConfigFile, { place }: Slot, disabled: ReadonlySet<number>): string {
  const beside = commentBeside(file, place);
  const above = commentsAbove(file, place);
  // A setting that is commented out is no help, and may hold an old password.
  const prose = above.slice(above.findLastIndex(({ from }) => disabled.has(from)) + 1);
  return [...prose, ...(beside ? [beside] : [])]
    .flatMap(({ body }) => file.text.slice(body.from, body.to).split(/[\r\n]+/))
    .map((line) => line.replace(/^[\s#;*/]+/, '').trim())
    .filter((line) => /[\p{L}\d]/u.test(line) && !/^([-=*]{3}|:schema |yaml-language-server:|[\w.-]+ ?=)/.test(line))
    .join(' ');
}

export function inferSchema(file: ConfigFile, isSecret: IsSecret): ValueMap {
  const disabled = new Set(file.disabled.map(({ from }) => from));
  const read = (value: Scalar): Scalar =>
    file.syntax.leaves === 'text' && typeof value === 'string' ? guess(value) : value;

  /** One schema for all the slots, which are the same setting in several items of a list. */
  function infer(slots: readonly Slot[], inList: boolean): ValueMap {
    const schema: ValueMap = {};
    const help = slots[0]?.parent && typeof slots[0].step === 'string' ? helpOf(file, slots[0], disabled) : '';
    if (help) schema.description = help;

    const scalars = slots.filter(({ kind }) => kind === 'scalar').map((slot) => slot.toValue() as Scalar);
    const [maps, lists] = [slots.filter(({ kind }) => kind === 'map'), slots.filter(({ kind }) => kind === 'list')];
    const secret = slots.some((slot) => slot.kind === 'scalar' && isSecret(slot));
    const values = secret ? scalars : scalars.map(read);
    const types = new Set<ValueType>(values.map(schemaTypeOf));
    if (maps.length > 0) types.add('object');
    if (lists.length > 0) types.add('array');
    if (types.has('number')) types.delete('integer');
    // An empty value says nothing of what belongs there.
    if ([...types].some((type) => type !== 'null')) schema.type = types.size === 1 ? [...types][0]! : [...types];

    const [value = null] = values;
    const plain = typeof value === 'number' ? Number.isFinite(value) : typeof value !== 'bigint';
    if (secret) schema.writeOnly = true;
    else if (!inList && plain && value !== null && value !== '') schema.default = value;

    const members = new Map<string, Slot[]>();
    for (const member of maps.flatMap((map) => map.children())) {
      if (!members.get(member.step as string)?.push(member)) members.set(member.step as string, [member]);
    }
    if (maps.length > 0) {
      const properties: ValueMap = (schema.properties = {});
      for (const [name, each] of members) putKey(properties, name, infer(each, inList));
    }
    const items = lists.flatMap((list) => list.items());
    if (items.length > 0) schema.items = infer(items, true);
    return schema;
  }

  const { root, top } = file.tree;
  const { documents = false } = top.node.traits;
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: file.origin.name || 'Settings',
    ...infer(documents ? root.items() : [root], documents),
  };
}

// Compiled, never run: see toolkit.test.ts.
import { expectTypeOf } from 'vitest';
import { choice, commentLine, constant, create, field, get, group, instance, label, lazy } from '../../api/lens.js';
import { type Lens, list, literal, map, multimap, optional, put, repeat, sequence, token } from '../../api/lens.js';
import { grammar, ini } from '../../api/lens.js';
import { boolean, integer } from '../../api/spec.js';
import { type Document, type EditError, open, type Value } from '../../index.js';
import { Auto, type Iface, interfaces, type Mapping } from './interfaces.js';

const [name, count] = [token(/\w+/), token(/\d+/, integer)];
const address = sequence(field('host', name), optional(sequence(literal(':'), field('port', count))));

expectTypeOf(get(sequence(literal('['), count, literal(']')), '')).toEqualTypeOf<number>();
expectTypeOf(get(address, '')).toEqualTypeOf<{ host: string; port?: number }>();
expectTypeOf(get(field('port', optional(count)), '')).toEqualTypeOf<{ port?: number }>();
expectTypeOf(get(group('at', literal('@'), name), '')).toEqualTypeOf<{ at: string }>();
expectTypeOf(get(choice(count, token(/\w+/, boolean)), '')).toEqualTypeOf<number | boolean>();
expectTypeOf(get(list(choice(count, commentLine('#'))), '')).toEqualTypeOf<number[]>();
expectTypeOf(get(map(sequence(label(/\w+/), count)), '')).toEqualTypeOf<Record<string, number>>();
expectTypeOf(get(multimap(sequence(label(/\w+/), count)), '')).toEqualTypeOf<Record<string, number | number[]>>();
expectTypeOf(get(sequence(field('is', constant('a')), field('n', count)), '')).toEqualTypeOf<{ is: 'a'; n: number }>();
expectTypeOf(get(interfaces, '')).toEqualTypeOf<(Auto | Iface | Mapping)[]>();
list(address, { align: (item) => item.host });
void open('', { format: address });

type Tree = number | Tree[];
export const tree: Lens<Tree> = lazy(() => choice(count, list(tree)));

// @ts-expect-error The port is a number.
put(address, { host: 'a', port: '1' }, '');
// @ts-expect-error The host is missing.
create(address, { port: 1 });
// @ts-expect-error The class has another type for this field.
instance(Auto, field('names', count));
// @ts-expect-error What is stored needs `list`.
repeat(count);
// @ts-expect-error A separator stores nothing.
list(name, { separator: count });
// @ts-expect-error How a lens is represented is not public.
void address.kind;

expectTypeOf(get(sequence('[', count, ']'), '')).toEqualTypeOf<number>();

const typed = await open('', { format: address });
expectTypeOf(typed.value).toEqualTypeOf<{ host: string; port?: number }>();
expectTypeOf(typed.apply({ op: 'remove', path: ['port'] }).value.host).toEqualTypeOf<string>();
expectTypeOf((await open('', { format: grammar(count) })).value).toEqualTypeOf<number>();
expectTypeOf((await open('', { format: ini() })).value).toEqualTypeOf<Value>();
export const untyped: Document = typed;

interface Settings {
  port: number;
}
declare const settings: Settings;
const detected = await open('');
void open(detected.text, { format: detected.format });
detected.update(settings).apply({ op: 'set', path: [], value: settings });

declare const error: EditError;
void (error.code === 'cannot-hold');
// @ts-expect-error No refusal has this code.
void (error.code === 'cannot-hodl');

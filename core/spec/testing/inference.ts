// Compiled, never run: see toolkit.test.ts.
import { expectTypeOf } from 'vitest';
import { fields, type Prism } from '../../api/optics.js';
import { boolean, type Codec, integer, list, maybe, oneOf, optional, pair, read, reader } from '../../api/spec.js';
import { repeatedSection, required, section, spec, type Spec, text } from '../../api/spec.js';
import type { Document } from '../../index.js';
import { bindings, defaults, type Server } from './server.js';

declare const document: Document;
const server = fields<Server>();

expectTypeOf(spec(defaults, bindings)).toEqualTypeOf<Spec<Server>>();
expectTypeOf(spec(defaults, bindings).parse(document)).toEqualTypeOf<Server>();
expectTypeOf(list(pair(oneOf('a', 'b'), '=', integer))).toEqualTypeOf<Codec<['a' | 'b', number][]>>();
expectTypeOf(integer).toExtend<Prism<string, number>>();

// @ts-expect-error The codec gives another type than the field has.
required('colour', server.colour, integer);
// @ts-expect-error The codec could read a level that the type does not have.
required('level', server.level, text);
// @ts-expect-error The codec could not write every level.
required('level', server.level, oneOf('info'));
// @ts-expect-error This field cannot be undefined.
maybe('colour', server.colour, boolean);
// @ts-expect-error This field can be undefined, which only `maybe` can write.
optional('user', server.user, text);
// @ts-expect-error The two fields belong to different types.
section('a', [required('colour', server.colour, boolean), required('b', fields<{ b: string }>().b, text)]);
// @ts-expect-error The fields of a repeated section belong to its item.
repeatedSection('peer', server.peers, { name: '', weight: 0 }, [required('colour', server.colour, boolean)]);
// @ts-expect-error The defaults are incomplete.
spec({ colour: true }, bindings);

expectTypeOf(
  read(document, {
    a: reader.section('a', { port: reader.defaulted('port', integer, 80), user: reader.maybe('user', text) }),
    b: reader.maybeSection('b', { on: reader.required('on', boolean) }),
    c: reader.repeatedSection('c', { name: reader.required('name', text) }),
  }),
).toEqualTypeOf<{
  a: { port: number; user: string | undefined };
  b: { on: boolean } | undefined;
  c: { name: string }[];
}>();
// @ts-expect-error The fallback has another type than the codec.
reader.defaulted('port', integer, '80');

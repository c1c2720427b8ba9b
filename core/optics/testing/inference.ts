// Compiled, never run: see toolkit.test.ts.
import { expectTypeOf } from 'vitest';
import { each, fields, lift, path, rename, resolvePath, union, unprefix, wrapper } from '../../api/optics.js';
import type { Iso, Lens, Optional, Prism, Traversal } from '../../api/optics.js';

type A = { a: 1 };
type B = { b: 1 };
type C = { c: 1 };
declare const outer: {
  iso: Iso<A, B>;
  lens: Lens<A, B>;
  prism: Prism<A, B>;
  optional: Optional<A, B>;
  all: Traversal<A, B>;
};
declare const inner: {
  iso: Iso<B, C>;
  lens: Lens<B, C>;
  prism: Prism<B, C>;
  optional: Optional<B, C>;
  all: Traversal<B, C>;
};

expectTypeOf(outer.iso.compose(inner.iso)).toEqualTypeOf<Iso<A, C>>();
expectTypeOf(outer.iso.compose(inner.lens)).toEqualTypeOf<Lens<A, C>>();
expectTypeOf(outer.iso.compose(inner.prism)).toEqualTypeOf<Prism<A, C>>();
expectTypeOf(outer.lens.compose(inner.iso)).toEqualTypeOf<Lens<A, C>>();
expectTypeOf(outer.lens.compose(inner.prism)).toEqualTypeOf<Optional<A, C>>();
expectTypeOf(outer.prism.compose(inner.iso)).toEqualTypeOf<Prism<A, C>>();
expectTypeOf(outer.prism.compose(inner.lens)).toEqualTypeOf<Optional<A, C>>();
expectTypeOf(outer.optional.compose(inner.all)).toEqualTypeOf<Traversal<A, C>>();
expectTypeOf(outer.all.compose(inner.lens)).toEqualTypeOf<Traversal<A, C>>();
// @ts-expect-error The inner optic starts from another type.
outer.lens.compose(outer.lens);
// @ts-expect-error A traversal has no single value.
void outer.all.get;
// @ts-expect-error An optional may have no focus.
export const notTotal: Lens<A, B> = outer.optional;

interface Server {
  _host: string;
  tlsPort: number;
  plainPort: number;
  tlsless: boolean;
  alias?: string;
}
interface Site {
  main: Server;
  spare?: Server;
  all: Server[];
}
const [server, site] = [fields<Server>(), fields<Site>()];

expectTypeOf(server.alias).toEqualTypeOf<Lens<Server, string | undefined>>();
// @ts-expect-error There is no such field.
void server.port;
expectTypeOf(unprefix(server, '_')).toEqualTypeOf<{ readonly host: Lens<Server, string> }>();
expectTypeOf(unprefix(server, 'tls')).toEqualTypeOf<{ readonly port: Lens<Server, number> }>();

const renamed = rename(server, { name: '_host', ports: ['tlsPort', 'plainPort'], mixed: ['_host', 'tlsPort'] });
expectTypeOf(renamed.name).toEqualTypeOf<Lens<Server, string>>();
expectTypeOf(renamed.ports).toEqualTypeOf<Traversal<Server, number>>();
// @ts-expect-error Fields of different types make no traversal.
void renamed.mixed.getAll;
// @ts-expect-error There is no such field.
rename(server, { name: 'host' });
expectTypeOf(rename(server, (name: 'tls' | 'plain') => `${name}Port` as const).tls).toEqualTypeOf<
  Lens<Server, number>
>();

expectTypeOf(lift(site.main, server).tlsPort).toEqualTypeOf<Lens<Site, number>>();
expectTypeOf(lift(site.main, server).tlsless).toEqualTypeOf<Lens<Site, boolean>>();
expectTypeOf(lift(site.all.compose(each()), server).tlsPort).toEqualTypeOf<Traversal<Site, number>>();
// @ts-expect-error The outer optic does not lead to a site.
lift(site.main, site);

type Shape = { kind: 'circle'; id: string; radius: number } | { kind: 'square'; id: string; side: number };
const shape = union<Shape>().by('kind');
expectTypeOf(shape.variants.circle).toEqualTypeOf<Prism<Shape, { kind: 'circle'; id: string; radius: number }>>();
expectTypeOf(shape.fields.id).toEqualTypeOf<Lens<Shape, string>>();
expectTypeOf(shape.fields.side).toEqualTypeOf<Optional<Shape, number>>();
expectTypeOf(lift(fields<{ shape: Shape }>().shape, shape.fields).side).toEqualTypeOf<
  Optional<{ shape: Shape }, number>
>();
// @ts-expect-error Setting the tag alone would make no shape.
void shape.fields.kind;
// @ts-expect-error The variants disagree on this field's type.
void union<{ is: 'a'; size: number } | { is: 'b'; size: string }>().by('is').fields.size;

expectTypeOf(wrapper<{ metres: number }>('metres')).toEqualTypeOf<Iso<{ metres: number }, number>>();
// @ts-expect-error A second field would be lost.
wrapper<{ metres: number; note: string }>('metres');

expectTypeOf(path<Site>().to('main.tlsPort')).toEqualTypeOf<Lens<Site, number>>();
expectTypeOf(path<Site>().to('spare')).toEqualTypeOf<Lens<Site, Server | undefined>>();
// @ts-expect-error The last step is misspelled.
path<Site>().to('main.tlsport');
// @ts-expect-error The first step is misspelled.
path<Site>().to('man.tlsPort');
// @ts-expect-error A lens cannot lead through what may be absent.
path<Site>().to('spare.tlsPort');
// @ts-expect-error A string has no fields.
path<Site>().to('main._host.length');

declare const example: Site;
const found = resolvePath(example, [], { leaves: { date: (value) => value instanceof Date } });
if (found.ok && found.value.type === 'date') expectTypeOf(found.value.lens).toEqualTypeOf<Lens<Site, Date>>();
const plain = resolvePath(example, []);
if (plain.ok && plain.value.type === 'boolean') expectTypeOf(plain.value.lens).toEqualTypeOf<Lens<Site, boolean>>();

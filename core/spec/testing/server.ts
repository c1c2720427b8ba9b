// A declaration with every kind of field and section, whose type has another shape than its file.
import { fields, lift } from '../../api/optics.js';
import { maybe, maybeSection, optional, optionalSection, repeatedSection, required, section } from '../../api/spec.js';
import { boolean, integer, list, oneOf, pair, text } from '../codecs.js';

export interface Server {
  address: { host: string; port: number };
  user?: string;
  tags: string[];
  level: 'info' | 'debug';
  colour: boolean;
  proxy?: { via: [string, number] };
  peers: { name: string; weight: number }[];
}

export const defaults: Server = {
  address: { host: 'localhost', port: 8080 },
  tags: [],
  level: 'info',
  colour: false,
  peers: [],
};

const server = fields<Server>();
const address = lift(server.address, fields<Server['address']>());
const peer = fields<Server['peers'][number]>();

export const bindings = [
  section(
    'network',
    [
      required('host', address.host, text, { comment: 'Where to listen.', placeholder: 'example.org' }),
      optional('port', address.port, integer, { comment: 'The port.' }),
      maybe('user', server.user, text, { comment: 'Who runs it.', placeholder: 'nobody' }),
      optional('tags', server.tags, list(text), { placeholder: 'a, b' }),
    ],
    { comment: 'The network.' },
  ),
  optionalSection('log', [
    required('level', server.level, oneOf('info', 'debug')),
    optional('colour', server.colour, boolean),
  ]),
  maybeSection('proxy', server.proxy, { via: ['localhost', 3128] }, [
    required('via', fields<NonNullable<Server['proxy']>>().via, pair(text, ':', integer)),
  ]),
  repeatedSection('peer', server.peers, { name: '', weight: 1 }, [
    required('name', peer.name, text, { comment: 'Its name.' }),
    optional('weight', peer.weight, integer),
  ]),
];

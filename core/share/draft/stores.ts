// The servers in which apps keep their data.

type Store = 'database' | 'cache' | 'queue';

const STORES: readonly (readonly [Store, RegExp])[] = [
  ['cache', /\b(?:rediss?|valkey|memcached|cache)\b/],
  ['queue', /\b(?:amqps?|rabbit(?:mq)?|broker)\b/],
  [
    'database',
    /\b(?:db|database|datasources?|pg|postg(?:res|is)|pgvector|mysql|maria|mongo|sql)(?:ql|db|pass\w*|user|host|name)?\b/,
  ],
];

/** The kind of server that holds the app's data, if the words name one. */
export const storeIn = (words: string): Store | undefined => STORES.find(([, pattern]) => pattern.test(words))?.[0];

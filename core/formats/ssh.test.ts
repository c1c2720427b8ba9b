import { test } from 'vitest';
import { examplesOf, rename, set } from './testing/examples.js';
import { formatLaws } from './testing/laws.js';

const { reads, writes, refuses, reports, findsDisabled } = examplesOf('ssh');

formatLaws({
  format: 'ssh',
  keys: ['zzone', 'Host zz'],
  accepts: 0.6,
  samples: [
    '# KEEP top\nCompression yes # fast\n#Port 22\n\n# KEEP web\nHost web\n  HostName=web.lan\n  IdentityFile "~/a b"\n  IdentityFile ~/c\n  ProxyCommand nc %h %p\n\nMatch user ann\n  SendEnv A B\n',
  ],
});

test.each([
  [
    'User "a b" # c\nIdentityFile a\\ b#c\nSendEnv "A" B\nProxyCommand sh -c "x" # y\n',
    { User: 'a b', IdentityFile: 'a b#c', SendEnv: '"A" B', ProxyCommand: 'sh -c "x" # y' },
  ],
  ['host=a   b # c\nPort 1\n  Match all\nPort 2', { 'host a b': { Port: '1' }, 'Match all': { Port: '2' } }],
])('reads %j', reads);

test.each([
  ['Port 1\n', set(['IdentityFile'], '~/my key'), 'Port 1\nIdentityFile "~/my key"\n'],
  ['AllowUsers a\n', set(['AllowUsers'], 'a b'), 'AllowUsers a b\n'],
  ['UserKnownHostsFile "/a b"\n', set(['UserKnownHostsFile'], '/a c'), 'UserKnownHostsFile "/a c"\n'],
  ['Port 1\n', set(['ProxyCommand'], 'nc "%h" # x'), 'Port 1\nProxyCommand nc "%h" # x\n'],
  ['Host a\n\tPort 1\n', set(['Host b', 'User'], 'x'), 'Host a\n\tPort 1\n\nHost b\n\tUser x\n'],
  [
    'Host a\n  Port 1\n\n# All\nHost *\n  User y\n',
    set(['Host b', 'User'], 'x'),
    'Host a\n  Port 1\n\nHost b\n  User x\n\n# All\nHost *\n  User y\n',
  ],
  ['Host a\n  Port 1\n', set(['User'], 'x'), 'User x\nHost a\n  Port 1\n'],
  ['Host a # n\n  Port 1\n', rename(['host a'], 'Host b c'), 'Host b c # n\n  Port 1\n'],
])('writes %j with %j', writes);

test.each([
  ['Port 1\n', set(['Host'], 'x')],
  ['Port 1\n', set(['User'], '')],
  ['AllowUsers a\n', set(['AllowUsers'], 'a # b')],
  ['Port 1\n', set(['web', 'User'], 'x')],
])('refuses %j with %j', (text, edit) => refuses(text, edit));

test.each([
  [
    'Include x\nPort 1\nPort 2\nUser a\nuser b\nBanner "x\n',
    [
      ['include', 1],
      ['repeated-key', 5],
      ['syntax', 6],
    ],
  ],
])('reports the problems of %j', reports);

test('tells commented-out settings from prose', () =>
  findsDisabled('# Kerberos options\n#Port 22\n# PAM authentication via x\n\n# Host *\n#   ForwardAgent no\n', [
    [['Port'], '22'],
    [['Host *'], { ForwardAgent: 'no' }],
  ]));

test('a client uses only its first port', () =>
  examplesOf('ssh', '.ssh/config').reports('Port 1\nPort 2\n', [['repeated-key', 2]]));

import { insert, set } from './testing/examples.js';
import { formatTests } from './testing/family.js';

formatTests('literal', {
  sample: '# KEEP the name of the network\nssid= My "net" # 1\n#channel=6\nwpa=2\n',
  value: { ssid: ' My "net" # 1', wpa: '2' },
  disabled: [[['channel'], '6']],
  writes: [['a=1\n', set(['b'], 'x # y '), 'a=1\nb=x # y \n']],
  reports: [['a = 1\n', [['syntax', 1]]]],
});

formatTests('reg', {
  sample: String.raw`Windows Registry Editor Version 5.00

; KEEP the task bar
[HKEY_CURRENT_USER\Software\Shop]
@="C:\\Shop"
"Size"=dword:0000001f
;"Old"="a"
"Data"=hex:01,\
  ff

[-HKEY_CURRENT_USER\Software\Old]
`,
  value: {
    'HKEY_CURRENT_USER\\Software\\Shop': { '@': 'C:\\Shop', Size: 'dword:0000001f', Data: 'hex:01,ff' },
    '-HKEY_CURRENT_USER\\Software\\Old': {},
  },
  disabled: [[['HKEY_CURRENT_USER\\Software\\Shop', 'Old'], 'a']],
  accepts: 0.5,
  writes: [['[HKCU\\A]\n"a"="b"\n', set(['HKCU\\A', 'c'], 'dword:1'), '[HKCU\\A]\n"a"="b"\n"c"=dword:1\n']],
  refuses: [['[HKCU\\A]\n"a"=dword:1\n', set(['HKCU\\A', 'a'], 'yes')]],
});

formatTests('inventory', {
  sample: `# KEEP the hosts of the shop
jump:2222

[web]
www[01:09].lan ansible_user=ann motd="a b" # front
#old.lan
db.lan

[web:vars]
port=80

[all:children]
web
`,
  value: {
    'jump:2222': null,
    web: { 'www[01:09].lan': { ansible_user: 'ann', motd: 'a b' }, 'db.lan': null },
    'web:vars': { port: '80' },
    'all:children': { web: null },
  },
  disabled: [[['web', 'old.lan'], null]],
  accepts: 0.5,
  writes: [
    ['[web]\na.lan\n', set(['web', 'a.lan', 'motd'], 'x # y'), '[web]\na.lan motd="x # y"\n'],
    ['[web]\na.lan b=1\n', set(['web', 'c.lan'], null), '[web]\na.lan b=1\nc.lan\n'],
  ],
});

formatTests('fields', {
  sample:
    '# KEEP Note: run newaliases\nroot: ann,\n  "|/bin/a b"\n#abuse: root\nhosts:   files [NOTFOUND=return] dns\n',
  value: { root: 'ann, "|/bin/a b"', hosts: 'files [NOTFOUND=return] dns' },
  disabled: [[['abuse'], 'root']],
  writes: [['web: a\n', set(['web'], 'run: "b" # c'), 'web: run: "b" # c\n']],
});

formatTests('netrc', {
  sample:
    '# KEEP machine accounts\nmachine a.example login ann password "a b"\n#machine old login ann\ndefault\n  login guest\n  password x\n',
  value: { 'machine a.example': { login: 'ann', password: 'a b' }, default: { login: 'guest', password: 'x' } },
  disabled: [[['machine old'], { login: 'ann' }]],
  keys: ['account', 'port'],
  accepts: 0.5,
  writes: [['default login a\n', set(['machine b'], { login: 'c' }), 'machine b login c\n\ndefault login a\n']],
});

formatTests('xresources', {
  sample: '! KEEP the colours\n#define RED #f00\n*.color1: RED\n!Xft.dpi: 96\nXTerm*background: #000000\n',
  value: { '*.color1': 'RED', 'XTerm*background': '#000000' },
  disabled: [[['Xft.dpi'], '96']],
});

formatTests('deb822', {
  sample:
    '# KEEP the mirror\nTypes: deb\nURIs: https://a.example\n# Enabled: no\nSigned-By:\n one\n .\n two\n\nTypes: deb-src\nSuites: sid\n',
  value: [
    { Types: 'deb', URIs: 'https://a.example', 'Signed-By': '\none\n\ntwo' },
    { Types: 'deb-src', Suites: 'sid' },
  ],
  disabled: [[[0, 'Enabled'], 'no']],
  accepts: 0.55,
  writes: [
    ['Types: deb\n', insert([1], { Types: 'deb-src', Suites: 'sid' }), 'Types: deb\n\nTypes: deb-src\nSuites: sid\n'],
  ],
});

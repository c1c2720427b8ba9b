import { test } from 'vitest';
import { disable, enable, examplesOf, insert, remove, rename, set } from '../testing/examples.js';

test.each([
  [
    'hcl',
    'a = f(1,\n  2) # c\nb = [for x in y : x]\nc = x ? 1 : "}"\n',
    { a: 'f(1,\n  2)', b: '[for x in y : x]', c: 'x ? 1 : "}"' },
  ],
  [
    'hcl',
    'a = <<-E\n    x $${y}\n     z\n  E\nb {}\nb { c = "\\u00e9" }\n',
    { a: 'x ${y}\n z\n', b: [{}, { c: 'é' }] },
  ],
  ['hcl', 'path "a/*"\n{\n  b = c <= 1 && c != 0\n}\n', { 'path a/*': { b: 'c <= 1 && c != 0' } }],
  ['hocon', '{ a: """x\n"y"""", b = ${a}/c, d += 1 }', { a: 'x\n"y"', b: '${a}/c', d: 1 }],
  ['kdl', 'a #true\n/-b 1 {\n  c\n}\nd r#"x"y"#; e 0x10\n', { a: true, d: 'x"y', e: 16 }],
  ['caddyfile', 'a,\nb {\n\trespond <<T\n\t\tx\n\t\tT\n}\n', { 'a, b': { respond: 'x' } }],
  [
    'bind',
    'controls {\n\tinet ::1\n\t\tallow { a; } keys { k; };\n};\n',
    { controls: { inet: '::1\n\t\tallow { a; } keys { k; }' } },
  ],
  ['haproxy', 'global\n.if defined(A)\n  daemon\n.endif\n', { global: { daemon: null } }],
])('%s reads %j', (format, text, value) => examplesOf(format).reads(text, value));

test.each([
  ['hcl', 'a = 1\n', set(['m'], { 'b c': '${x}' }), 'a = 1\n\nm = {\n  "b c" = "$${x}"\n}\n'],
  [
    'hcl',
    '',
    set(['data t n'], { tags: {}, disk: { s: [1] } }),
    'data "t" "n" {\n  tags = {\n  }\n  disk {\n    s = [1]\n  }\n}\n',
  ],
  ['hcl', 'a = "x-${b["k"]}"\n', set(['a'], '"y"-${b["k"]}${c}'), 'a = "\\"y\\"-${b["k"]}$${c}"\n'],
  ['hcl', 'v "a" { d = 1 }\n', set(['v a', 'e'], 2), 'v "a" {\n  d = 1\n  e = 2\n}\n'],
  [
    'hcl',
    'v "a" {\n  long = 1\n  b    = 2\n}\n',
    set(['v a', 'cc'], 3),
    'v "a" {\n  long = 1\n  b    = 2\n  cc   = 3\n}\n',
  ],
  ['hcl', 'v "a" {}\n', rename(['v a'], 'v b'), 'v "b" {}\n'],
  ['hcl', 'a = "x" # c\n', set(['a'], []), 'a = [] # c\n'],
  ['hcl', 'a = ["x"]\n', set(['a'], 'x'), 'a = "x"\n'],
  ['ucl', 'a = "x";\n', set(['a'], ['x']), 'a = [ "x" ];\n'],
  ['hcl', 'a = b\n', insert(['a', 1], 'c'), 'a = [b, "c"]\n'],
  ['hcl', 'l = [\n  1\n  # 2\n]\n', enable(['l', 1]), 'l = [\n  1,\n  2\n]\n'],
  ['hocon', 'a { b: x }\n', set(['a', 'b'], '${y}'), 'a { b: "${y}" }\n'],
  ['kdl', 'a #true\n', set(['b'], false), 'a #true\nb #false\n'],
  ['kdl', 'a x=1\n', set(['a'], 'x=2 y="z"'), 'a x=2 y="z"\n'],
  ['caddyfile', ':80 {\n\tlog\n}\n', set([''], { admin: 'off' }), '{\n\tadmin off\n}\n\n:80 {\n\tlog\n}\n'],
  ['dovecot', 'a = b\n', set(['!include'], 'c'), 'a = b\n!include c\n'],
  [
    'dovecot',
    '#a {\n  # Words.\n\n  #b = 1\n  #c = 2\n#}\n',
    enable(['a', 'c']),
    'a {\n  # Words.\n\n  #b = 1\n  c = 2\n}\n',
  ],
  ['logrotate', 'weekly\n#Notes\n#compress\n', { op: 'enable', path: ['compress'] }, 'weekly\n#Notes\ncompress\n'],
  ['logrotate', '/a {\n  daily\n}\n', set(['rotate'], 3), 'rotate 3\n/a {\n  daily\n}\n'],
  [
    'logrotate',
    '/a {\n  daily\n}\n',
    set(['/a', 'prerotate'], 'x'),
    '/a {\n  daily\n  prerotate\n    x\n  endscript\n}\n',
  ],
  ['caddyfile', '{\n\temail a\n}\n', set(['a.org'], { root: '/a' }), '{\n\temail a\n}\n\na.org {\n\troot /a\n}\n'],
  ['hyprland', 'a = 1\n', set(['a'], '#fff'), 'a = ##fff\n'],
  ['lighttpd', 'l += ( "a" )\n', set(['m'], ['b']), 'l += ( "a" )\nm = ("b")\n'],
  ['lighttpd', 'm = ( "a" => 1 )\n', remove(['m', 'a']), 'm = ()\n'],
  ['lighttpd', 'm = ( "a" => ( "b" => 1 ) )\n', remove(['m', 'a']), 'm = ()\n'],
  ['lighttpd', 'm = ()\n', set(['m', 'a'], 'b'), 'm = (\n\t"a" => "b"\n)\n'],
  ['wpa-supplicant', '', set(['network'], { ssid: 'x', priority: 1 }), 'network={\n\tssid="x"\n\tpriority=1\n}\n'],
  [
    'nftables',
    'chain c {\n\tcounter drop\n}\n',
    set(['chain c', 'iif'], 'lo accept'),
    'chain c {\n\tiif lo accept\n\tcounter drop\n}\n',
  ],
  ['bind', 'acl a { b; };\n', insert(['acl a', 1], '::1'), 'acl a { b; ::1; };\n'],
  ['bind', 'a {\n\tb c;\n};\n', disable(['a']), '//a {\n//\tb c;\n//};\n'],
  ['apt', 'A "1";\n', insert(['A', 1], '2'), 'A { "1"; "2"; };\n'],
  ['syslog-ng', 'd x { file("/a"); };\n', set(['d x', 'perm'], '0640'), 'd x { file("/a"); perm(0640); };\n'],
  ['haproxy', 'global\n  node "a"\n', set(['global', 'node'], '$b'), "global\n  node '$b'\n"],
  ['uci', "config a\n\toption x '1'\n", insert(['config a', 'x', 1], '2'), "config a\n\tlist x '1'\n\tlist x '2'\n"],
  ['uci', "config a\n\tlist x '1'\n", set(['config a', 'y'], '2'), "config a\n\tlist x '1'\n\toption y '2'\n"],
  ['ipsec', 'conn a\n\tleft=b\n', set(['conn a', 'leftid'], 'C=CH, O=x'), 'conn a\n\tleft=b\n\tleftid="C=CH, O=x"\n'],
])('%s writes %j with %j', (format, before, edit, after) => examplesOf(format).writes(before, edit, after));

test.each([
  ['hcl', 'a = var.b\n', set(['a'], 'c')],
  ['hcl', 'a = 1\n', set(['b c'], 1)],
  ['caddyfile', 'root * /a\n', set(['root'], '* /a #b')],
  ['logrotate', '/a {\n  daily\n}\n', set(['/a', 'prerotate'], 'a\nendscript\nb')],
  ['libconfig', 'a = 1;\n', set(['b'], [['c']])],
  ['uci', 'config a\n', set(['b'], 'c')],
])('%s refuses %j with %j', (format, text, edit) => examplesOf(format).refuses(text, edit));

test.each([
  ['bind', 'a {\n\tb c\n\td e;\n};\n', [['syntax', 2]]],
  ['hcl', 'a {\n  b = "open\n  c = 1\n}\n', [['syntax', 2]]],
  ['hcl', 'a {\n  b = 1\n', [['syntax', 1]]],
  [
    'dovecot',
    'a = 1\n}\n!include b\n',
    [
      ['syntax', 2],
      ['include', 3],
    ],
  ],
])('%s reports the problems of %j', (format, text, problems) => examplesOf(format).reports(text, problems));

test.each([
  [
    'kdl',
    '// Set the gaps here.\n// gaps 16\n// natural-scroll\n',
    [
      [['gaps'], 16],
      [['natural-scroll'], null],
    ],
  ],
  ['lvm', '# log {\n\n\t# Say more.\n\t# verbose = 0\n# }\n', [[['log'], {}]]],
  ['wpa-supplicant', '# a=1 - ignore time checks\n#b=2\n', [[['b'], '2']]],
  ['unbound', 'server:\n\t# note: this is the port to use.\n\t# port: 53\n', [[['server', 'port'], '53']]],
])('%s tells settings from prose in %j', (format, text, found) => examplesOf(format).findsDisabled(text, found));

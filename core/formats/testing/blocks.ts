// A clean file of each format with blocks or indented sections, and its value.
export const BLOCK_SAMPLES = {
  caddyfile: [
    '{\n\temail a@b.c\n}\n\n# KEEP site\na.org, b.org {\n\troot * /srv # here\n\tfile_server\n\trespond "Hi {host}"\n\thandle /x {\n\t\tredir https://{host}{uri}\n\t}\n}\n',
    {
      '': { email: 'a@b.c' },
      'a.org, b.org': {
        root: '* /srv',
        file_server: null,
        respond: 'Hi {host}',
        'handle /x': { redir: 'https://{host}{uri}' },
      },
    },
  ],
  dovecot: [
    '# KEEP top\nprotocols = imap lmtp\nlisten =\n!include_try local.conf\nnamespace inbox {\n  prefix = "a # b" # note\n  mailbox "Sent Messages" {\n    auto = no\n  }\n}\n',
    {
      protocols: 'imap lmtp',
      listen: '',
      '!include_try': 'local.conf',
      'namespace inbox': { prefix: 'a # b', 'mailbox Sent Messages': { auto: 'no' } },
    },
  ],
  hocon: [
    'include "base"\n// KEEP top\napp.name = shop\nserver {\n  port: 80 # here\n  wait = 10 seconds\n  hosts = ["a", "b"]\n  tls = { on = true, key = null }\n}\n',
    {
      include: 'base',
      'app.name': 'shop',
      server: { port: 80, wait: '10 seconds', hosts: ['a', 'b'], tls: { on: true, key: null } },
    },
  ],
  hcl: [
    '# KEEP top\nresource "vm" "web" {\n  count = 2 // two\n  name  = "web-${count.index}"\n  zones = [\n    "a",\n    "b",\n  ]\n  tags = { team = "ops", on = true }\n\n  disk {\n    size = 1.5\n  }\n}\n\nvariable "x" {}\n',
    {
      'resource vm web': {
        count: 2,
        name: 'web-${count.index}',
        zones: ['a', 'b'],
        tags: { team: 'ops', on: true },
        disk: { size: 1.5 },
      },
      'variable x': {},
    },
  ],
  kdl: [
    '// KEEP top\nlayout {\n    gaps 16 // wide\n    off\n    width { share 0.5; }\n}\noutput "eDP-1" {\n    at x=1 y=0\n    mode "wide"\n}\n',
    { layout: { gaps: 16, off: null, width: { share: 0.5 } }, 'output eDP-1': { at: 'x=1 y=0', mode: 'wide' } },
  ],
  logrotate: [
    '# KEEP top\nweekly\n/var/log/a.log\n/var/log/b.log\n{\n\trotate 4\n\tcreate 640 root adm\n\tpostrotate\n\t\tif x; then\n\t\t\ty }\n\t\tfi\n\tendscript\n}\n',
    {
      weekly: null,
      '/var/log/a.log /var/log/b.log': { rotate: '4', create: '640 root adm', postrotate: 'if x; then\n\ty }\nfi' },
    },
  ],
  hyprland: [
    '# KEEP top\n$mod = SUPER\nbind = $mod, Q, exec, echo "a ## b" # note\nbind = , F1, exit\ngeneral {\n    col.border = rgba(33ccffee)\n}\n',
    { $mod: 'SUPER', bind: ['$mod, Q, exec, echo "a # b"', ', F1, exit'], general: { 'col.border': 'rgba(33ccffee)' } },
  ],
  lighttpd: [
    '# KEEP top\nserver.port = 80\nserver.modules += (\n\t"a",\n\t"b",\n)\n$HTTP["host"] == "x" {\n\talias.url = ( "/a" => "/b", "/c" => "/d" )\n}\ninclude "x.conf"\n',
    {
      'server.port': '80',
      'server.modules': ['a', 'b'],
      '$HTTP["host"] == "x"': { 'alias.url': { '/a': '/b', '/c': '/d' } },
      include: 'x.conf',
    },
  ],
  keepalived: [
    '! KEEP top\nvrrp_instance A {\n    state MASTER # here\n    nopreempt\n    notify "/bin/a b"\n    virtual_ipaddress {\n        10.0.0.1/24 dev eth0\n        10.0.0.2\n    }\n}\n',
    {
      'vrrp_instance A': {
        state: 'MASTER',
        nopreempt: null,
        notify: '/bin/a b',
        virtual_ipaddress: ['10.0.0.1/24 dev eth0', '10.0.0.2'],
      },
    },
  ],
  lvm: [
    '# KEEP top\ndevices {\n\tdir = "/dev"\n\tfilter = [ "a|x|", "r|.*|" ]\n\tscan = 1\n}\n',
    { devices: { dir: '/dev', filter: ['a|x|', 'r|.*|'], scan: '1' } },
  ],
  strongswan: [
    '# KEEP top\ncharon {\n    load = aes sha1 # few\n    id = "a\\"b"\n    plugins {\n        include charon/*.conf\n    }\n}\n',
    { charon: { load: 'aes sha1', id: 'a"b', plugins: { include: 'charon/*.conf' } } },
  ],
  mpd: [
    '# KEEP top\nmusic_directory\t"/srv/music"\naudio_output {\n\ttype\t"alsa" # card\n\tname\t"My card"\n}\n',
    { music_directory: '/srv/music', audio_output: { type: 'alsa', name: 'My card' } },
  ],
  'wpa-supplicant': [
    '# KEEP top\nctrl_interface=DIR=/run/wpa GROUP=netdev\nnetwork={\n\tssid="a "#1" net"\n\tpsk="secret words"\n\tkey_mgmt=WPA-PSK\n}\n',
    {
      ctrl_interface: 'DIR=/run/wpa GROUP=netdev',
      network: { ssid: 'a "#1" net', psk: 'secret words', key_mgmt: 'WPA-PSK' },
    },
  ],
  nftables: [
    '# KEEP top\ndefine LAN = { 10.0.0.0/8, ::1 }\ntable inet f {\n\tchain in {\n\t\ttype filter hook input priority 0; policy drop;\n\t\ttcp dport { 22, 80 } accept # web\n\t\tcounter\n\t}\n}\n',
    {
      'define LAN': ['10.0.0.0/8', '::1'],
      'table inet f': {
        'chain in': {
          type: 'filter hook input priority 0',
          policy: 'drop',
          tcp: 'dport { 22, 80 } accept',
          counter: null,
        },
      },
    },
  ],
  pipewire: [
    '# KEEP top\ncontext.properties = {\n    core.name = main # note\n}\ncontext.modules = [\n    { name = rt\n        flags = [ ifexists nofail ]\n    }\n    { "name": "a b" }\n]\n',
    {
      'context.properties': { 'core.name': 'main' },
      'context.modules': [{ name: 'rt', flags: ['ifexists', 'nofail'] }, { name: 'a b' }],
    },
  ],
  logstash: [
    '# KEEP top\nfilter {\n  if [a] =~ /x{2}/ {\n    grok { match => { "m" => "%{IP:a} \\d" } }\n  } else {\n    mutate {\n      tags => ["a", "b"]\n      port => 1\n    }\n  }\n}\n',
    {
      filter: {
        'if [a] =~ /x{2}/': { grok: { match: { m: '%{IP:a} \\d' } } },
        else: { mutate: { tags: ['a', 'b'], port: '1' } },
      },
    },
  ],
  bind: [
    '// KEEP top\noptions {\n\tdirectory "/var/bind"; # here\n\tlisten-on port 53 { 127.0.0.1; ::1; };\n\tforwarders {\n\t\t10.0.0.1;\n\t};\n};\n/* zones */\nzone "a.org" {\n\ttype primary;\n};\n',
    {
      options: { directory: '/var/bind', 'listen-on port 53': ['127.0.0.1', '::1'], forwarders: ['10.0.0.1'] },
      'zone a.org': { type: 'primary' },
    },
  ],
  apt: [
    '// KEEP top\nAPT::Periodic::Verbose "0"; // quiet\nAcquire {\n  Retries "3";\n  Languages { "en"; "de"; };\n};\nDPkg::Options {\n  "--force-confold";\n};\n',
    {
      'APT::Periodic::Verbose': '0',
      Acquire: { Retries: '3', Languages: ['en', 'de'] },
      'DPkg::Options': ['--force-confold'],
    },
  ],
  ucl: [
    '# KEEP top\nwait = 5min;\nhosts = [10.0.0.0/8, "a"];\nworker "normal" {\n    .include(try=true) "$CONFDIR/a.inc"\n    bind = "*:1"; # all\n    on = true;\n}\n',
    {
      wait: '5min',
      hosts: ['10.0.0.0/8', 'a'],
      'worker normal': { '.include(try=true)': '$CONFDIR/a.inc', bind: '*:1', on: 'true' },
    },
  ],
  'syslog-ng': [
    '@version: 3.38\n# KEEP top\noptions { owner("root"); perm(0640); };\nsource s {\n    system();\n    tcp(ip("::") port(1));\n};\nfilter f { level(a) and not facility(b); };\n',
    {
      '@version': '3.38',
      options: { owner: 'root', perm: '0640' },
      'source s': { system: '', tcp: 'ip("::") port(1)' },
      'filter f': { expression: 'level(a) and not facility(b)' },
    },
  ],
  vcl: [
    'vcl 4.1;\n# KEEP top\nbackend a {\n    .host = "::1";\n    .probe = {\n        .timeout = 1s;\n    }\n}\nacl local {\n    "localhost";\n    "10.0.0.0"/8;\n}\nsub vcl_recv {\n    if (req.url ~ "}") { return (pass); }\n}\n',
    {
      vcl: '4.1',
      'backend a': { '.host': '::1', '.probe': { '.timeout': '1s' } },
      'acl local': ['localhost', '"10.0.0.0"/8'],
    },
  ],
  libconfig: [
    '# KEEP top\nshadow = true;\nskip = [ "a", "b" ];\ntypes:\n{\n  menu = { opacity = 0.8; };\n  name = "x"; // note\n};\nrules = (\n  { on = 1; }\n);\n',
    { shadow: 'true', skip: ['a', 'b'], types: { menu: { opacity: '0.8' }, name: 'x' }, rules: [{ on: '1' }] },
  ],
  corosync: [
    '# KEEP top\ntotem {\n\tversion: 2\n\tinterface {\n\t\taddr: ::1\n\t}\n}\n',
    { totem: { version: '2', interface: { addr: '::1' } } },
  ],
  nagios: [
    '# KEEP top\ndefine host{\n    use       linux ; template\n    notes     a\\;b #1\n}\n',
    { 'define host': { use: 'linux', notes: 'a;b #1' } },
  ],
  'assignment-blocks': [
    '# KEEP top\nservice echo\n{\n\tdisable\t\t= yes\n\tlog_on_failure\t+= USERID\n\tMaximum Jobs = "2" # few\n}\nincludedir /etc/x.d\n',
    { 'service echo': { disable: 'yes', log_on_failure: 'USERID', 'Maximum Jobs': '2' }, includedir: '/etc/x.d' },
  ],
  'directive-blocks': [
    '# KEEP top\ndefaults {\n\tfriendly yes\n\tselector "round-robin 0"\n}\n',
    { defaults: { friendly: 'yes', selector: 'round-robin 0' } },
  ],
  'statement-blocks': [
    '# KEEP top\ninterface eth0\n{\n\tAdvSendAdvert on;\n\tprefix ::/64 {\n\t\tAdvOnLink on; # near\n\t};\n};\n',
    { 'interface eth0': { AdvSendAdvert: 'on', 'prefix ::/64': { AdvOnLink: 'on' } } },
  ],
  haproxy: [
    '# KEEP top\nglobal\n    daemon\n    maxconn 9 # few\n\nbackend pool\n    timeout connect 4s\n    server a a:1 check\n    server b b:1\n    description "a # b"\n',
    {
      global: { daemon: null, maxconn: '9' },
      'backend pool': { 'timeout connect': '4s', server: ['a a:1 check', 'b b:1'], description: 'a # b' },
    },
  ],
  unbound: [
    '# KEEP top\nserver:\n  interface: ::0\n  local-zone: "lan." static # own\n\nforward-zone:\n  name: "."\n  forward-addr: 10.0.0.1@853#dns.lan\n',
    {
      server: { interface: '::0', 'local-zone': '"lan." static' },
      'forward-zone': { name: '.', 'forward-addr': '10.0.0.1@853#dns.lan' },
    },
  ],
  uci: [
    "# KEEP top\nconfig interface 'lan'\n\toption proto 'static'\n\tlist dns 'a'\n\tlist dns 'b'\n\nconfig rule\n\toption name 'it'\\''s' # note\n\toption port 22\n",
    { 'config interface lan': { proto: 'static', dns: ['a', 'b'] }, 'config rule': { name: "it's", port: '22' } },
  ],
  ipsec: [
    '# KEEP top\nconfig setup\n\tuniqueids = no\n\nconn home\n\tleft=%any # all\n\tleftid="C=CH, O=x"\n\ninclude more.conf\n',
    { 'config setup': { uniqueids: 'no' }, 'conn home': { left: '%any', leftid: 'C=CH, O=x' }, include: 'more.conf' },
  ],
};

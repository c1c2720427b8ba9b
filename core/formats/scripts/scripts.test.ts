import { disable, remove, set } from '../testing/examples.js';
import { formatTests } from '../testing/family.js';

formatTests('shell', {
  sample: `# KEEP options for the daemon
export USER=www # who
OPTS="-a $EXTRA"
#PORT=80
HOOKS=(base udev)
unset HOME
if [ -n "$A" ]; then
    B='x y'
    run
else
    B=
    C=2
fi
start() {
    INNER=$(cat <<END
it's ( text
END
    )
}
ONCE=1 run
`,
  value: {
    USER: 'www',
    OPTS: '-a $EXTRA',
    HOOKS: ['base', 'udev'],
    'if [ -n "$A" ]': { B: 'x y', else: { B: '', C: '2' } },
  },
  disabled: [[['PORT'], '80']],
  accepts: 0.6,
  writes: [
    ['export A=1\n', set(['B'], 'x y'), 'export A=1\nexport B="x y"\n'],
    ['A=1\n', set(['A'], '$(id) `id`'), "A='$(id) `id`'\n"],
    ['A="$B/c"\n', set(['A'], '$B/$d'), 'A="$B/\\$d"\n'],
    [`A="\${B:-one} \\\n  two"'$c'\n`, set(['A'], '${B:-ten}   two$c'), `A="\${B:-ten} \\\n  two"'$c'\n`],
    ['A="5$"\n', set(['A'], '5$x'), 'A="5\\$x"\n'],
    ['A=~/a\n', set(['A'], '~/b c'), 'A=~/"b c"\n'],
    ['A=(a b)\n', set(['A', 1], '*'), 'A=(a "*")\n'],
  ],
  refuses: [
    ['if a; then\n  B=1\nfi\n', remove(['if a', 'B'])],
    ['if a; then\n  B=1\nelse\n  B=2\nfi\n', disable(['if a', 'B'])],
    ['', set(['if a'], {})],
  ],
  reports: [
    ['A="b\nC=1\n', [['syntax', 1]]],
    ['f() {\n  A=1\n', [['syntax', 1]]],
  ],
});

formatTests('make', {
  sample: `# KEEP build switches
WITH_TLS:=yes
PREFIX ?= /usr # where
#WITH_SRV:=yes
CFLAGS += -I$(PREFIX) \\
	-O2
ifeq ($(WITH_TLS),yes)
	LIBS = -lssl
endif
all: main.o
	INNER=1 $(CC) $^
`,
  value: {
    WITH_TLS: 'yes',
    PREFIX: '/usr',
    'CFLAGS +=': '-I$(PREFIX) -O2',
    'ifeq ($(WITH_TLS),yes)': { LIBS: '-lssl' },
  },
  disabled: [[['WITH_SRV'], 'yes']],
  writes: [
    ['A:=1\n', set(['B'], 'x # y'), 'A:=1\nB:=x \\# y\n'],
    ['A = $(shell ls a)\n', set(['A'], '$(shell ls b)'), 'A = $(shell ls b)\n'],
    ['A = $(B)\n', set(['A'], '$(B) $(shell id)'), 'A = $(B) $$(shell id)\n'],
  ],
});

formatTests('dockerfile', {
  sample: `# KEEP FROM here on we build
ARG TAG=3
FROM alpine:$TAG AS base
ENV A=1 \\
    B="x y"
ENV PATH="/app:$PATH"
RUN apk add curl \\
    # a note
    && rm -r /tmp
# EXPOSE 80
RUN <<END
ENV inner=1
END
CMD ["app"]
`,
  value: {
    'ARG TAG': '3',
    FROM: 'alpine:$TAG AS base',
    ENV: { A: '1', B: 'x y' },
    'ENV PATH': '/app:$PATH',
    RUN: 'apk add curl && rm -r /tmp',
    CMD: '["app"]',
  },
  disabled: [[['EXPOSE'], '80']],
  keys: ['USER', 'WORKDIR', 'VOLUME'],
  accepts: 0.55,
  writes: [
    ['FROM a\n', set(['ENV B'], 'x $y'), "FROM a\nENV B='x $y'\n"],
    ['RUN a \\\n  && b\n', set(['RUN'], 'a && c'), 'RUN a \\\n  && c\n'],
  ],
  refuses: [['RUN a\n', set(['RUN'], 'a \\')]],
  reports: [['FROM a\nRUN b\n&& c\n', [['syntax', 3]]]],
});

formatTests('rsyslog', {
  sample: `# KEEP provides local logging
module(load="imuxsock") # local
#module(load="imudp")
$FileOwner root
auth,authpriv.*    /var/log/auth.log
*.* action(type="omfwd" target="a")
if $programname == 'web' then {
    *.* -/var/log/web.log
    stop
}
`,
  value: {
    module: { load: 'imuxsock' },
    $FileOwner: 'root',
    'auth,authpriv.*': '/var/log/auth.log',
    '*.*': { type: 'omfwd', target: 'a' },
    "if $programname == 'web' then": { '*.*': '-/var/log/web.log' },
  },
  disabled: [[['module'], { load: 'imudp' }]],
  keys: ['mail.info', 'kern.err', 'news.err'],
  accepts: 0.6,
  writes: [['input(type="a")\n', set(['input', 'port'], '514'), 'input(type="a" port="514")\n']],
});

formatTests('exim', {
  sample: `# KEEP the name of this host
domainlist local = a : \\
    b
# smtp_banner = hello
.ifdef TLS
tls_advertise_hosts = *
.endif
begin routers
dns:
  driver = dnslookup
`,
  value: { 'domainlist local': 'a : b', '.ifdef TLS': { tls_advertise_hosts: '*' } },
  disabled: [[['smtp_banner'], 'hello']],
});

formatTests('apparmor', {
  sample: `# KEEP the profile of the server
#include <tunables/global>
profile web /usr/bin/web {
  capability setuid,
  owner /srv/{a,b}/** rw, # data
  # /tmp/** r,
}
`,
  value: {
    '#include': '<tunables/global>',
    'profile web /usr/bin/web': { capability: 'setuid', 'owner /srv/{a,b}/**': 'rw' },
  },
  disabled: [[['profile web /usr/bin/web', '/tmp/**'], 'r']],
  accepts: 0.5,
  writes: [['include <a>\n', disable(['include']), '# include <a>\n']],
});

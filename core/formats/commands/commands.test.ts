import { remove, set } from '../testing/examples.js';
import { formatTests } from '../testing/family.js';

formatTests('tmux', {
  sample: String.raw`# KEEP set the prefix to something near
set -g prefix C-a # near
setw -g mode-keys vi
set -g status-left '#[fg=red] $x'
set -ga terminal-overrides ",xterm:Tc"
# set -g mouse on
bind -n F1 select-pane -L
bind r source-file ~/.tmux.conf \; display "done"
%if #{TMUX}
set -g status off
%endif
set -g a 1 ; set -g b 2
`,
  value: {
    prefix: 'C-a',
    'mode-keys': 'vi',
    'status-left': '#[fg=red] $x',
    'set -ga terminal-overrides': ',xterm:Tc',
    'bind -n F1': 'select-pane -L',
    'bind r': String.raw`source-file ~/.tmux.conf \; display "done"`,
    '%if #{TMUX}': { status: 'off' },
  },
  disabled: [[['mouse'], 'on']],
  writes: [
    ['setw -g mode-keys vi\n', set(['mouse'], 'on'), 'setw -g mode-keys vi\nset -g mouse on\n'],
    ['set -g a b\n', set(['a'], '#S; $x'), "set -g a '#S; $x'\n"],
    ['set -g a "$HOME/b"\n', set(['a'], '$HOME/$c'), 'set -g a "$HOME/\\$c"\n'],
    ['', set(['bind x'], 'kill-pane'), 'bind x kill-pane\n'],
  ],
  refuses: [['bind x kill-pane\n', set(['bind x'], 'kill-pane ; kill-server')]],
});

formatTests('i3', {
  sample: `# KEEP font for the titles
set $mod Mod4
font pango:mono 8
#bindsym $mod+d exec dmenu_run
bindsym --release $mod+x exec a \\
    --long
client.focused #4c7899 #285577
mode "resize" {
    bindsym h resize shrink width 10 px
}
bar {
    status_command i3status
}
`,
  value: {
    'set $mod': 'Mod4',
    font: 'pango:mono 8',
    'bindsym --release $mod+x': 'exec a --long',
    'client.focused': '#4c7899 #285577',
    'mode "resize"': { 'bindsym h': 'resize shrink width 10 px' },
    bar: { status_command: 'i3status' },
  },
  disabled: [[['bindsym $mod+d'], 'exec dmenu_run']],
  writes: [['bar {\n\tmode hide\n}\n', set(['bar', 'position'], 'top'), 'bar {\n\tmode hide\n\tposition top\n}\n']],
  refuses: [['font a\n', set(['font'], 'a {')]],
  reports: [['bar {\nfont a\n', [['syntax', 1]]]],
});

formatTests('kitty', {
  sample:
    '# KEEP font of the window\nfont_size 11.0\ncolor0 #000000\n# cursor_shape beam\nmap ctrl+c copy_to_clipboard\n',
  value: { font_size: '11.0', color0: '#000000', 'map ctrl+c': 'copy_to_clipboard' },
  disabled: [[['cursor_shape'], 'beam']],
  writes: [['font_family a\n', set(['font_family'], 'Fira Code'), 'font_family Fira Code\n']],
});

formatTests('mutt', {
  sample: `# KEEP set this to your name
set realname = "Ann Lee" # me
set sort=threads
# set editor = "vim"
unset markers
bind index g imap-fetch-mail
set a=1; set b=2
`,
  value: { realname: 'Ann Lee', sort: 'threads', unset: 'markers', 'bind index g': 'imap-fetch-mail' },
  disabled: [[['editor'], 'vim']],
  writes: [
    ['set sort=date\n', set(['from'], 'a@b.c'), 'set sort=date\nset from=a@b.c\n'],
    ['set imap_pass = "a"\n', set(['imap_pass'], '`b`$c'), 'set imap_pass = "\\`b\\`\\$c"\n'],
  ],
});

formatTests('vim', {
  sample: `" KEEP set things up
set number
set tabstop=4 " wide
set path+=**
" set mouse=a
let g:name = 'it''s'
nnoremap <C-p> :Files<CR>
if has('gui')
  set guifont=Mono\\ 10
endif
function! Strip()
  set nowrap
endfunction
`,
  value: {
    number: null,
    tabstop: '4',
    'set path+=': '**',
    'let g:name': "it's",
    'nnoremap <C-p>': ':Files<CR>',
    "if has('gui')": { guifont: 'Mono 10' },
  },
  disabled: [[['mouse'], 'a']],
  writes: [
    ['set ts=4\n', set(['titlestring'], 'a | "b'), 'set ts=4\nset titlestring=a\\ \\|\\ \\"b\n'],
    ['if a\n  \\ && b\n  set ts=4\nendif\n', set(['if a', 'ts'], '2'), 'if a\n  \\ && b\n  set ts=2\nendif\n'],
    ['let g:a = 1\n', set(['let g:a'], 'b()'), "let g:a = 'b()'\n"],
  ],
});

formatTests('nano', {
  sample:
    '## KEEP set the width of a tab\nset tabsize 4\n# set mouse\nset autoindent\nset speller "aspell -c"\nbind ^S savefile main\n',
  value: { tabsize: '4', autoindent: null, speller: 'aspell -c', 'bind ^S': 'savefile main' },
  disabled: [[['mouse'], null]],
  writes: [['set nowrap\n', set(['fill'], '72'), 'set nowrap\nset fill 72\n']],
});

formatTests('readline', {
  sample:
    '# KEEP set the bell\nset bell-style none\n# set show-all-if-ambiguous on\n$if mode=emacs\n"\\e[A": previous-history\n$endif\n',
  value: { 'bell-style': 'none', '$if mode=emacs': { '"\\e[A"': 'previous-history' } },
  disabled: [[['show-all-if-ambiguous'], 'on']],
  writes: [['set bell-style none\n', set(['editing-mode'], 'vi'), 'set bell-style none\nset editing-mode vi\n']],
});

formatTests('monit', {
  sample: `# KEEP check the services at intervals
set daemon 120
# set pidfile /run/monit.pid
set httpd port 2812
    allow localhost
check process web with pidfile /run/web.pid
    start program = "/bin/web start"
    if failed port 80
        then restart
`,
  value: {
    'set daemon': '120',
    'set httpd': { port: '2812', allow: 'localhost' },
    'check process web': {
      'with pidfile': '/run/web.pid',
      'start program': '"/bin/web start"',
      if: 'failed port 80 then restart',
    },
  },
  disabled: [[['set pidfile'], '/run/monit.pid']],
  keys: ['group', 'every', 'alert'],
  values: ['plain', '42', 'a b', '"a # b"', 'a # b'],
  accepts: 0.4,
  writes: [['set daemon 120\n', set(['set log'], 'syslog'), 'set daemon 120\nset log syslog\n']],
});

formatTests('commands', {
  sample: `# KEEP load the drivers
startup_message off
# defscrollback 5000
set show_hidden true
outside = "em0"
.ifexists module-udev.so
load-module module-udev tsched=0
.else
load-module module-detect
.endif
`,
  value: {
    startup_message: 'off',
    'set show_hidden': 'true',
    outside: '"em0"',
    '.ifexists module-udev.so': { 'load-module': 'module-udev tsched=0', '.else': { 'load-module': 'module-detect' } },
  },
  disabled: [[['defscrollback'], '5000']],
  accepts: 0.6,
  writes: [['vbell off\nterm a\n', remove(['term']), 'vbell off\n']],
});

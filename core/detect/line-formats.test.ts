// The formats of commands, tables, lists and scripts, whose files often have no telling name.
import { expect, test } from 'vitest';
import { detect } from './detect.js';

test.each([
  ['login', 'auth required pam_env.so\n@include common-auth\n', 'pam'],
  ['passwd', '@include common-password\n', 'pam'],
  ['/etc/pam.d/crontab', '# nothing yet\n', 'pam'],
  ['90-users', 'ann ALL=(ALL) NOPASSWD: ALL\n', 'sudoers'],
  ['', 'host all all 10.0.0.0/8 md5\n', 'pg-hba'],
  ['20-nproc.conf', '* soft nproc 4096\n', 'limits'],
  ['db.shop', '$TTL 1d\n@ IN NS ns.\n', 'zone'],
  ['before.rules', '*filter\n-A INPUT -j DROP\nCOMMIT\n', 'iptables'],
  ['docker.list', 'deb [arch=amd64] https://a.example stable main\n', 'sources-list'],
  ['config', 'set $mod Mod4\nbindsym $mod+d exec menu\n', 'i3'],
  ['dark.conf', 'set -g status-style bg=black\n', 'tmux'],
  ['web', 'check process web with pidfile /run/a\n  group www\n', 'monit'],
  ['50-default.conf', 'authpriv.* /var/log/auth.log\n', 'rsyslog'],
  ['20-wall.conf', ':msg,contains,"[FW " /var/log/fw.log\n& stop\n', 'rsyslog'],
  ['dev.txt', 'alpha==1.0\nbeta>=2\n', 'requirements'],
  ['options', 'WITH_TLS:=yes\nWITH_SRV:=no\n', 'make'],
  ['daemon', 'A=1\nif [ -n "$A" ]; then\n  B=2\nfi\n', 'shell'],
  ['/etc/default/daemon', 'A=1\n', 'shell'],
  ['daemon', 'A=1\n', 'dotenv'],
  ['.exports', 'export A=1\n', 'dotenv'],
  ['build', 'ARG A\nFROM alpine\nRUN make\n', 'dockerfile'],
  ['ap.conf', 'ssid=My net\nhw_mode=g\n', 'literal'],
  ['hosts', '[web]\na.lan ansible_user=ann\n', 'inventory'],
  ['hosts.ini', '[web]\nweb1 port=80\n', 'inventory'],
  ['hosts.ini', '[web]\na.lan\n', 'ini'],
  ['nsswitch.conf', 'hosts: files dns\n', 'fields'],
])('%j with the text %j is %s', async (name, text, format) => expect((await detect(name, text)).format).toBe(format));

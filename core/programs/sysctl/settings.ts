import { Settings } from '../settings/settings.js';
import { switchKind } from '../settings/value-kinds.js';
import { facts } from './facts.js';
import { help } from './help.js';

/** The part of a name that is a network device. The list has `all` there, or for neighbours `default`. */
const DEVICE = /(?<=^net\.\w+\.(conf|neigh)\.).+(?=\.\w+$)/;
const listed = (name: string): string => name.replace(DEVICE, (_, table) => (table === 'conf' ? 'all' : 'default'));

const upTo = (max: number, usual?: number, min = 0) => ({ type: 'integer', min, max, default: usual?.toString() });
const count = (usual?: number, unit?: string) => ({ type: 'integer', default: usual?.toString(), unit });
const flag = (usual?: 0 | 1) => ({ type: 'boolean', default: usual?.toString() });

export const settings = new Settings({
  label: 'Linux',
  facts: facts.map(({ name }) => ({ name: listed(name) })),
  help,
  // The kernel tells only its names. The rest is from its documentation, and the defaults are its own, not a distribution's.
  stated: {
    'vm.swappiness': { ...upTo(200, 60), note: 'Before Linux 5.8 the highest is 100.' },
    'vm.overcommit_memory|vm.panic_on_oom|fs.suid_dumpable|kernel.kptr_restrict|kernel.unprivileged_bpf_disabled':
      upTo(2),
    'vm.overcommit_memory|vm.panic_on_oom|fs.suid_dumpable': { default: '0' },
    'vm.dirty_ratio': upTo(100, 20),
    'vm.dirty_background_ratio': upTo(100, 10),
    'vm.overcommit_ratio': count(50),
    'vm.vfs_cache_pressure': count(100),
    'vm.max_map_count': count(65530),
    'vm.dirty_expire_centisecs': count(3000),
    'vm.dirty_writeback_centisecs': count(500),
    'vm.min_free_kbytes|vm.nr_hugepages|vm.dirty_bytes|vm.dirty_background_bytes|vm.mmap_min_addr': count(),
    'fs.file-max|fs.nr_open|fs.inotify.max_user_watches|kernel.pid_max|kernel.threads-max|kernel.shmmax|kernel.shmall':
      count(),
    'fs.inotify.max_user_instances': count(128),
    'fs.inotify.max_queued_events': count(16384),
    'fs.aio-max-nr': count(65536),
    'fs.protected_hardlinks|fs.protected_symlinks|kernel.dmesg_restrict|kernel.panic_on_oops|kernel.nmi_watchdog':
      flag(),
    'fs.protected_fifos|fs.protected_regular|net.core.bpf_jit_harden': upTo(2, 0),
    'kernel.randomize_va_space': upTo(2, 2),
    'kernel.yama.ptrace_scope': upTo(3),
    'kernel.panic': count(0, 'seconds'),
    'kernel.core_uses_pid|kernel.kexec_load_disabled|kernel.modules_disabled': flag(0),
    'kernel.unprivileged_userns_clone|kernel.sysrq|net.netfilter.nf_conntrack_max|net.nf_conntrack_max': count(),
    'net.bridge.bridge-nf-call-iptables|net.bridge.bridge-nf-call-ip6tables|net.bridge.bridge-nf-call-arptables':
      flag(1),
    'net.core.somaxconn': { ...count(4096), note: 'Before Linux 5.4 the default is 128.' },
    'net.core.netdev_max_backlog': count(1000),
    'net.core.rmem_max|net.core.wmem_max|net.core.rmem_default|net.core.wmem_default': count(undefined, 'bytes'),
    'net.core.default_qdisc': { type: 'text', choices: 'fq|fq_codel|cake|pfifo_fast' },
    'net.ipv4.tcp_congestion_control': { type: 'text', choices: 'cubic|bbr|reno' },
    'net.ipv4.ip_forward|net.ipv4.ip_nonlocal_bind|net.ipv4.icmp_echo_ignore_all|net.ipv4.tcp_rfc1337': flag(0),
    'net.ipv4.conf.all.log_martians|net.ipv4.conf.all.proxy_arp|net.ipv4.conf.all.forwarding': flag(0),
    'net.ipv6.conf.all.disable_ipv6|net.ipv6.conf.all.forwarding|net.ipv4.tcp_no_metrics_save': flag(0),
    'net.ipv4.icmp_echo_ignore_broadcasts|net.ipv4.icmp_ignore_bogus_error_responses': flag(1),
    'net.ipv4.tcp_sack|net.ipv4.tcp_window_scaling|net.ipv4.tcp_slow_start_after_idle|net.ipv6.conf.all.autoconf':
      flag(1),
    'net.ipv4.conf.all.send_redirects|net.ipv4.conf.all.secure_redirects': flag(1),
    'net.ipv4.conf.all.accept_redirects|net.ipv6.conf.all.accept_redirects|net.ipv4.conf.all.accept_source_route':
      flag(),
    'net.ipv4.conf.all.rp_filter|net.ipv4.conf.all.arp_announce|net.ipv4.tcp_mtu_probing': upTo(2, 0),
    'net.ipv4.tcp_syncookies|net.ipv4.tcp_timestamps': upTo(2, 1),
    'net.ipv4.tcp_tw_reuse': upTo(2, 2),
    'net.ipv6.conf.all.accept_ra': upTo(2),
    'net.ipv4.tcp_fin_timeout': count(60, 'seconds'),
    'net.ipv4.tcp_keepalive_time': count(7200, 'seconds'),
    'net.ipv4.tcp_keepalive_intvl': count(75, 'seconds'),
    'net.ipv4.tcp_keepalive_probes': count(9),
    'net.ipv4.tcp_syn_retries': upTo(127, 6, 1),
    'net.ipv4.tcp_synack_retries': count(5),
    'net.ipv4.tcp_retries2': count(15),
    'net.ipv4.tcp_max_syn_backlog|net.ipv4.tcp_max_tw_buckets|net.ipv4.tcp_max_orphans': count(),
    'net.ipv4.ip_default_ttl': upTo(255, 64, 1),
    'net.ipv4.ip_unprivileged_port_start': upTo(65535, 1024),
    'net.ipv4.ip_local_port_range': { default: '32768 60999' },
    'net.ipv4.tcp_tw_recycle': { removed: 'in Linux 4.12' },
  },
  // The kernel reads one number, and leaves what follows a blank.
  types: {
    boolean: switchKind('1', '0', /^-?\d+(?:\s|$)/),
    integer: { noun: 'a whole number', pattern: /^-?(?:\d+|0x[\da-f]+)(?:\s|$)/i, numeric: 'integer' },
  },
  link: ({ name }) =>
    /^net\.ipv[46]/.test(name)
      ? 'https://docs.kernel.org/networking/ip-sysctl.html'
      : `https://docs.kernel.org/admin-guide/sysctl/${name.split('.', 1)[0]}.html`,
  namesFor: (key) => [listed(key.replace(/^-/, '').replaceAll('/', '.'))],
  spelledLike(name, key) {
    const device = DEVICE.exec(key.replaceAll('/', '.'))?.[0];
    const parts = (device === undefined ? name : name.replace(DEVICE, '\0')).split('.');
    return parts.join(/^\w+\//.test(key) ? '/' : '.').replace('\0', () => device!);
  },
  // A failure is ignored after a leading `-`, and a pattern may fit nothing.
  tolerates: (key) => /^-|[*?[]/.test(key),
});

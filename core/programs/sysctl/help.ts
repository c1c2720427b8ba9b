export const help = `
net.ipv4.ip_forward: Whether IPv4 packets are passed between interfaces, as routers, VPNs and containers need.
net.ipv6.conf.all.forwarding: Whether IPv6 packets are passed between interfaces.
net.ipv4.conf.all.forwarding: Whether IPv4 packets that arrive on this interface are passed on.
net.ipv6.conf.all.disable_ipv6: Turns IPv6 off on this interface.
vm.swappiness: How readily memory is moved to swap rather than file cache dropped.
vm.max_map_count: How many memory mappings a process may have. Elasticsearch and some games need more.
vm.overcommit_memory: Whether more memory is promised than exists: 0 within reason, 1 always, 2 never.
vm.overcommit_ratio: In mode 2, the percentage of RAM that may be promised besides swap.
vm.dirty_ratio: At what percentage of memory in unwritten data programs must wait for the disk.
vm.dirty_background_ratio: At what percentage of memory in unwritten data writing begins in the background.
vm.dirty_bytes: Like dirty_ratio, in bytes. Setting one clears the other.
vm.dirty_background_bytes: Like dirty_background_ratio, in bytes. Setting one clears the other.
vm.dirty_expire_centisecs: After how many hundredths of a second changed data is due to be written.
vm.dirty_writeback_centisecs: Every how many hundredths of a second due data is written.
vm.vfs_cache_pressure: How readily cached folder entries and inodes are dropped.
vm.min_free_kbytes: How many kilobytes of memory the kernel keeps free.
vm.nr_hugepages: How many huge pages are set aside.
vm.mmap_min_addr: The lowest address that a process may map.
vm.panic_on_oom: Whether running out of memory halts the kernel rather than killing a process.
vm.oom_kill_allocating_task: Whether the process that asked for memory is the one killed when none is left.
vm.page-cluster: How many pages are read from swap at once, as a power of two.
vm.zone_reclaim_mode: Whether a NUMA node frees its own cache before it uses another node's memory.
vm.watermark_scale_factor: How early memory is freed in the background, in ten-thousandths.
fs.file-max: How many files the whole system may have open.
fs.nr_open: The highest limit on open files that one process can be given.
fs.inotify.max_user_watches: How many files and folders each user may watch for changes.
fs.inotify.max_user_instances: How many file watchers each user may run.
fs.inotify.max_queued_events: How many changes may wait for one watcher.
fs.aio-max-nr: How many asynchronous disk requests the system has room for.
fs.suid_dumpable: Whether privileged programs leave core dumps.
fs.protected_hardlinks: Whether users are kept from hard-linking files that they cannot read and write.
fs.protected_symlinks: Whether other users' links in shared folders such as /tmp are refused.
fs.protected_fifos: Whether programs are kept from creating over other users' pipes in shared folders.
fs.protected_regular: Whether programs are kept from creating over other users' files in shared folders.
kernel.sysrq: Which magic SysRq keys work: 0 none, 1 all, or a sum of flags.
kernel.panic: How long after a kernel panic the machine reboots. 0 is never.
kernel.panic_on_oops: Whether a kernel bug halts the machine at once.
kernel.printk: Four log levels, of which the first says what reaches the console.
kernel.pid_max: The number at which process ids start again.
kernel.threads-max: How many threads the whole system may have.
kernel.core_pattern: Where core dumps go: a file name, or after | a program.
kernel.core_uses_pid: Whether the names of core dumps end with the process id.
kernel.core_pipe_limit: How many core dumps may be piped to a program at once.
kernel.randomize_va_space: How much of a process's memory layout is random: 0 none, 2 all.
kernel.kptr_restrict: Whether kernel addresses are hidden: 1 from users, 2 from root too.
kernel.dmesg_restrict: Whether only administrators may read the kernel's log.
kernel.yama.ptrace_scope: Who may attach a debugger: 0 the same user, 1 parents, 2 administrators, 3 nobody.
kernel.perf_event_paranoid: How little ordinary users may measure with perf. Higher is stricter.
kernel.unprivileged_bpf_disabled: Whether ordinary users are kept from loading BPF programs. 1 lasts until reboot.
kernel.unprivileged_userns_clone: Whether ordinary users may make user namespaces, on Debian's kernels.
kernel.kexec_load_disabled: Forbids loading another kernel until the next boot.
kernel.modules_disabled: Forbids loading modules until the next boot.
kernel.nmi_watchdog: Whether a stuck CPU is detected.
kernel.hostname: The machine's name.
kernel.domainname: The machine's NIS domain, which is not its DNS domain.
kernel.shmmax: The largest segment of System V shared memory, in bytes.
kernel.shmall: How much System V shared memory there may be in all, in pages.
kernel.shmmni: How many segments of shared memory there may be.
kernel.sem: Four limits on semaphores: for a set, in all, for a call, and on sets.
kernel.msgmax: The largest System V message, in bytes.
kernel.msgmnb: How many bytes one message queue can hold.
user.max_user_namespaces: How many user namespaces each user may make.
net.core.somaxconn: How many connections may wait for a server to accept them.
net.core.netdev_max_backlog: How many received packets may wait for the kernel.
net.core.rmem_max: The largest receive buffer that a program may ask for.
net.core.wmem_max: The largest send buffer that a program may ask for.
net.core.rmem_default: The receive buffer with which sockets other than TCP start.
net.core.wmem_default: The send buffer with which sockets other than TCP start.
net.core.optmem_max: How many bytes of control data each socket may have.
net.core.default_qdisc: How outgoing packets are queued on new interfaces.
net.core.bpf_jit_harden: Whether compiled BPF is hardened: 1 for ordinary users, 2 for all.
net.ipv4.tcp_congestion_control: How TCP finds its sending speed.
net.ipv4.tcp_rmem: The least, the first and the most bytes of a TCP receive buffer.
net.ipv4.tcp_wmem: The least, the first and the most bytes of a TCP send buffer.
net.ipv4.tcp_mem: Three thresholds on the memory of all TCP connections, in pages.
net.ipv4.udp_rmem_min: The receive buffer that a UDP socket keeps even when memory is short.
net.ipv4.tcp_syncookies: Whether connections still succeed during a SYN flood.
net.ipv4.tcp_max_syn_backlog: How many half-open connections each listener remembers.
net.ipv4.tcp_syn_retries: How often an outgoing connection attempt is repeated.
net.ipv4.tcp_synack_retries: How often the answer to an incoming attempt is repeated.
net.ipv4.tcp_retries2: How often unacknowledged data is sent again before the connection is dropped.
net.ipv4.tcp_fin_timeout: How long a closed connection waits for the other side to close too.
net.ipv4.tcp_tw_reuse: Whether ports in TIME-WAIT are reused for outgoing connections. 2 is for loopback only.
net.ipv4.tcp_tw_recycle: Dropped TIME-WAIT connections early, which broke clients behind NAT.
net.ipv4.tcp_max_tw_buckets: How many connections may be in TIME-WAIT.
net.ipv4.tcp_max_orphans: How many connections may linger after their program has closed them.
net.ipv4.tcp_keepalive_time: After how much idle time a connection is first probed.
net.ipv4.tcp_keepalive_intvl: The pause between unanswered probes.
net.ipv4.tcp_keepalive_probes: How many probes may be lost before the connection is dropped.
net.ipv4.tcp_fastopen: Whether data may travel with the handshake: 1 as a client, 2 as a server, 3 both.
net.ipv4.tcp_mtu_probing: Whether TCP finds the packet size by trial: 1 after trouble, 2 always.
net.ipv4.tcp_slow_start_after_idle: Whether a connection starts slowly again after a pause.
net.ipv4.tcp_timestamps: Whether TCP packets carry timestamps.
net.ipv4.tcp_sack: Whether only the lost parts of a transfer are sent again.
net.ipv4.tcp_window_scaling: Whether more than 64 kB may be under way, as fast links need.
net.ipv4.tcp_ecn: Whether congestion is signalled without loss: 1 is asked for, 2 only granted.
net.ipv4.tcp_rfc1337: Whether resets are ignored for connections in TIME-WAIT.
net.ipv4.tcp_no_metrics_save: Whether what a connection learnt of its route is forgotten when it closes.
net.ipv4.tcp_notsent_lowat: How many unsent bytes a socket may hold before it stops taking more.
net.ipv4.ip_local_port_range: The first and last port for outgoing connections.
net.ipv4.ip_local_reserved_ports: Ports that outgoing connections never pick.
net.ipv4.ip_unprivileged_port_start: The lowest port on which ordinary users may listen.
net.ipv4.ip_nonlocal_bind: Whether programs may listen on addresses that this machine does not have yet.
net.ipv4.ip_default_ttl: How many hops outgoing packets may take.
net.ipv4.ping_group_range: The first and last group id that may ping without privileges.
net.ipv4.icmp_echo_ignore_all: Whether all pings go unanswered.
net.ipv4.icmp_echo_ignore_broadcasts: Whether pings to broadcast addresses go unanswered.
net.ipv4.icmp_ignore_bogus_error_responses: Whether faulty error replies from routers are kept out of the log.
net.ipv4.conf.all.rp_filter: Drops packets with a spoofed source: 1 unless the way back is this interface, 2 unless there is one.
net.ipv4.conf.all.accept_redirects|net.ipv6.conf.all.accept_redirects: Whether ICMP redirects may change routes.
net.ipv4.conf.all.secure_redirects: Whether redirects count only if they point to a known gateway.
net.ipv4.conf.all.send_redirects: Whether this machine tells others of better routes.
net.ipv4.conf.all.accept_source_route|net.ipv6.conf.all.accept_source_route: Whether packets may dictate their own route.
net.ipv4.conf.all.log_martians: Whether packets with impossible addresses are logged.
net.ipv4.conf.all.promote_secondaries: Whether other addresses stay when an interface's first one is removed.
net.ipv4.conf.all.proxy_arp: Whether this machine answers ARP for hosts that it can route to.
net.ipv4.conf.all.arp_ignore: For which of its addresses an interface answers ARP. 0 is all.
net.ipv4.conf.all.arp_announce: Which address goes into ARP requests. 2 picks the best for the target.
net.ipv4.conf.all.route_localnet: Whether 127.0.0.0/8 may be routed.
net.ipv6.conf.all.accept_ra: Whether router advertisements are followed. 2 does so even when forwarding.
net.ipv6.conf.all.autoconf: Whether addresses are made from router advertisements.
net.ipv6.conf.all.use_tempaddr: Whether temporary privacy addresses are made. 2 prefers them.
net.ipv4.neigh.default.gc_thresh1: Below this many entries, the ARP cache is never cleaned.
net.ipv4.neigh.default.gc_thresh2: Above this many entries, the ARP cache is cleaned sooner.
net.ipv4.neigh.default.gc_thresh3: The most entries that the ARP cache can have.
net.netfilter.nf_conntrack_max|net.nf_conntrack_max: How many connections the firewall can track.
net.bridge.bridge-nf-call-iptables: Whether bridged IPv4 traffic passes the firewall, as Kubernetes needs.
net.bridge.bridge-nf-call-ip6tables: Whether bridged IPv6 traffic passes the firewall.
net.bridge.bridge-nf-call-arptables: Whether bridged ARP traffic passes the firewall.
`;

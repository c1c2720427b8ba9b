export const help = `
bind: The addresses on which the server listens. A leading - lets one be missing.
port: The TCP port on which the server listens. 0 turns plain TCP off.
protected-mode: Whether remote clients are refused as long as no password is set.
requirepass: The password that clients must give.
maxmemory: The limit on memory for data. 0 is no limit.
maxmemory-policy: Which keys are evicted when the memory is full, or whether writes fail instead.
maxmemory-samples: How many keys are compared to pick one for eviction.
maxmemory-clients: How much memory all clients' buffers may take before some are dropped.
maxclients: How many clients can be connected at once.
appendonly: Whether every write is logged to disk, for persistence across restarts.
appendfsync: How often that log is forced to disk.
appendfilename: The name with which the append-only files start.
appenddirname: The folder for the append-only files, inside dir.
save: Takes a snapshot after so many seconds, if so many keys have changed. "" takes none.
dir: The folder for snapshots and append-only files.
dbfilename: The name of the snapshot file.
daemonize: Whether the server goes into the background.
supervised: The service manager that is told when the server is ready.
pidfile: The file to which the server writes its process id.
loglevel: How much is logged.
logfile: The log file. If it is empty, the log goes to standard output.
syslog-enabled: Whether the log also goes to syslog.
syslog-ident: The name that marks its lines in syslog.
syslog-facility: The syslog category of its lines.
databases: How many numbered databases there are.
timeout: After how much idle time a client is disconnected. 0 is never.
tcp-keepalive: How often idle connections are probed. 0 is never.
tcp-backlog: How many new connections may queue up.
unixsocket: A socket file for local connections.
unixsocketperm: The permissions of that socket, in octal.
include: Reads another file at this point.
loadmodule: Loads a module from this file.
user: An account, with its passwords and the commands and keys that it may use.
aclfile: A separate file of accounts.
acllog-max-len: How many refused commands and logins are remembered.
acl-pubsub-default: Whether new accounts may use all channels or none.
rename-command: Gives a command another name. An empty name disables it.
enable-protected-configs: Who may change sensitive settings, such as dir, while the server runs.
enable-debug-command: Who may use the DEBUG command.
enable-module-command: Who may load modules while the server runs.
always-show-logo: Whether the logo is printed even when the log is not a terminal.
set-proc-title: Whether the process title shows what the server is doing.
proc-title-template: The layout of that title.
locale-collate: The locale by which text is sorted. If it is empty, the environment decides.
stop-writes-on-bgsave-error: Whether writes are refused after a snapshot has failed.
rdbcompression: Whether snapshots are compressed.
rdbchecksum: Whether snapshots end with a checksum.
rdb-del-sync-files: Whether snapshots made only for replication are deleted afterwards.
rdb-save-incremental-fsync: Whether a snapshot is forced to disk bit by bit, to avoid pauses.
sanitize-dump-payload: Whether loaded and restored data is checked in depth.
no-appendfsync-on-rewrite: Whether forcing the log to disk is skipped during background saves.
auto-aof-rewrite-percentage: By how much the log must have grown before it is compacted. 0 is never.
auto-aof-rewrite-min-size: A log that is smaller than this is not compacted.
aof-load-truncated: Whether the server starts from a log whose end is cut off.
aof-use-rdb-preamble: Whether a compacted log starts with a snapshot, which loads faster.
aof-timestamp-enabled: Whether the log has times in it, for restoring to a moment.
aof-rewrite-incremental-fsync: Whether a compacted log is forced to disk bit by bit, to avoid pauses.
replicaof: Makes this server a replica of the master at this host and port.
masterauth: The password with which a replica logs in to its master.
masteruser: The account with which a replica logs in to its master.
replica-read-only: Whether a replica refuses writes.
replica-serve-stale-data: Whether a replica answers while it is cut off from its master.
replica-priority: Sentinel promotes the replica with the lowest number first. 0 is never.
replica-announce-ip: The address that a replica reports to its master, as behind NAT.
replica-announce-port: The port that a replica reports to its master.
replica-lazy-flush: Whether a replica frees its old data in the background at a full sync.
replica-ignore-maxmemory: Whether a replica leaves eviction to its master.
repl-diskless-sync: Whether a full sync is sent straight over the network, without a file.
repl-diskless-sync-delay: How long the master waits for more replicas before such a sync.
repl-diskless-sync-max-replicas: The wait ends early once this many replicas are there. 0 waits in full.
repl-diskless-load: Whether a replica loads a sync straight from the network.
repl-disable-tcp-nodelay: Whether replication saves bandwidth at the cost of a little delay.
repl-backlog-size: How many recent writes are kept so that a replica can catch up without a full sync.
repl-backlog-ttl: How long that backlog is kept once no replica is connected.
repl-timeout: After how much silence a replication link counts as broken.
repl-ping-replica-period: Every how many seconds the master pings its replicas.
min-replicas-to-write: Writes are refused when fewer replicas than this are up to date.
min-replicas-max-lag: How far behind a replica may be and still count.
tls-port: The port for encrypted connections.
tls-cert-file: The file with the server's certificate.
tls-key-file: The file with the private key of the certificate.
tls-ca-cert-file: A file of the authorities whose certificates are accepted.
tls-auth-clients: Whether clients must present a certificate.
tls-replication: Whether a replica connects to its master with TLS.
tls-cluster: Whether cluster nodes talk to each other with TLS.
tls-protocols: The TLS versions that are allowed.
cluster-enabled: Whether this server is a node of a cluster.
cluster-config-file: The file in which the node keeps the cluster's state. It is not for editing.
cluster-node-timeout: After how much silence a node counts as failed.
cluster-require-full-coverage: Whether the whole cluster stops when some keys have no node.
cluster-migration-barrier: How many replicas a master keeps before one may move to another.
cluster-replica-validity-factor: How stale a replica may be and still take over. 0 is any.
cluster-announce-ip: The address that the node tells others, as behind NAT.
cluster-announce-port: The client port that the node tells others.
cluster-announce-bus-port: The cluster port that the node tells others.
lazyfree-lazy-eviction: Whether evicted keys are freed in the background.
lazyfree-lazy-expire: Whether expired keys are freed in the background.
lazyfree-lazy-server-del: Whether values that a command replaces are freed in the background.
lazyfree-lazy-user-del: Whether DEL frees memory in the background, as UNLINK does.
lazyfree-lazy-user-flush: Whether FLUSHALL and FLUSHDB free memory in the background.
io-threads: How many threads handle network traffic.
io-threads-do-reads: Whether those threads also read requests.
oom-score-adj: Whether Redis tells the kernel which of its processes to kill first when memory runs out.
oom-score-adj-values: Those scores, for a master, a replica and a background child.
disable-thp: Whether transparent huge pages, which cause delays, are turned off for Redis.
busy-reply-threshold: How long a script may run before other clients are told that the server is busy.
slowlog-log-slower-than: Commands that take longer than this go into the slow log. Below 0, none do.
slowlog-max-len: How many slow commands are remembered.
latency-monitor-threshold: Delays of at least this length are recorded. 0 records none.
notify-keyspace-events: The kinds of change to keys that are published, a letter for each.
hash-max-listpack-entries: Hashes with up to this many fields are stored compactly.
hash-max-listpack-value: Hashes are stored compactly while no value has more bytes than this.
list-max-listpack-size: The size of each block of a list: entries, or from -1 (4 kB) to -5 (64 kB).
list-compress-depth: How many blocks at each end of a list stay uncompressed. 0 compresses none.
set-max-intset-entries: Sets of up to this many integers are stored compactly.
set-max-listpack-entries: Other sets with up to this many members are stored compactly.
set-max-listpack-value: Sets are stored compactly while no member has more bytes than this.
zset-max-listpack-entries: Sorted sets with up to this many members are stored compactly.
zset-max-listpack-value: Sorted sets are stored compactly while no member has more bytes than this.
hll-sparse-max-bytes: The size at which a HyperLogLog changes to its dense form.
stream-node-max-bytes: The largest size of one block of a stream.
stream-node-max-entries: The most entries in one block of a stream.
activerehashing: Whether idle moments are used to resize hash tables.
activedefrag: Whether fragmented memory is compacted while the server runs.
client-output-buffer-limit: How many unsent replies a kind of client may pile up before it is dropped.
client-query-buffer-limit: How much unprocessed input one client may pile up.
proto-max-bulk-len: The largest size of one string in a request.
hz: How many times a second background work, such as expiring keys, is done.
dynamic-hz: Whether that rate rises with the number of clients.
lfu-log-factor: How many hits it takes to raise a key's use counter.
lfu-decay-time: After how many minutes a key's use counter drops.
jemalloc-bg-thread: Whether the allocator returns unused memory in the background.
sentinel: A setting of Sentinel, which watches masters and promotes replicas.
`;

export const help = `
listen_addresses: The addresses on which connections are accepted. * allows remote access on all of them.
port: The TCP port on which the server listens.
max_connections: How many clients can be connected at once. Each costs memory.
shared_buffers: The memory in which the server caches data. A quarter of the RAM is a usual start.
work_mem: The memory that one sort or hash may use before it spills to disk. A query may use several.
maintenance_work_mem: The memory for a vacuum or for building an index.
effective_cache_size: How much cache, the system's included, the planner may count on. Nothing is reserved.
temp_buffers: The memory that each session may use for temporary tables.
huge_pages: Whether shared memory uses the kernel's large pages.
dynamic_shared_memory_type: How the memory that parallel workers share is obtained.
temp_file_limit: How much disk one process may fill with temporary files. -1 is no limit.
max_files_per_process: How many files each server process may have open.
data_directory: The folder that holds the databases.
hba_file: The file that says who may connect, and how they log in.
ident_file: The file that maps system users to database users.
external_pid_file: A further file to which the server writes its process id.
unix_socket_directories: The folders in which the sockets for local connections are made.
unix_socket_permissions: Who may use those sockets, as an octal mode.
superuser_reserved_connections: How many connections are kept free for superusers.
authentication_timeout: How long a client has to log in.
password_encryption: How new passwords are hashed.
ssl: Whether clients can connect with TLS encryption.
ssl_cert_file: The file with the server's certificate.
ssl_key_file: The file with the private key of the certificate.
ssl_ca_file: A file of the authorities whose client certificates are accepted.
ssl_crl_file: A file of client certificates that are revoked.
ssl_ciphers: The ciphers allowed for TLS 1.2 and older.
ssl_min_protocol_version: The oldest TLS version that clients may use.
tcp_keepalives_idle: After how much silence a connection is probed. 0 leaves it to the system.
tcp_keepalives_interval: The pause between unanswered probes. 0 leaves it to the system.
tcp_keepalives_count: How many probes may be lost before a client counts as gone.
wal_level: How much the write-ahead log records: enough for crashes, for replicas, or for logical replication.
fsync: Whether writes are forced to disk. Without it, a power cut can ruin the database.
synchronous_commit: What a commit waits for. With off, a crash may lose the last moments.
full_page_writes: Whether whole pages are logged after a checkpoint, which guards against torn writes.
wal_compression: How those whole pages are compressed in the log.
wal_log_hints: Whether even minor page changes are logged, as pg_rewind needs.
wal_buffers: The memory for log records that are not yet written. -1 derives it from shared_buffers.
wal_writer_delay: How often the log is flushed in the background.
wal_sync_method: The system call that forces the log to disk.
commit_delay: For how many microseconds a commit waits so that others can share its flush.
max_wal_size: How large the write-ahead log may grow before a checkpoint is forced.
min_wal_size: How much old log is kept for reuse rather than deleted.
checkpoint_timeout: The longest time between checkpoints.
checkpoint_completion_target: Over what share of that time a checkpoint spreads its writes.
archive_mode: Whether finished log files are archived, for backups and point-in-time recovery.
archive_command: The shell command that archives one log file. %p is its path and %f its name.
archive_timeout: Starts a new log file after this long, so that the archive stays fresh.
restore_command: The shell command that fetches an archived log file during recovery.
recovery_target_time: The moment up to which a backup is recovered.
recovery_target_timeline: The branch of history that recovery follows.
max_wal_senders: How many replicas and streaming backups can be connected.
max_replication_slots: How many replication slots there can be.
wal_keep_size: How much old log is kept for replicas that fall behind.
max_slot_wal_keep_size: How much log a replication slot may hold back. -1 is no limit.
wal_sender_timeout: After how much silence a replica is disconnected.
synchronous_standby_names: The replicas whose confirmation a commit waits for.
primary_conninfo: How a replica connects to its primary.
primary_slot_name: The replication slot that this replica uses on its primary.
hot_standby: Whether a replica answers read-only queries.
hot_standby_feedback: Whether a replica keeps the primary from removing rows that its queries need.
max_standby_streaming_delay: How long a replica's queries may hold up replication before they are cancelled.
max_logical_replication_workers: How many processes may apply subscriptions.
track_commit_timestamp: Whether the time of each commit is recorded.
max_worker_processes: How many background processes there can be in all.
max_parallel_workers: How many of those may work on parallel queries.
max_parallel_workers_per_gather: How many helpers one step of a query may use. 0 turns parallel queries off.
max_parallel_maintenance_workers: How many helpers an index build or a vacuum may use.
effective_io_concurrency: How many reads the disks can usefully serve at once.
random_page_cost: How dear the planner takes a random read to be. SSDs want about 1.1.
seq_page_cost: How dear the planner takes a sequential read to be.
cpu_tuple_cost: How dear the planner takes the handling of one row to be.
default_statistics_target: How detailed the statistics on each column are.
enable_seqscan: Whether the planner readily reads whole tables.
jit: Whether costly queries are compiled to machine code.
bgwriter_delay: The pause between rounds of the background writer.
bgwriter_lru_maxpages: How many pages the background writer may write in a round.
logging_collector: Whether the server gathers its messages into log files of its own.
log_destination: Where log messages go, and in which form.
log_directory: The folder for log files.
log_filename: The name of log files, with strftime codes for the date.
log_file_mode: The permissions of log files.
log_rotation_age: After how long a new log file is begun.
log_rotation_size: At what size a new log file is begun.
log_truncate_on_rotation: Whether a log file whose name comes round again is overwritten.
log_min_messages: The least severe kind of message that is logged.
log_min_error_statement: From which severity on the statement is logged along with its error.
log_min_duration_statement: Logs slow queries that take at least this long. -1 logs none, and 0 all.
log_statement: Which kinds of SQL statement are logged.
log_duration: Whether the running time of every statement is logged.
log_line_prefix: What each log line starts with, such as %m for the time and %u for the user.
log_connections: Whether each new connection is logged.
log_disconnections: Whether the end of each session is logged.
log_checkpoints: Whether each checkpoint is logged.
log_lock_waits: Whether waits for a lock that outlast deadlock_timeout are logged.
log_temp_files: Logs temporary files of at least this size. -1 logs none.
log_autovacuum_min_duration: Logs automatic vacuums that take at least this long. -1 logs none.
log_error_verbosity: How much detail each logged message has.
log_hostname: Whether clients' names are looked up for the log.
log_timezone: The time zone of the times in the log.
client_min_messages: The least severe kind of message that clients are sent.
cluster_name: A name for this server, shown in process titles.
track_activities: Whether each session's current query can be seen.
track_activity_query_size: How much of that query's text is kept.
track_counts: Whether table and index use is counted. Autovacuum needs it.
track_io_timing: Whether the time spent on disk access is measured.
track_functions: Which functions have their calls counted and timed.
autovacuum: Whether dead rows are cleaned up and statistics renewed automatically.
autovacuum_max_workers: How many tables can be vacuumed automatically at once.
autovacuum_naptime: How often each database is checked for tables to vacuum.
autovacuum_vacuum_threshold: The fewest dead rows that lead to a vacuum.
autovacuum_vacuum_scale_factor: The share of a table's rows that is added to that threshold.
autovacuum_analyze_threshold: The fewest changed rows that lead to new statistics.
autovacuum_analyze_scale_factor: The share of a table's rows that is added to the threshold for statistics.
autovacuum_vacuum_cost_limit: How much work an automatic vacuum does between pauses.
autovacuum_vacuum_cost_delay: How long an automatic vacuum pauses each time.
autovacuum_freeze_max_age: After how many transactions a table is vacuumed to prevent wraparound.
statement_timeout: Cancels a query that runs longer than this. 0 is no limit.
lock_timeout: Cancels a query that waits longer than this for a lock. 0 is no limit.
idle_in_transaction_session_timeout: Ends a session that sits idle in a transaction this long. 0 is no limit.
idle_session_timeout: Ends a session that sits idle this long outside a transaction. 0 is no limit.
deadlock_timeout: How long a wait for a lock lasts before the server looks for a deadlock.
max_locks_per_transaction: How many locked objects there is room for, on average, for each transaction.
max_prepared_transactions: How many two-phase commits can be pending. 0 turns them off.
default_transaction_isolation: The isolation level with which transactions start.
search_path: The schemas in which unqualified names are looked for.
shared_preload_libraries: Extensions that are loaded when the server starts.
DateStyle: How dates are shown, and whether day or month comes first in input.
IntervalStyle: How intervals are shown.
TimeZone: The time zone in which sessions show and read times.
client_encoding: The character set that clients are assumed to use.
lc_messages: The language of messages.
lc_monetary: The locale for amounts of money.
lc_numeric: The locale for formatted numbers.
lc_time: The locale for formatted dates and times.
default_text_search_config: The language rules that full-text search uses unless told otherwise.
standard_conforming_strings: Whether a backslash in a string is an ordinary character.
include: Reads another file at this point.
include_if_exists: Reads another file at this point, if it is there.
include_dir: Reads all .conf files of a folder at this point.
pg_stat_statements.track: Which statements get statistics: none, those that clients send, or nested ones too.
pg_stat_statements.max: How many different statements get statistics.
`;

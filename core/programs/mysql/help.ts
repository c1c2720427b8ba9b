export const help = `
[server]
bind_address: The address on which the server listens. 127.0.0.1 allows no remote access.
port: The TCP port on which the server listens.
socket: The socket file for local connections.
datadir: The folder that holds the databases.
basedir: The folder in which the server is installed.
tmpdir: The folder for temporary files and tables.
pid_file: The file to which the server writes its process id.
user: The system account under which the server runs.
max_connections: How many clients can be connected at once.
max_user_connections: How many connections one account may have. 0 is no limit.
max_connect_errors: After how many broken connection attempts a host is blocked.
max_allowed_packet: The largest size of one query or row, which limits imports and blobs.
character_set_server: The character set of new databases. utf8mb4 holds all of Unicode.
collation_server: How text in new databases is sorted and compared.
init_connect: SQL that is run for each client that connects, except administrators.
init_file: A file of SQL that is run when the server starts.
sql_mode: How strictly SQL and data are checked, as a list of modes.
default_storage_engine: The storage engine of new tables.
default_time_zone: The server's time zone, such as +00:00.
default_authentication_plugin: How new accounts prove their password, in MySQL before 8.4.
lower_case_table_names: Whether table names ignore letter case. Choose it before any data is made.
transaction_isolation: The isolation level with which transactions start.
autocommit: Whether each statement is committed by itself.
explicit_defaults_for_timestamp: Whether TIMESTAMP columns get no automatic defaults.
event_scheduler: Whether scheduled events are run.
skip_name_resolve: Does not look up clients' host names, so accounts must be given by address.
skip_networking: Accepts only local connections, and none by TCP.
skip_grant_tables: Lets anyone in with all rights. It is only for resetting a lost password.
skip_external_locking: Does not lock MyISAM files against other programs.
symbolic_links: Whether MyISAM tables may be links to other folders.
local_infile: Whether LOAD DATA may read files from the client.
secure_file_priv: The only folder from which and to which SQL may load and write files.
lc_messages_dir: The folder with the translations of error messages.
lc_messages: The language of error messages.
plugin_load_add: A plugin to load at start.
plugin_dir: The folder in which plugins are looked for.
wait_timeout: After how much idle time a connection is closed.
interactive_timeout: After how much idle time an interactive client is disconnected.
connect_timeout: How long a client has to log in.
net_read_timeout: How long a client may pause while it sends.
net_write_timeout: How long a client may pause while it takes a result.
net_buffer_length: The size with which each connection's buffer starts.
lock_wait_timeout: How long a statement waits for a lock on a table's definition.
back_log: How many new connections may queue up.
innodb_buffer_pool_size: The memory in which InnoDB caches data and indexes. It matters most for speed.
innodb_buffer_pool_instances: Into how many parts that cache is split.
innodb_log_file_size: The size of the redo log. More is faster for writes and slower to recover.
innodb_redo_log_capacity: The disk space for the redo log.
innodb_log_files_in_group: How many files the redo log has, in older versions.
innodb_log_buffer_size: The memory for redo records that are not yet written.
innodb_flush_log_at_trx_commit: 1 forces each commit to disk. 0 and 2 are faster, and may lose a second in a crash.
innodb_flush_method: How InnoDB writes to disk. O_DIRECT goes past the system's cache.
innodb_flush_neighbors: Whether adjacent pages are written together, which helps only spinning disks.
innodb_file_per_table: Whether each table gets a file of its own.
innodb_data_file_path: The files and sizes of the system tablespace.
innodb_data_home_dir: The folder of the system tablespace.
innodb_log_group_home_dir: The folder of the redo log.
innodb_io_capacity: How many disk operations a second background work may use.
innodb_io_capacity_max: How many it may use when it has fallen behind.
innodb_read_io_threads: How many threads read for InnoDB.
innodb_write_io_threads: How many threads write for InnoDB.
innodb_thread_concurrency: How many threads may work in InnoDB at once. 0 is no limit.
innodb_lock_wait_timeout: How long a statement waits for a locked row.
innodb_open_files: How many table files InnoDB keeps open.
innodb_doublewrite: Whether pages are written twice, which guards against torn writes.
innodb_autoinc_lock_mode: How inserts lock AUTO_INCREMENT counters. Galera needs 2.
innodb_default_row_format: How new tables store their rows.
innodb_strict_mode: Whether doubtful table options are errors rather than warnings.
innodb_stats_on_metadata: Whether looking at a table's status renews its statistics.
innodb_use_native_aio: Whether Linux's asynchronous disk access is used.
innodb_print_all_deadlocks: Whether every deadlock is logged.
innodb_force_recovery: Starts a damaged database so that it can be dumped. Above 0, only for emergencies.
key_buffer_size: The memory in which MyISAM caches indexes.
myisam_sort_buffer_size: The memory for rebuilding a MyISAM index.
myisam_recover_options: How crashed MyISAM tables are repaired when they are opened.
sort_buffer_size: The memory that each sort gets.
join_buffer_size: The memory that each join without an index gets.
read_buffer_size: The memory that each sequential scan of a MyISAM table gets.
read_rnd_buffer_size: The memory for reading rows in sorted order.
bulk_insert_buffer_size: The memory for large inserts into MyISAM tables.
tmp_table_size: How large a temporary table may grow in memory before it goes to disk.
max_heap_table_size: How large a MEMORY table may grow.
table_open_cache: How many tables are kept open.
table_definition_cache: How many table definitions are kept in memory.
open_files_limit: How many files the server asks the system to let it open.
thread_cache_size: How many threads are kept for new connections.
thread_stack: The stack size of each thread.
thread_handling: Whether each connection has a thread, or a pool serves all.
query_cache_type: Whether the results of queries are cached.
query_cache_size: The memory for cached results.
query_cache_limit: Results that are larger than this are not cached.
group_concat_max_len: The longest result of GROUP_CONCAT, in bytes.
ft_min_word_len: The shortest word that MyISAM's full-text indexes hold.
performance_schema: Whether detailed statistics on the server's work are collected.
log_error: The file to which errors are logged.
log_warnings: How many warnings go into the error log.
log_error_verbosity: 1 logs errors, 2 warnings too, and 3 notes too.
log_output: Whether the query logs go to files or to tables.
general_log: Whether every query is logged, which is slow.
general_log_file: The file for the log of all queries.
slow_query_log: Whether slow queries are logged.
slow_query_log_file: The file for the log of slow queries.
long_query_time: A query that takes longer than this counts as slow.
log_queries_not_using_indexes: Whether queries without an index count as slow.
log_slow_verbosity: The further details that are logged for a slow query.
min_examined_row_limit: Queries that look at fewer rows are never logged as slow.
server_id: A number that is unique among the servers that replicate with each other.
log_bin: Turns on the binary log, for replication and recovery, and names its files.
binlog_format: Whether the binary log has statements, changed rows, or a mix.
binlog_row_image: Whether a logged row has all its columns, or only those needed.
binlog_cache_size: The memory for one transaction's part of the binary log.
max_binlog_size: At what size a new binary log file is begun.
expire_logs_days: After how many days binary logs are deleted. 0 keeps them.
binlog_expire_logs_seconds: After how long binary logs are deleted. 0 keeps them.
sync_binlog: After how many commits the binary log is forced to disk. 0 leaves it to the system.
binlog_do_db: A database whose changes are logged, to the exclusion of others.
binlog_ignore_db: A database whose changes are not logged.
log_bin_trust_function_creators: Whether ordinary users may create functions while the binary log is on.
relay_log: The name of the files in which a replica keeps what it has received.
log_slave_updates: Whether a replica writes what it applies to its own binary log.
replicate_do_db: A database that this replica applies, to the exclusion of others.
replicate_ignore_db: A database that this replica skips.
read_only: Whether only administrators and replication may change data.
gtid_mode: Whether transactions get global ids for replication.
enforce_gtid_consistency: Whether statements that global ids cannot cover are refused.
auto_increment_increment: The step between AUTO_INCREMENT values.
auto_increment_offset: The first AUTO_INCREMENT value.
ssl_ca: A file of the authorities whose client certificates are accepted.
ssl_cert: The file with the server's certificate.
ssl_key: The file with the private key of the certificate.
require_secure_transport: Whether TCP connections without TLS are refused.
tls_version: The TLS versions that clients may use.
wsrep_on: Whether this server replicates in a Galera cluster.
wsrep_provider: The Galera library.
wsrep_cluster_name: The name that all nodes of the cluster share.
wsrep_cluster_address: The nodes to join, as gcomm://a,b,c.
wsrep_node_address: The address at which other nodes reach this one.
wsrep_sst_method: How a joining node gets its copy of the data.
[client]
host: The server to connect to.
port: The server's TCP port.
socket: The socket file for local connections.
user: The account to log in as.
password: The account's password.
database: The database to start in.
default_character_set: The character set of the connection.
max_allowed_packet: The largest size of one query or row.
quick: Passes rows on as they come, without holding a whole result in memory.
prompt: The text of the interactive prompt.
pager: The program through which results are shown.
auto_rehash: Whether table and column names are loaded for completion.
ssl_ca: A file of the authorities that may have signed the server's certificate.
`;

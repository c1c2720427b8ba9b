export const help = `
memory_limit: How much memory one script may use. -1 is no limit.
upload_max_filesize: The largest size of one uploaded file. post_max_size must be at least as large.
post_max_size: The largest size of a whole form post, uploads included.
max_execution_time: How long a script may run before it is stopped with a timeout. 0 is no limit.
max_input_time: How long reading a request may take. -1 uses max_execution_time.
max_input_vars: How many form fields, query values or cookies a request may have.
max_input_nesting_level: How deeply arrays in a request may be nested.
max_file_uploads: How many files one request may upload.
file_uploads: Whether files can be uploaded at all.
upload_tmp_dir: The folder in which uploads are kept while a script runs.
date.timezone: The time zone of the date functions, such as Europe/Paris.
display_errors: Whether errors are shown in the page. That helps in development and leaks details in production.
display_startup_errors: Whether errors from PHP's own start are shown too.
error_reporting: Which kinds of error are reported.
log_errors: Whether errors are written to the log.
error_log: The file to which errors are logged, or syslog.
html_errors: Whether shown errors are formatted as HTML.
ignore_repeated_errors: Whether an error that repeats on the same line is logged only once.
ignore_repeated_source: Whether it counts as a repeat even when it comes from another line.
report_memleaks: Whether a debug build reports leaked memory.
extension: Loads an extension, by its name or its file.
zend_extension: Loads an extension of the engine, such as Xdebug or OPcache.
extension_dir: The folder in which extensions are looked for.
enable_dl: Whether scripts may load extensions with dl().
engine: Whether PHP runs at all, where it is an Apache module.
expose_php: Whether a response header gives away PHP and its version.
short_open_tag: Whether <? opens PHP code as <?php does.
disable_functions: Functions that scripts may not call, joined by commas.
disable_classes: Classes that scripts may not use, joined by commas.
open_basedir: Confines scripts' file access to these folders.
allow_url_fopen: Whether file functions can open web addresses.
allow_url_include: Whether include can run code from a web address, which is dangerous.
default_socket_timeout: How long a network stream may stay silent.
user_agent: The User-Agent that PHP's own web requests send.
include_path: The folders in which include and require look for files.
auto_prepend_file: A file that is run before every script.
auto_append_file: A file that is run after every script.
default_charset: The character set that responses declare and string functions assume.
default_mimetype: The content type that responses have unless a script sets one.
output_buffering: Whether output is collected before it is sent, or how many bytes of it.
output_handler: A function through which all output is passed.
implicit_flush: Whether output is sent after every echo.
zlib.output_compression: Whether pages are compressed for browsers that can take it.
zlib.output_compression_level: How hard to compress, from 0 to 9. -1 leaves it to zlib.
precision: How many digits of a float are shown.
serialize_precision: How many digits of a float go into JSON and serialize(). -1 is as many as needed.
unserialize_callback_func: A function to call when unserialize() meets an unknown class.
variables_order: Which superglobals are filled: Environment, Get, Post, Cookie and Server.
request_order: Which of Get, Post and Cookie go into $_REQUEST. Later ones win.
register_argc_argv: Whether $argv and $argc are set.
auto_globals_jit: Whether $_SERVER and $_ENV are built only when a script uses them.
enable_post_data_reading: Whether posted data is parsed into $_POST and $_FILES.
arg_separator.output: What stands between the values in query strings that PHP builds.
ignore_user_abort: Whether a script goes on when its client disconnects.
realpath_cache_size: The memory for remembering resolved file paths.
realpath_cache_ttl: How long a resolved path is remembered.
sys_temp_dir: The folder for temporary files.
doc_root: If it is set, CGI runs scripts only from this folder.
user_dir: The folder in each user's home from which /~name scripts are run.
user_ini.filename: The name of the per-folder settings file.
cgi.fix_pathinfo: Whether PHP looks for the script in a path that goes on past its name.
cgi.force_redirect: Whether the CGI program refuses to be called directly.
cli_server.color: Whether the built-in web server colours its log.
zend.enable_gc: Whether circular references are collected.
zend.assertions: 1 runs assert(), 0 skips it, and -1 does not even compile it.
zend.exception_ignore_args: Whether stack traces leave out arguments, which may be secrets.
zend.exception_string_param_max_len: How much of a string argument a stack trace shows.
opcache.enable: Whether compiled scripts are cached, which makes PHP much faster.
opcache.enable_cli: Whether that cache is also used on the command line.
opcache.memory_consumption: The memory for compiled scripts.
opcache.interned_strings_buffer: The memory for strings that scripts share.
opcache.max_accelerated_files: How many scripts the cache can hold.
opcache.max_wasted_percentage: How much of the cache may be stale before it is rebuilt.
opcache.validate_timestamps: Whether changed files are noticed. Without it, a deployment needs a reload.
opcache.revalidate_freq: How often a cached file is checked for changes. 0 is at each request.
opcache.save_comments: Whether doc comments are kept, as annotation libraries need.
opcache.preload: A script that loads classes once, when the server starts.
opcache.preload_user: The account under which that script runs.
opcache.file_cache: A folder in which compiled scripts are also kept.
opcache.jit: Whether and how hot code is compiled to machine code.
opcache.jit_buffer_size: The memory for that machine code. 0 turns the JIT off.
session.save_handler: What stores sessions, such as files or redis.
session.save_path: Where sessions are stored: a folder, or the address of a server.
session.name: The name of the session cookie.
session.auto_start: Whether every request starts a session.
session.gc_maxlifetime: After how much idle time a session may be deleted.
session.gc_probability: With gc_divisor, the chance that a request clears out old sessions.
session.gc_divisor: What gc_probability is divided by.
session.cookie_lifetime: How long the session cookie lasts. 0 is until the browser closes.
session.cookie_path: The path for which the session cookie is sent.
session.cookie_domain: The domain for which the session cookie is sent.
session.cookie_secure: Whether the session cookie is sent only over HTTPS.
session.cookie_httponly: Whether the session cookie is hidden from JavaScript.
session.cookie_samesite: Whether the session cookie goes along with requests from other sites.
session.use_cookies: Whether the session id is kept in a cookie.
session.use_only_cookies: Whether session ids in addresses are ignored.
session.use_strict_mode: Whether a session id that the server did not issue is refused.
session.use_trans_sid: Whether the session id is added to links.
session.trans_sid_tags: The HTML attributes to which that id is added.
session.serialize_handler: The format in which session data is stored.
session.cache_limiter: The caching headers that pages with a session get.
session.cache_expire: For how many minutes such pages may be cached.
session.referer_check: A text that the Referer must contain for a session id in an address to count.
session.sid_length: How many characters a session id has.
session.sid_bits_per_character: How many bits each character of a session id carries.
session.lazy_write: Whether a session is written only when it has changed.
url_rewriter.tags: The HTML tags that output_add_rewrite_var() changes.
SMTP: The mail server that mail() uses on Windows.
smtp_port: The port of that mail server.
sendmail_from: The sender of mail on Windows.
sendmail_path: The command through which mail() sends.
mail.add_x_header: Whether mails get a header that names the script that sent them.
mail.log: A file in which each call of mail() is logged.
curl.cainfo: The file of certificate authorities that cURL trusts.
openssl.cafile: The file of certificate authorities that PHP's streams trust.
phar.readonly: Whether scripts are kept from writing Phar archives.
pcre.jit: Whether regular expressions are compiled to machine code.
pcre.backtrack_limit: How many steps back a regular expression may take before it fails.
mbstring.language: The language that multibyte functions assume.
bcmath.scale: How many decimals the BCMath functions give.
soap.wsdl_cache_enabled: Whether WSDL files are cached.
soap.wsdl_cache_dir: The folder for cached WSDL files.
soap.wsdl_cache_ttl: For how many seconds a WSDL file stays cached.
soap.wsdl_cache_limit: How many WSDL files are cached in memory.
tidy.clean_output: Whether Tidy repairs all HTML output.
mysqlnd.collect_statistics: Whether the MySQL driver counts what it does.
mysqlnd.collect_memory_statistics: Whether the MySQL driver counts its memory use.
mysqli.reconnect: Whether a lost connection is opened again, before PHP 8.2.
odbc.check_persistent: Whether a kept connection is tested before it is reused.
odbc.defaultlrl: How many bytes of a long column are returned.
odbc.defaultbinmode: How binary columns are returned.
pgsql.auto_reset_persistent: Whether broken kept connections are noticed and reset.
pgsql.ignore_notice: Whether notices from PostgreSQL are dropped.
pgsql.log_notice: Whether notices from PostgreSQL are logged.
*.allow_persistent|mysqli.allow_persistent|pgsql.allow_persistent|odbc.allow_persistent: Whether connections may be kept between requests.
*.max_persistent|mysqli.max_persistent|pgsql.max_persistent|odbc.max_persistent: How many kept connections a process may have. -1 is no limit.
*.max_links|mysqli.max_links|pgsql.max_links|odbc.max_links|ldap.max_links: How many connections a process may have. -1 is no limit.
*.default_host|mysqli.default_host: The database server to use where a script names none.
*.default_port|mysqli.default_port: The database port to use where a script names none.
*.default_socket|mysqli.default_socket|pdo_mysql.default_socket: The socket for local connections where a script names none.
*.default_user|mysqli.default_user: The database user where a script names none.
*.default_password|mysqli.default_pw: The database password where a script gives none. Any script can read it.
xdebug.mode: The features of Xdebug that are on, joined by commas.
xdebug.start_with_request: When debugging, tracing or profiling begins.
xdebug.client_host: The machine on which the debugging editor listens.
xdebug.client_port: The port on which the debugging editor listens.
apc.enabled: Whether the APCu cache is on.
apc.shm_size: The memory for the APCu cache.
register_globals: Turned request values into global variables.
magic_quotes_gpc|magic_quotes_runtime|magic_quotes_sybase: Escaped quotes in incoming data.
safe_mode|safe_mode_gid: Restricted scripts by the owner of their files.
asp_tags: Let <% open PHP code.
track_errors: Kept the last error in $php_errormsg.
`;

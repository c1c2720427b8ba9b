export const help = `
listen: The port, and optionally the address, on which this server takes connections. Add ssl for HTTPS.
server_name: The host names or domains that this server answers to.
root: The folder from which files are served. The whole request path is added to it.
index: The files to look for when a folder is requested.
location: Settings for the requests whose path fits this prefix or pattern.
try_files: Serves the first of these files that exists, and else goes on to the last entry.
proxy_pass: Forwards requests to this address or upstream, as a reverse proxy.
proxy_set_header: Sets a header on the request that is sent to the backend.
return: Answers at once with this status, and a redirect address or a text.
rewrite: Changes the request path by a regular expression, or redirects it.
client_max_body_size: The largest request body that is accepted, and so the limit on upload size. 0 is no limit.
ssl_certificate: The file with the server's HTTPS certificate, followed by its chain.
ssl_certificate_key: The file with the private key of the certificate.
ssl_protocols: The TLS versions that clients may use.
ssl_ciphers: The ciphers allowed for TLS 1.2 and older, in OpenSSL's notation.
ssl_prefer_server_ciphers: Whether the server's order of ciphers counts, rather than the client's.
ssl_session_cache: Where TLS sessions are remembered so that clients can resume them, as in shared:SSL:10m.
ssl_session_timeout: How long a TLS session can be resumed.
ssl_session_tickets: Whether clients may resume TLS sessions with tickets that they keep themselves.
ssl_dhparam: The file with parameters for Diffie-Hellman ciphers.
ssl_ecdh_curve: The elliptic curves allowed for key exchange.
ssl_stapling: Whether the server sends proof that its certificate is not revoked (OCSP).
ssl_stapling_verify: Whether that proof is checked before it is sent on.
ssl_trusted_certificate: A file of authorities for checking OCSP answers and clients, which is not sent to clients.
ssl_client_certificate: A file of the authorities whose client certificates are accepted.
ssl_verify_client: Whether clients must present a certificate (mutual TLS).
ssl_verify_depth: How long a client certificate's chain may be.
ssl_buffer_size: How much data goes into one TLS record. Less brings the first byte sooner.
ssl_early_data: Whether TLS 1.3 requests may arrive before the handshake ends, at the risk of replays.
ssl_reject_handshake: Refuses TLS connections to this server, as for unknown host names.
http2: Whether clients may use HTTP/2.
add_header: Adds a header to responses. Without "always", error responses do not get it.
access_log: Where each request is logged, and in which format, or off.
error_log: Where problems are logged, and from which level up.
log_format: Names a layout for lines of the access log.
log_not_found: Whether missing files are reported in the error log.
error_page: What is shown, or where to redirect, for these status codes.
include: Reads further files at this point. Wildcards are allowed.
alias: The folder that takes the place of this location's prefix in the path.
expires: How long browsers may cache the response.
etag: Whether static files get an ETag header for cache checks.
gzip: Whether responses are compressed.
gzip_types: The content types that are compressed, besides text/html.
gzip_comp_level: How hard to compress, from 1 (fastest) to 9 (smallest).
gzip_min_length: Responses that are shorter than this are not compressed.
gzip_vary: Whether "Vary: Accept-Encoding" is sent, so that caches keep both forms.
gzip_proxied: Which responses are compressed when the request came through a proxy.
gzip_disable: Browsers, by a pattern on their User-Agent, that get no compression.
gzip_buffers: The number and size of the buffers for compressing a response.
gzip_http_version: The oldest HTTP version that gets compressed responses.
gzip_static: Whether a ready .gz file is sent in place of the plain one.
user: The account, and optionally the group, under which the workers run.
worker_processes: How many worker processes handle requests. auto is one for each CPU core.
worker_connections: How many connections each worker can have open, those to backends included.
worker_rlimit_nofile: How many files each worker may have open.
worker_cpu_affinity: Ties workers to CPU cores.
worker_shutdown_timeout: How long old workers may finish their requests after a reload.
pid: The file to which nginx writes its process id.
daemon: Whether nginx goes into the background. Containers want off.
load_module: Loads a dynamic module from this file.
env: An environment variable that the workers keep or get.
pcre_jit: Whether regular expressions are compiled to machine code, for speed.
events: Settings for how connections are handled.
http: Settings for all web servers.
stream: Settings for proxying plain TCP and UDP.
mail: Settings for proxying IMAP, POP3 and SMTP.
upstream: A named group of backends, among which requests are balanced.
map: Sets a variable according to the value of another.
geo: Sets a variable according to the client's address.
types: Says which content type each file extension has.
if: Settings that apply only when this condition holds.
limit_except: Restricts all request methods but these.
multi_accept: Whether a worker takes all waiting connections at once.
accept_mutex: Whether workers take turns at accepting connections.
use: The system call with which nginx waits for connections. It picks the best by itself.
sendfile: Whether the kernel sends files straight to the network, which is faster.
tcp_nopush: Whether headers and file data are packed into full packets. It needs sendfile.
tcp_nodelay: Whether small packets are sent without waiting.
keepalive_timeout: How long an idle connection is kept open for another request.
keepalive_requests: How many requests one connection may serve before it is closed.
default_type: The content type of files whose extension is not known.
charset: The character set that is named in the Content-Type header.
charset_types: The content types that get the character set, besides text/html.
server_tokens: Whether the nginx version is shown in headers and on error pages.
autoindex: Whether a folder without an index file is shown as a directory listing.
allow: Lets this address or network in. The first rule that fits decides.
deny: Blocks this address or network. The first rule that fits decides.
satisfy: Whether a request must pass all access checks, or any one of them.
auth_basic: Asks for a user name and password, with this text as the realm, or off.
auth_basic_user_file: The htpasswd file with user names and password hashes.
auth_request: Lets a request through only if a subrequest to this path succeeds.
auth_request_set: Sets a variable from the answer to the auth request.
internal: Makes this location reachable only by redirects within nginx.
set: Gives a variable a value.
break: Stops processing rewrite rules here.
resolver: The DNS servers with which nginx looks up names while it runs.
resolver_timeout: How long a DNS lookup may take.
proxy_http_version: The HTTP version spoken to the backend. WebSockets and keepalive need 1.1.
proxy_redirect: Rewrites the addresses in the backend's redirects.
proxy_connect_timeout: How long connecting to the backend may take.
proxy_read_timeout: How long the backend may stay silent before the request fails with a gateway timeout.
proxy_send_timeout: How long the backend may pause while it takes the request.
proxy_buffering: Whether the backend's response is collected before it is sent on. Streams want off.
proxy_request_buffering: Whether the whole request body is read before it goes to the backend.
proxy_buffer_size: The room for the headers of the backend's response.
proxy_buffers: The number and size of the buffers for one backend response.
proxy_busy_buffers_size: How much of those buffers may be on its way to the client at once.
proxy_max_temp_file_size: How much of a response may be buffered on disk. 0 uses no disk.
proxy_temp_path: The folder for responses that are buffered on disk.
proxy_hide_header: Keeps a header of the backend's response from the client.
proxy_pass_header: Lets through a backend header that nginx would hide.
proxy_ignore_headers: Backend headers that nginx does not act on, such as Cache-Control.
proxy_intercept_errors: Whether the backend's errors are replaced by error_page.
proxy_next_upstream: The failures after which the next backend is tried.
proxy_cache: The cache zone in which backend responses are kept, or off.
proxy_cache_path: Sets up a cache: its folder, its zone and its size.
proxy_cache_valid: How long responses with these status codes stay cached.
proxy_cache_key: What tells one cached response from another.
proxy_cache_bypass: If any of these values is set and not 0, the cache is not read.
proxy_no_cache: If any of these values is set and not 0, the response is not stored.
proxy_cache_use_stale: The failures in which an outdated cached response is served.
proxy_cache_lock: Whether only one request at a time fetches a missing cache entry.
proxy_ssl_server_name: Whether the backend is told its host name during the TLS handshake (SNI).
proxy_ssl_verify: Whether the backend's certificate is checked.
proxy_cookie_path: Rewrites the path in the backend's cookies.
proxy_timeout: How long a proxied connection may stay idle.
fastcgi_pass: Forwards requests to this FastCGI server, such as PHP-FPM.
fastcgi_param: Sets a variable for the FastCGI server.
fastcgi_index: The script that is added to a path which ends in a slash.
fastcgi_split_path_info: A pattern that splits the path into the script and what follows it.
fastcgi_read_timeout: How long the FastCGI server, such as PHP, may stay silent.
fastcgi_send_timeout: How long the FastCGI server may pause while it takes the request.
fastcgi_connect_timeout: How long connecting to the FastCGI server may take.
fastcgi_buffers: The number and size of the buffers for one FastCGI response.
fastcgi_buffer_size: The room for the headers of a FastCGI response.
fastcgi_busy_buffers_size: How much of the FastCGI buffers may be on its way to the client at once.
fastcgi_max_temp_file_size: How much of a FastCGI response may be buffered on disk. 0 uses no disk.
fastcgi_intercept_errors: Whether the FastCGI server's errors are replaced by error_page.
fastcgi_hide_header: Keeps a header of the FastCGI response from the client.
fastcgi_pass_header: Lets through a FastCGI header that nginx would hide.
fastcgi_ignore_headers: FastCGI headers that nginx does not act on, such as Cache-Control.
fastcgi_cache: The cache zone in which FastCGI responses are kept, or off.
fastcgi_cache_valid: How long FastCGI responses with these status codes stay cached.
uwsgi_pass: Forwards requests to this uWSGI server.
uwsgi_param: Sets a variable for the uWSGI server.
scgi_param: Sets a variable for the SCGI server.
grpc_pass: Forwards requests to this gRPC server.
limit_req_zone: Sets up a rate limit: what is counted, the zone that counts, and the requests allowed.
limit_req: Applies a rate limit here, optionally with a burst.
limit_req_status: The status that requests over the rate limit get.
limit_conn_zone: Sets up a zone that counts connections by a key, such as the address.
limit_conn: How many connections one key may have at once.
limit_rate: The download speed of one response, in bytes a second. 0 is no limit.
client_body_buffer_size: A request body that is larger than this is written to disk.
client_body_temp_path: The folder for request bodies that are written to disk.
client_body_timeout: How long a client may pause while it sends the body.
client_header_timeout: How long a client has to send its headers.
client_header_buffer_size: The usual room for a request's headers.
large_client_header_buffers: The number and size of the buffers for long addresses, cookies and headers.
send_timeout: How long a client may pause while it takes the response.
reset_timedout_connection: Whether connections that time out are reset, which frees their memory at once.
set_real_ip_from: A proxy or load balancer that is trusted to report the client's real IP address.
real_ip_header: The header in which that proxy reports the client's address.
real_ip_recursive: Whether trusted proxies are skipped to find the client in a list of addresses.
server_names_hash_bucket_size: Room for each server name in the lookup table. Raise it for long names.
server_names_hash_max_size: The largest size of the lookup table of server names.
map_hash_bucket_size: Room for each key in the lookup tables of map.
types_hash_max_size: The largest size of the lookup table of content types.
types_hash_bucket_size: Room for each entry in the lookup table of content types.
open_file_cache: Remembers open files and their sizes, to save system calls.
open_file_cache_valid: How often a remembered file is checked again.
open_file_cache_min_uses: How often a file must be used to stay open.
open_file_cache_errors: Whether failed lookups of files are remembered too.
port_in_redirect: Whether nginx's own redirects name the port.
absolute_redirect: Whether nginx's own redirects have the scheme and host.
server_name_in_redirect: Whether nginx's own redirects use server_name rather than the requested host.
underscores_in_headers: Whether request headers with an underscore in their name are kept.
chunked_transfer_encoding: Whether responses of unknown length are sent in chunks.
sub_filter: Replaces a text in responses.
sub_filter_once: Whether only the first occurrence is replaced.
valid_referers: The referring sites for which $invalid_referer stays empty.
stub_status: Shows counts of connections and requests at this location.
[http|stream|mail]
server: One virtual host: a site with its own names, ports and locations.
[upstream|upstream in stream]
server: A backend of this group, with options such as weight or backup.
keepalive: How many idle connections to the backends each worker keeps.
least_conn: Sends each request to the backend that has the fewest connections.
ip_hash: Sends each client address to the same backend every time.
hash: Picks the backend by a key, so that equal keys reach the same one.
zone: Shared memory in which all workers keep this group's state.
`;

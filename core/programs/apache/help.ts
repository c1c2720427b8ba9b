export const help = `
ServerName: The host name or domain by which this server or virtual host is known.
ServerAlias: Further host names for this virtual host. Wildcards are allowed.
DocumentRoot: The folder from which files are served.
ServerAdmin: The contact address that error pages show.
Listen: A port, and optionally an address, on which connections are accepted.
Require: Who may have access, such as all granted, an ip range or a valid-user.
Options: The features allowed here, such as directory listings. + and - change the inherited set.
AllowOverride: Which kinds of directive .htaccess files may use in this folder.
DirectoryIndex: The files to look for when a folder is requested.
ErrorLog: Where problems are logged.
CustomLog: Where each request is logged, and in which format.
LogLevel: How much goes into the error log. A module may have its own, as in rewrite:trace3.
LogFormat: Names a layout for lines of the access log.
ErrorLogFormat: The layout of lines in the error log.
TransferLog: An access log in the last unnamed format.
RewriteEngine: Whether rewrite rules are applied here.
RewriteRule: Changes or redirects the addresses that fit a pattern.
RewriteCond: A condition that must hold for the next RewriteRule to apply.
RewriteBase: The address prefix for this folder's relative rewrites.
RewriteMap: Names a lookup table or program for use in rewrites.
RewriteOptions: How rewrite rules are inherited and applied.
Redirect: Sends clients who ask for this path to another address.
RedirectMatch: Sends clients elsewhere when the path fits a regular expression.
RedirectPermanent: Sends clients to another address for good, with status 301.
Alias: Serves an address path from a folder outside the document root.
AliasMatch: Like Alias, with a regular expression.
ScriptAlias: Serves an address path from a folder whose files are run as CGI programs.
ErrorDocument: The page, address or text that is shown for an error status.
FallbackResource: The script or page that answers for every file that does not exist.
Header: Sets, changes or removes a header of the response.
RequestHeader: Sets, changes or removes a header of the request before it is handled.
SSLEngine: Whether this host speaks HTTPS.
SSLCertificateFile: The file with the server's certificate, followed by its chain.
SSLCertificateKeyFile: The file with the private key of the certificate.
SSLCertificateChainFile: A separate file with the certificate's chain.
SSLCACertificateFile: A file of the authorities whose client certificates are accepted.
SSLProtocol: The TLS versions that clients may use.
SSLCipherSuite: The ciphers that are allowed, in OpenSSL's notation.
SSLHonorCipherOrder: Whether the server's order of ciphers counts, rather than the client's.
SSLVerifyClient: Whether clients must present a certificate.
SSLVerifyDepth: How long a client certificate's chain may be.
SSLOptions: Extras such as passing certificate details to scripts.
SSLCompression: Whether TLS compresses data, which can leak secrets.
SSLSessionCache: Where TLS sessions are remembered so that clients can resume them.
SSLSessionCacheTimeout: For how many seconds a TLS session can be resumed.
SSLSessionTickets: Whether clients may resume TLS sessions with tickets that they keep themselves.
SSLUseStapling: Whether the server sends proof that its certificate is not revoked (OCSP).
SSLStaplingCache: Where those proofs are kept.
SSLRandomSeed: A source of randomness for TLS.
SSLPassPhraseDialog: How the passphrase of an encrypted key is obtained at start.
SSLProxyEngine: Whether backends can be reached by HTTPS.
ProxyPass: Forwards requests under this path to a backend, as a reverse proxy.
ProxyPassMatch: Like ProxyPass, with a regular expression.
ProxyPassReverse: Rewrites the backend's address in its redirects.
ProxyPreserveHost: Whether the backend gets the host name that the client asked for.
ProxyRequests: Whether Apache acts as a forward proxy. A reverse proxy does not need it.
ProxyTimeout: How many seconds a backend may stay silent.
BalancerMember: One backend of a load balancer.
Protocols: The HTTP versions on offer, such as h2 for HTTP/2.
Include: Reads further files at this point, and fails if there are none.
IncludeOptional: Reads further files at this point, if there are any.
LoadModule: Loads a module, by its name and its file.
Define: Sets a variable for use further down in the configuration.
ServerRoot: The folder from which relative paths in the configuration start.
DefaultRuntimeDir: The folder for locks and other files that last while the server runs.
PidFile: The file to which the server writes its process id.
Mutex: How the server's processes lock shared things.
User: The account under which requests are handled.
Group: The group under which requests are handled.
Timeout: How long the server waits for a client or a script that has gone silent.
KeepAlive: Whether one connection may carry several requests.
MaxKeepAliveRequests: How many requests one connection may carry. 0 is no limit.
KeepAliveTimeout: How many seconds an idle connection is kept open.
RequestReadTimeout: How long, and how slowly, a client may send its request.
LimitRequestBody: The largest request body that is accepted, and so the limit on upload size. 0 is no limit.
LimitRequestFieldSize: The longest request header, in bytes.
LimitRequestLine: The longest request line, and so the longest address, in bytes.
ServerTokens: How much the Server header tells about versions and modules.
ServerSignature: Whether pages that Apache generates end with its name and version.
TraceEnable: Whether TRACE requests are answered.
HostnameLookups: Whether clients' names are looked up for the log, which slows each request.
UseCanonicalName: Whether Apache's own links use ServerName rather than the requested host.
AccessFileName: The name of the per-folder configuration file.
AllowEncodedSlashes: Whether paths may contain %2F, and whether it is decoded.
AcceptPathInfo: Whether a path may go on after a file's name.
DirectorySlash: Whether a folder's address without its final slash is redirected.
EnableSendfile: Whether the kernel sends files straight to the network. Network drives may want Off.
EnableMMAP: Whether files are mapped into memory to be read.
FileETag: The facts of a file from which its ETag is made.
AuthType: How users are asked to log in.
AuthName: The name of the protected area, which the login prompt may show.
AuthUserFile: The htpasswd file with user names and password hashes.
AuthGroupFile: The file that says which users are in which groups.
AuthBasicProvider: Where passwords are checked, such as file or ldap.
Order: Whether Allow or Deny rules are weighed first, in the style of Apache 2.2.
Allow: Lets these hosts in, in the style of Apache 2.2.
Deny: Blocks these hosts, in the style of Apache 2.2.
Satisfy: Whether both the host rules and the login must pass, or either.
AddType: Gives files with these extensions a content type.
RemoveType: Takes the content type away from these extensions.
ForceType: Gives all files here this content type.
TypesConfig: The file that lists the content types of extensions.
AddHandler: Has files with these extensions processed by a handler, such as cgi-script.
SetHandler: Has all requests here processed by a handler, such as PHP-FPM.
AddDefaultCharset: The character set that is named for plain text and HTML.
AddCharset: Gives files with these extensions a character set.
AddEncoding: Marks files with these extensions as compressed in this way.
AddLanguage: Gives files with these extensions a language.
RemoveLanguage: Takes the language away from these extensions.
LanguagePriority: The order of languages where a client states no wish.
AddOutputFilterByType: Runs responses of these types through a filter. DEFLATE is gzip compression.
AddOutputFilter: Runs files with these extensions through a filter.
SetOutputFilter: Runs all responses here through these filters.
DeflateCompressionLevel: How hard to compress, from 1 (fastest) to 9 (smallest).
ExpiresActive: Whether responses get headers that let browsers cache them.
ExpiresDefault: How long browsers may cache a response.
ExpiresByType: How long browsers may cache responses of this content type.
SetEnv: Sets an environment variable for scripts.
PassEnv: Passes variables of the server's own environment to scripts.
SetEnvIf: Sets a variable when a header or another part of the request fits a pattern.
SetEnvIfNoCase: Like SetEnvIf, without regard to letter case.
BrowserMatch: Sets a variable when the User-Agent fits a pattern.
RemoteIPHeader: The header in which a proxy reports the client's real IP address.
RemoteIPInternalProxy: A proxy that is trusted to report the client's address.
IndexOptions: How directory listings look.
IndexIgnore: Files that directory listings leave out.
AddIcon: The icon for files of these names in directory listings.
AddIconByType: The icon for files of these types in directory listings.
UserDir: The folder in each user's home that is served under /~name.
ExtendedStatus: Whether the status page has details of each request.
StartServers: How many server processes are started at first.
MinSpareServers: The fewest idle processes to keep ready.
MaxSpareServers: The most idle processes to keep.
MinSpareThreads: The fewest idle threads to keep ready.
MaxSpareThreads: The most idle threads to keep.
ThreadsPerChild: How many threads each process has.
ThreadLimit: The highest that ThreadsPerChild can be set without a full restart.
ServerLimit: The most server processes that there can be.
MaxRequestWorkers: How many requests are served at once. Further connections wait.
MaxConnectionsPerChild: After how many connections a process is replaced. 0 is never.
NameVirtualHost: Was needed for name-based hosts before Apache 2.4, and now does nothing.
php_value: Sets a PHP setting, where PHP runs as an Apache module.
php_flag: Turns a PHP setting on or off, where PHP runs as an Apache module.
php_admin_value: Sets a PHP setting that scripts and .htaccess files cannot change.
php_admin_flag: Turns a PHP setting on or off so that scripts cannot change it.
VirtualHost: One site, for requests that arrive at this address and port.
Directory: Settings for this folder on disk and all below it.
DirectoryMatch: Settings for the folders that fit a regular expression.
Files: Settings for files of this name.
FilesMatch: Settings for files whose name fits a regular expression.
Location: Settings for addresses that start with this path.
LocationMatch: Settings for addresses that fit a regular expression.
IfModule: Settings that count only if this module is loaded, or after ! if it is not.
IfDefine: Settings that count only if this variable is defined.
If: Settings for the requests for which this expression is true.
`;

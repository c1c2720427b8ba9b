export const help = `
Port: The TCP port on which the server waits for connections. Repeat it for more ports.
PermitRootLogin: Whether root may log in, and whether a password is enough for that.
PasswordAuthentication: Whether users may log in with a password.
PubkeyAuthentication: Whether users may log in with an SSH key.
KbdInteractiveAuthentication: Whether users may log in by answering prompts, such as a PAM password or a one-time code.
AllowUsers: Only these users may log in. Each is a name or user@host, and may have wildcards.
AllowGroups: Only members of these groups may log in.
DenyUsers: These users may never log in, even if another list allows them.
DenyGroups: Members of these groups may never log in.
ListenAddress: A local address on which to accept connections. Without it, all addresses are used.
AddressFamily: Whether to listen on IPv4 (inet), on IPv6 (inet6) or on both.
HostKey: A file with a private key by which the server proves who it is.
AuthorizedKeysFile: Where each user's accepted public keys are kept. A relative path starts at their home.
UsePAM: Whether PAM checks accounts, sets up sessions and asks for passwords.
X11Forwarding: Whether graphical programs on the server may show their windows on the client.
MaxAuthTries: How many failed login attempts end a connection.
MaxSessions: How many shells, commands or SFTP sessions one connection may have at once.
MaxStartups: How many connections may wait to log in. With start:percent:full, more and more are dropped.
LoginGraceTime: How long a client has to log in before it is cut off. 0 is no timeout.
ClientAliveInterval: After this much idle time the server asks whether the client is still there. 0 never asks.
ClientAliveCountMax: How many of those keepalive checks may go unanswered before the server disconnects.
PermitEmptyPasswords: Whether an account with a blank password may log in with it.
Subsystem: A named service and the command that provides it, most often sftp for file transfer.
Include: Reads further files at this point. Wildcards are allowed.
Match: The settings below apply only to connections that meet these conditions.
AcceptEnv: The environment variables that a client may pass into its session.
SetEnv: Environment variables, as NAME=value, that every session gets.
PrintMotd: Whether the message of the day is shown at login.
PrintLastLog: Whether users are told at login when they last logged in.
Banner: A file whose text is shown before the user logs in.
LogLevel: How much the server writes to its log. VERBOSE adds details of the keys that are tried.
LogVerbose: Source files and functions, by pattern, whose debug messages are logged at any level.
SyslogFacility: The syslog category under which messages are logged.
AllowTcpForwarding: Whether clients may tunnel TCP ports, and in which direction.
AllowAgentForwarding: Whether a session may use the client's key agent.
AllowStreamLocalForwarding: Whether clients may tunnel Unix sockets, and in which direction.
DisableForwarding: Turns off every kind of forwarding, whatever the other settings allow.
GatewayPorts: Whether other machines can reach ports that a client forwards from this server.
PermitOpen: The host:port destinations to which clients may tunnel.
PermitListen: The addresses and ports on which a client's remote tunnels may listen.
PermitTunnel: Whether clients may set up a VPN through a tun or tap device.
PermitTTY: Whether a session may have a terminal.
ChrootDirectory: Confines the session to this folder, which root must own and nobody else may write to.
ForceCommand: Runs this in place of whatever the client asks for. internal-sftp allows only file transfer.
AuthenticationMethods: The ways of logging in that must all succeed, joined by commas, as for two factors.
UseDNS: Whether the client's host name is looked up and checked, which can make logins slow.
TCPKeepAlive: Whether TCP probes are used to notice a connection that has died.
StrictModes: Whether a key is refused when others can write to the user's home or key files.
Ciphers: The encryption algorithms on offer. A leading +, - or ^ changes the default list.
MACs: The algorithms on offer for detecting tampered data. A leading +, - or ^ changes the default list.
KexAlgorithms: The key exchange methods on offer. A leading +, - or ^ changes the default list.
HostKeyAlgorithms: The signature types with which the server offers to prove who it is.
PubkeyAcceptedAlgorithms: The signature types that users' keys may use.
PubkeyAuthOptions: Whether hardware keys must be touched, or unlocked with a PIN, at each login.
RequiredRSASize: RSA keys with fewer bits than this are refused.
RevokedKeys: A file of public keys that are never accepted.
TrustedUserCAKeys: A file with the keys of certificate authorities whose user certificates are accepted.
CASignatureAlgorithms: The algorithms with which a certificate may have been signed.
HostCertificate: A file with a certificate for one of the host keys.
HostKeyAgent: The socket of an agent that holds the private host keys.
AuthorizedKeysCommand: A program that prints a user's public keys, such as from a directory service.
AuthorizedKeysCommandUser: The account under which AuthorizedKeysCommand runs.
AuthorizedPrincipalsFile: A file of the names that a certificate must carry to log in to an account.
AuthorizedPrincipalsCommand: A program that prints the certificate names accepted for an account.
AuthorizedPrincipalsCommandUser: The account under which AuthorizedPrincipalsCommand runs.
Compression: Whether traffic may be compressed once the user has logged in.
PermitUserEnvironment: Whether users may set variables through ~/.ssh/environment and their key lines, or which ones.
PermitUserRC: Whether a user's ~/.ssh/rc script runs at login.
HostbasedAuthentication: Whether a trusted client machine may vouch for its users.
HostbasedAcceptedAlgorithms: The signature types that a vouching client machine may use.
HostbasedUsesNameFromPacketOnly: Whether a vouching machine's own word for its name is taken, without a DNS lookup.
IgnoreRhosts: Whether users' .rhosts and .shosts files are left out of host-based logins.
IgnoreUserKnownHosts: Whether host-based logins trust only the system's list of known hosts.
GSSAPIAuthentication: Whether users may log in through GSSAPI, which mostly means Kerberos single sign-on.
GSSAPICleanupCredentials: Whether a user's GSSAPI credentials are deleted at logout.
GSSAPIDelegateCredentials: Whether the server takes credentials that a client hands on.
GSSAPIStrictAcceptorCheck: Whether clients must have a ticket for this very host name, not just any in the keytab.
GSSAPIKeyExchange: Whether GSSAPI may prove the server's identity in place of a host key.
GSSAPIKexAlgorithms: The GSSAPI key exchange methods on offer.
GSSAPIStoreCredentialsOnRekey: Whether renewed credentials from the client are stored during a session.
KerberosAuthentication: Whether passwords are checked with a Kerberos server.
KerberosOrLocalPasswd: Whether a password that Kerberos refuses is tried against the local accounts.
KerberosTicketCleanup: Whether a user's Kerberos tickets are deleted at logout.
KerberosGetAFSToken: Whether an AFS token is fetched before the user's home is read.
X11DisplayOffset: The lowest display number that forwarded X11 sessions get.
X11UseLocalhost: Whether forwarded X11 displays can be reached only from the server itself.
XAuthLocation: Where the xauth program is.
ChannelTimeout: Closes channels of a kind after they have been idle, as in session=30m.
UnusedConnectionTimeout: How long a connection with no open channel is kept.
PerSourceMaxStartups: How many connections from one address may wait to log in.
PerSourceNetBlockSize: How many bits of an IPv4 and of an IPv6 address count as one source.
PerSourcePenalties: How long an address is blocked after failed logins and other suspect behaviour.
PerSourcePenaltyExemptList: Addresses and networks that are never blocked by penalties.
RefuseConnection: Ends the connection at once. It is meant for a Match block.
RekeyLimit: After how much data, and optionally how much time, new session keys are agreed.
IPQoS: The priority marks on packets: first for interactive sessions, then for bulk transfers.
PidFile: The file to which the server writes its process id.
ModuliFile: The file of primes for Diffie-Hellman group exchange.
FingerprintHash: The hash with which key fingerprints are shown in the log.
ExposeAuthInfo: Whether a session can read how its user logged in, from the file named by SSH_USER_AUTH.
SecurityKeyProvider: The library that talks to FIDO hardware keys.
StreamLocalBindMask: The umask for Unix sockets that are made for forwarding.
StreamLocalBindUnlink: Whether a leftover socket file is removed before a forwarded one is made.
RDomain: The routing domain into which a session is put after login.
VersionAddendum: Text to add to the version line that the server sends first.
DebianBanner: Whether the version line reveals the Debian package's version.
PAMServiceName: The name of the PAM configuration to use.
SshdAuthPath: Where the helper program that handles logins is. It is meant for tests.
SshdSessionPath: Where the helper program that handles each connection is. It is meant for tests.
Protocol: Once chose between SSH 1 and 2. Only 2 is left, so it does nothing.
AuthorizedKeysFile2: Named a second file of users' keys. AuthorizedKeysFile now takes several.
UsePrivilegeSeparation: Chose whether logins were handled without root rights. They now always are.
ServerKeyBits|KeyRegenerationInterval: Governed the short-lived server key of SSH 1.
RSAAuthentication: Allowed key logins in SSH 1. PubkeyAuthentication does that now.
RhostsAuthentication|RhostsRSAAuthentication: Allowed logins from trusted machines in SSH 1.
ReverseMappingCheck|VerifyReverseMapping: Checked the client's host name. UseDNS does that now.
CheckMail: Told users of new mail at login.
UseLogin: Handed sessions to the system's login program.
PAMAuthenticationViaKbdInt: Let PAM prompt the user. KbdInteractiveAuthentication does that now.
PermitBlacklistedKeys: Allowed keys that were known to be weak.
`;

export const help = `
Host: The settings below apply to host names that fit these patterns.
Match: The settings below apply when these conditions are met.
Hostname: The real name or address of the server, where Host is only a nickname.
User: The account to log in as.
Port: The server's TCP port.
IdentityFile: A private key to log in with. Repeat it to try several.
IdentitiesOnly: Whether only the keys named here are tried, and not all that the agent holds.
ProxyJump: Reaches the server through this jump host or bastion. Commas chain several.
ProxyCommand: A command whose input and output carry the connection. %h and %p are the host and port.
ForwardAgent: Whether the server may use your key agent. Whoever controls that server can then use it too.
AddKeysToAgent: Whether a key is put into the agent once it is unlocked, or for how long.
ServerAliveInterval: After this much idle time a keepalive message is sent to the server. 0 never sends one.
ServerAliveCountMax: How many keepalive messages may go unanswered before ssh disconnects.
StrictHostKeyChecking: What happens when a server's key is new or has changed: ask, refuse (yes) or go on.
UserKnownHostsFile: The files in which the keys of servers that you have met are kept.
GlobalKnownHostsFile: The files with server keys that all users of this machine trust.
HashKnownHosts: Whether host names are stored in known_hosts in a form that cannot be read back.
ConnectTimeout: How long to wait for the server before giving up.
ConnectionAttempts: How many times to try to connect, a second apart.
ControlMaster: Whether later sessions to the same server share one connection, which makes them start faster.
ControlPath: The socket through which a connection is shared.
ControlPersist: Whether, or how long, a shared connection stays open after its last session.
LocalForward: Tunnels a port on this machine to a host and port that the server can reach.
RemoteForward: Tunnels a port on the server to a host and port that this machine can reach.
DynamicForward: Opens a SOCKS proxy on this local port, whose traffic leaves from the server.
ExitOnForwardFailure: Whether ssh quits when a tunnel cannot be set up.
ClearAllForwardings: Drops all tunnels that are configured or given on the command line.
GatewayPorts: Whether other machines may connect to your local tunnels.
PermitRemoteOpen: The destinations that a remote SOCKS tunnel may reach.
Include: Reads further files at this point. Wildcards are allowed.
Compression: Whether traffic is compressed, which helps on slow links.
PreferredAuthentications: The ways of logging in to try, in order.
PasswordAuthentication: Whether ssh tries to log in with a password.
PubkeyAuthentication: Whether ssh tries to log in with a key.
KbdInteractiveAuthentication: Whether ssh answers the server's prompts, such as for a one-time code.
KbdInteractiveDevices: The kinds of prompt to ask the server for, such as pam.
NumberOfPasswordPrompts: How many times you are asked for a password.
BatchMode: Fails rather than asking anything, which suits scripts.
IdentityAgent: The socket of the key agent to use, or none.
CertificateFile: A certificate to present along with its key.
UseKeychain: Whether the passphrases of keys are kept in the macOS keychain.
IgnoreUnknown: Names of settings, by pattern, that are skipped if this ssh does not know them.
SendEnv: Environment variables to pass to the server, if it accepts them.
SetEnv: Environment variables, as NAME=value, to set on the server, if it accepts them.
ForwardX11: Whether graphical programs on the server may show their windows here.
ForwardX11Trusted: Whether those programs get full access to your display.
ForwardX11Timeout: How long after login untrusted X11 programs may still connect.
XAuthLocation: Where the xauth program is.
RequestTTY: When to ask the server for a terminal.
RemoteCommand: A command to run on the server in place of a shell.
LocalCommand: A command to run on this machine once connected. It needs PermitLocalCommand.
PermitLocalCommand: Whether LocalCommand may run.
SessionType: Whether to start a command or shell, a subsystem, or nothing, as for tunnels only.
StdinNull: Whether ssh leaves its standard input unread.
ForkAfterAuthentication: Whether ssh goes into the background once it has logged in.
LogLevel: How much ssh reports about what it does.
LogVerbose: Source files and functions, by pattern, whose debug messages are shown at any level.
SyslogFacility: The syslog category used when ssh logs to syslog.
TCPKeepAlive: Whether TCP probes are used to notice a connection that has died.
AddressFamily: Whether to connect by IPv4 (inet), by IPv6 (inet6) or by either.
BindAddress: The local address from which to connect.
BindInterface: The network interface from whose address to connect.
Ciphers: The encryption algorithms to propose, in order. A leading +, - or ^ changes the default list.
MACs: The algorithms to propose for detecting tampered data. A leading +, - or ^ changes the default list.
KexAlgorithms: The key exchange methods to propose. A leading +, - or ^ changes the default list.
HostKeyAlgorithms: The signature types accepted from a server. Old servers may need +ssh-rsa.
PubkeyAcceptedAlgorithms: The signature types that your keys may use.
CASignatureAlgorithms: The algorithms with which a certificate may have been signed.
RequiredRSASize: RSA keys with fewer bits than this are not used or trusted.
HostKeyAlias: The name under which the server's key is looked up and stored.
CheckHostIP: Whether the server's address is checked in known_hosts as well as its name.
UpdateHostKeys: Whether further keys that a trusted server announces are added to known_hosts.
VerifyHostKeyDNS: Whether a server's key is checked against SSHFP records in DNS.
VisualHostKey: Whether a picture of the server's key is drawn at login.
FingerprintHash: The hash with which key fingerprints are shown.
KnownHostsCommand: A program that prints further known server keys.
RevokedHostKeys: A file of server keys that are never trusted.
NoHostAuthenticationForLocalhost: Whether the key check is skipped for this machine's own loopback addresses.
CanonicalizeHostname: Whether short host names are completed with CanonicalDomains before settings are matched.
CanonicalDomains: The domains with which to try to complete a short host name.
CanonicalizeFallbackLocal: Whether the system's resolver is tried when a name cannot be completed.
CanonicalizeMaxDots: Names with more dots than this are not completed.
CanonicalizePermittedCNAMEs: Which DNS aliases are followed while a name is completed, as from:to.
GSSAPIAuthentication: Whether ssh tries to log in through GSSAPI, which mostly means Kerberos single sign-on.
GSSAPIDelegateCredentials: Whether your Kerberos credentials are handed on to the server.
GSSAPIKeyExchange: Whether GSSAPI may prove the server's identity in place of a host key.
GSSAPIKexAlgorithms: The GSSAPI key exchange methods to propose.
GSSAPIClientIdentity: The GSSAPI identity to log in with, where you have several.
GSSAPIServerIdentity: The GSSAPI identity that the server is expected to have.
GSSAPIRenewalForcesRekey: Whether renewed credentials are sent on to the server at once.
GSSAPITrustDns: Whether DNS is trusted for the server's full name in GSSAPI.
HostbasedAuthentication: Whether ssh tries to log in by having this machine vouch for you.
HostbasedAcceptedAlgorithms: The signature types with which this machine may vouch for you.
EnableSSHKeysign: Whether the helper for host-based logins may run. It counts only in the system's file.
PKCS11Provider: The library through which keys on a smart card are used.
SecurityKeyProvider: The library that talks to FIDO hardware keys.
EscapeChar: The character that starts a command to ssh itself at the start of a line, or none.
EnableEscapeCommandline: Whether ~C opens a prompt for adding tunnels during a session.
ObscureKeystrokeTiming: Whether the rhythm of your typing is hidden with padding packets.
ProxyUseFdpass: Whether ProxyCommand hands over a connected socket and then exits.
RekeyLimit: After how much data, and optionally how much time, new session keys are agreed.
ChannelTimeout: Closes channels of a kind after they have been idle, as in session=30m.
IPQoS: The priority marks on packets: first for interactive sessions, then for bulk transfers.
Tunnel: Whether to set up a VPN through a tun or tap device, and at which layer.
TunnelDevice: The numbers of the local and the remote tun device, as local:remote.
StreamLocalBindMask: The umask for Unix sockets that are made for forwarding.
StreamLocalBindUnlink: Whether a leftover socket file is removed before a forwarded one is made.
Tag: A label that a later "Match tagged" can select.
RefuseConnection: Stops ssh with this message, as for a host that should no longer be used.
VersionAddendum: Text to add to the version line that ssh sends first.
WarnWeakCrypto: Whether ssh warns when a connection uses weak cryptography.
Protocol: Once chose between SSH 1 and 2. Only 2 is left, so it does nothing.
Cipher: Chose the encryption of SSH 1, and now does nothing. Ciphers is for SSH 2.
CompressionLevel: Set how hard SSH 1 compressed.
RSAAuthentication: Allowed key logins in SSH 1. PubkeyAuthentication does that now.
RhostsAuthentication|RhostsRSAAuthentication: Allowed logins from trusted machines in SSH 1.
FallBackToRsh|UseRsh: Allowed the unencrypted rsh in place of SSH, and now does nothing.
UseRoaming: Governed an experiment in resuming connections, and now does nothing.
UsePrivilegedPort: Connected from a port below 1024, and now does nothing.
GlobalKnownHostsFile2|UserKnownHostsFile2: Named a second file of server keys, and now does nothing.
UseBlacklistedKeys: Allowed keys that were known to be weak, and now does nothing.
`;

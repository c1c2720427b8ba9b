export const help = `
path: The folder that is shared.
comment: The description that clients see beside the share.
read only: Whether users are kept from changing files in the share.
writeable|writable|write ok: Whether users may change files. It is the opposite of read only.
browseable: Whether the share appears in the list of shares. A hidden one can still be opened.
guest ok: Whether the share can be used without a password.
guest only: Whether everyone uses the share as the guest.
valid users: Only these users may connect. @name is a group.
invalid users: These users may never connect.
write list: Users who may write even if the share is read-only.
read list: Users who may only read even if the share is writable.
admin users: Users who act as root in the share.
force user: The account under which all files are read and written, whoever has logged in.
force group: The group under which all files are read and written.
create mask: The most permissions that a new file can get.
directory mask: The most permissions that a new folder can get.
force create mode: Permissions that every new file gets.
force directory mode: Permissions that every new folder gets.
inherit permissions: Whether new files take their permissions from their folder.
inherit acls: Whether new files take their folder's default access list.
inherit owner: Whether new files belong to the owner of their folder.
available: Whether the share is switched on.
hosts allow: The only machines and networks that may connect.
hosts deny: Machines and networks that may not connect.
vfs objects: Modules that add features, such as recycle for a bin or fruit for macOS.
veto files: Names that clients can neither see nor open, between slashes.
delete veto files: Whether such files are deleted along with their folder.
hide files: Names that are marked as hidden, between slashes.
hide dot files: Whether names that start with a dot are marked as hidden.
hide unreadable: Whether users see only the files that they can read.
access based share enum: Whether users see only the shares that they may use.
follow symlinks: Whether symbolic links in the share are followed.
wide links: Whether links may lead out of the share.
allow insecure wide links: Whether wide links work even while the Unix extensions are on.
unix extensions: Whether SMB1 clients get Unix features such as links and modes.
workgroup: The Windows workgroup or domain to which the server belongs.
server string: The description of the server that clients see.
netbios name: The name under which Windows machines see the server.
netbios aliases: Further names for the server.
server role: Whether it stands alone, is a member of a domain, or controls one.
security: Who checks passwords: this server (user) or a domain (ads).
realm: The Kerberos realm, which is the Active Directory domain in capitals.
map to guest: Which failed logins become the guest.
guest account: The Unix account that guests act as.
passdb backend: Where Samba keeps its accounts and passwords.
username map: A file that maps clients' user names to Unix accounts.
password server: The domain controllers to ask, in place of those found through DNS.
encrypt passwords: Whether clients prove their password without sending it.
ntlm auth: Which versions of NTLM logins are accepted.
lanman auth: Whether the very weak LANMAN logins are accepted.
restrict anonymous: How little anonymous clients are told, from 0 to 2.
kerberos method: Where the keys for checking Kerberos tickets are kept.
obey pam restrictions: Whether PAM's account and session rules apply.
unix password sync: Whether changing the Samba password also changes the Unix one.
passwd program: The command that changes a Unix password.
passwd chat: The prompts and answers with which that command is driven.
pam password change: Whether PAM changes passwords, in place of that command.
interfaces: The network interfaces or addresses that Samba uses.
bind interfaces only: Whether Samba listens on those interfaces alone.
smb ports: The TCP ports on which the server listens.
server min protocol: The oldest SMB version that clients may use. NT1 is the unsafe SMB1.
server max protocol: The newest SMB version that the server offers.
client min protocol: The oldest SMB version that Samba's own tools use.
client max protocol: The newest SMB version that Samba's own tools use.
server signing: Whether traffic must be signed against tampering.
client signing: Whether Samba's own tools sign their traffic.
server smb encrypt: Whether encryption of traffic is offered or required.
server multi channel support: Whether a client may use several connections at once, for speed.
log file: Where the log goes. %m gives each client its own.
log level: How much is logged, from 0 to 10, optionally by topic.
max log size: At what size a log file is begun anew. 0 is no limit.
logging: The places to log to, such as file, syslog or systemd.
syslog: Up to which level messages also go to syslog.
panic action: A command that is run when Samba crashes.
load printers: Whether the system's printers are shared automatically.
printing: The print system in use.
printcap name: Where the list of printers comes from.
printable: Whether this share is a printer.
cups options: Options that are passed to CUPS with each job.
disable spoolss: Whether the Windows printing service is turned off.
usershare allow guests: Whether shares that users make may be open to guests.
usershare max shares: How many shares users may make. 0 allows none.
usershare path: The folder in which users' shares are recorded.
usershare owner only: Whether users may share only folders that they own.
disable netbios: Whether the old NetBIOS name service is turned off.
dns proxy: Whether unknown NetBIOS names are looked up in DNS.
dns forwarder: The DNS server that a domain controller asks about other domains.
name resolve order: The order of the ways in which host names are looked up.
wins support: Whether this server is the WINS name server.
wins server: The address of the WINS name server to register with.
local master: Whether the server stands for election as keeper of the local network list.
preferred master: Whether it calls such an election when it starts.
domain master: Whether it keeps the network list for the whole workgroup.
os level: Its rank in those elections.
domain logons: Whether it handles logins for an NT4-style domain.
logon path: Where users' roaming profiles are kept.
logon home: Where users' home folders are, for Windows.
logon drive: The drive letter of the home folder.
logon script: The script that Windows runs at login.
add user script: The command that makes a Unix account for a new user.
add machine script: The command that makes a Unix account for a machine that joins.
template shell: The login shell of domain users.
template homedir: The home folder of domain users.
winbind use default domain: Whether domain users can leave the domain out of their name.
winbind enum users: Whether all domain users can be listed, which is slow in large domains.
winbind enum groups: Whether all domain groups can be listed.
winbind offline logon: Whether domain users can log in while no controller is reachable.
winbind refresh tickets: Whether users' Kerberos tickets are renewed.
winbind separator: The character between a domain and a user name.
socket options: Tuning for TCP sockets. The system's own is usually better.
use sendfile: Whether the kernel sends files straight to the network.
aio read size: Reads that are larger than this are done in the background.
aio write size: Writes that are larger than this are done in the background.
min receivefile size: Writes that are larger than this go straight from the network to the file.
deadtime: After how much idle time a client with no open files is disconnected.
max connections: How many clients may use the share at once. 0 is no limit.
oplocks: Whether a client may cache a file that nobody else has open.
level2 oplocks: Whether several clients may cache a file that they only read.
kernel oplocks: Whether local programs make clients give up their cached copies.
strict locking: Whether every read and write is checked against locks.
strict sync: Whether a client's request to flush to disk is obeyed.
ea support: Whether clients can use extended attributes.
store dos attributes: Whether flags such as hidden are kept in extended attributes.
map archive: Whether the archive flag is kept as the owner's execute bit.
map acl inherit: Whether the inheritance flags of Windows access lists are kept.
nt acl support: Whether Unix permissions are shown as Windows access lists.
case sensitive: Whether letter case counts in file names.
unix charset: The character set of file names on the server.
dos charset: The character set of old DOS clients.
include: Reads another file at this point.
`;

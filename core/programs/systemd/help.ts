export const help = `
Description: A short name for the unit, shown in status output and logs.
Documentation: Addresses of the unit's documentation, such as https: or man: links.
After: Starts this unit only once these have started. It does not start them.
Before: Makes these units wait until this one has started.
Wants: Starts these units too, and goes on if they fail.
Requires: Starts these units too, and stops this one when they are stopped.
Requisite: Fails at once unless these units are already running.
BindsTo: Like Requires, and also stops this unit when those vanish or exit.
PartOf: Stops and restarts this unit along with these.
Upholds: Starts these units again whenever they stop, as long as this one runs.
Conflicts: Units that cannot run beside this one. Starting one stops the other.
OnFailure: Units to start when this one fails, such as to send an alert.
OnFailureJobMode: How the jobs that OnFailure starts treat jobs that are already queued.
OnSuccess: Units to start when this one ends well.
RequiresMountsFor: Waits until the file systems of these paths are mounted.
DefaultDependencies: Whether the usual ordering against boot and shutdown is added.
StartLimitIntervalSec|StartLimitInterval: The span of time in which starts are counted. 0 lifts the limit.
StartLimitBurst: How many starts within that span are allowed before systemd gives up.
StartLimitAction: What the machine does when the unit has been started too often.
FailureAction: What the machine does when the unit fails.
SuccessAction: What the machine does when the unit ends well.
StopWhenUnneeded: Whether the unit stops once no other needs it.
RefuseManualStart: Whether only other units may start it.
RefuseManualStop: Whether only other units may stop it.
AllowIsolate: Whether "systemctl isolate" may switch to this unit.
IgnoreOnIsolate: Whether it keeps running when another unit is isolated.
JobTimeoutSec: How long a job for this unit may wait and run before it is cancelled.
ConditionPathExists: Skips the unit unless this path exists. A leading ! turns that round.
ConditionPathIsDirectory: Skips the unit unless this path is a folder.
ConditionPathIsReadWrite: Skips the unit unless this path's file system can be written.
ConditionPathIsMountPoint: Skips the unit unless something is mounted at this path.
ConditionDirectoryNotEmpty: Skips the unit unless this folder has something in it.
ConditionFileNotEmpty: Skips the unit unless this file exists and has content.
ConditionFileIsExecutable: Skips the unit unless this file can be run.
ConditionVirtualization: Skips the unit unless it runs in this kind of virtual machine or container.
ConditionKernelCommandLine: Skips the unit unless the kernel was started with this option.
ConditionCapability: Skips the unit unless systemd has this capability.
ConditionACPower: Skips the unit unless the machine is, or is not, on mains power.
AssertPathExists: Fails the start unless this path exists.
WantedBy: The targets that start this unit once it is enabled. multi-user.target starts it at boot.
RequiredBy: The units that cannot do without this one once it is enabled.
Alias: Further names that the unit gets when it is enabled.
Also: Units that are enabled and disabled along with this one.
DefaultInstance: The instance that is enabled when a template is named without one.
ExecStart: The command that runs the service. It is not read by a shell.
ExecStartPre: A command to run before the start. With a leading -, it may fail.
ExecStartPost: A command to run once the unit has started.
ExecReload: The command that makes the service read its configuration again.
ExecStop: The command that asks the service to stop. Without it, a signal is sent.
ExecStopPost: A command to run after the unit has stopped, even if it failed.
ExecCondition: A command that decides whether the service starts at all.
Restart: When the service is started again after it exits or crashes.
RestartSec: How long to wait before a restart.
RestartSteps: In how many steps the wait before a restart grows to RestartMaxDelaySec.
RestartMaxDelaySec: The longest wait before a restart.
RestartPreventExitStatus: Exit codes and signals after which there is no restart.
SuccessExitStatus: Further exit codes and signals that count as a clean end.
User: The account under which the commands run.
Group: The group under which the commands run.
SupplementaryGroups: Further groups that the processes belong to.
DynamicUser: Whether a temporary account is made for the service each time that it runs.
WorkingDirectory: The folder in which the commands start.
RootDirectory: Confines the processes to this folder, as chroot does.
Environment: Environment variables for the commands, as NAME=value.
EnvironmentFile: A file of environment variables. With a leading -, it may be missing.
PassEnvironment: Variables of systemd's own environment to pass on.
LoadCredential: Hands the service a secret from a file, as name:path.
ImportCredential: Hands the service the system's credentials of this name or pattern.
RemainAfterExit: Whether the service still counts as active once its processes have ended.
PIDFile: The file in which a forking service leaves its main process id.
GuessMainPID: Whether systemd guesses the main process of a forking service.
BusName: The D-Bus name whose appearance shows that the service is ready.
NotifyAccess: Which processes may tell systemd about the service's state.
WatchdogSec: The service fails unless it reports in this often.
TimeoutStartSec: How long starting may take before it counts as failed.
TimeoutStopSec: How long stopping may take before the processes are killed.
TimeoutSec: How long starting or stopping may take.
RuntimeMaxSec: How long the unit may run before it is stopped as failed.
KillMode: Which of the unit's processes get the signal to stop.
KillSignal: The signal that asks the processes to stop.
SendSIGKILL: Whether processes that outlast the timeout are killed.
SendSIGHUP: Whether a hangup signal follows the stop signal, which ends shells.
IgnoreSIGPIPE: Whether writing to a closed pipe is an error rather than the end of the process.
StandardOutput: Where the output goes: the journal, or a log file as in append:/path.
StandardError: Where error output goes. inherit sends it with the normal output.
StandardInput: What the commands read as their input.
SyslogIdentifier: The name that marks the unit's lines in the log.
SyslogFacility: The syslog category of the unit's lines.
SyslogLevel: The log level of lines that do not state one.
TTYPath: The terminal to use for tty input and output.
TTYReset: Whether the terminal is reset before and after the run.
TTYVHangup: Whether others are thrown off the terminal before and after the run.
FileDescriptorStoreMax: How many open files systemd keeps for the service across restarts.
LimitNOFILE: How many files and sockets a process may have open.
LimitNPROC: How many processes the unit's user may have.
LimitCORE: The largest core dump that a crash may leave.
LimitMEMLOCK: How much memory a process may lock against swapping.
MemoryMax|MemoryLimit: The memory limit. Processes that need more are killed.
MemoryHigh: Above this much memory, the unit is slowed and its memory reclaimed.
MemorySwapMax: How much swap the unit may use.
CPUQuota: The limit on CPU time. 100% is one core.
CPUWeight|CPUShares: The unit's share of CPU time when others want it too.
CPUAffinity: The CPU cores on which the processes may run.
CPUSchedulingPolicy: The kernel's way of scheduling the processes.
IOWeight: The unit's share of disk time when others want it too.
IOSchedulingClass: How urgent the unit's disk access is. idle waits for all others.
IOSchedulingPriority: The rank within that class, from 0 (first) to 7.
TasksMax: How many processes and threads the unit may have.
Nice: The CPU priority, from -20 (highest) to 19 (lowest).
OOMScoreAdjust: How readily it is killed when memory runs out, from -1000 (never) to 1000.
OOMPolicy: What becomes of the unit when one of its processes is killed for lack of memory.
Slice: The group of units with which it shares resource limits.
Delegate: Whether the unit manages control groups of its own, as container engines do.
UMask: The permission bits that new files do not get.
RuntimeDirectory: A folder below /run that is made at the start and removed at the stop.
RuntimeDirectoryMode: The permissions of the runtime folder.
RuntimeDirectoryPreserve: Whether the runtime folder outlasts a stop or a restart.
StateDirectory: A folder below /var/lib that is made for the unit's lasting data.
CacheDirectory: A folder below /var/cache that is made for the unit.
LogsDirectory: A folder below /var/log that is made for the unit.
ConfigurationDirectory: A folder below /etc that is made for the unit.
NoNewPrivileges: Keeps the processes from gaining rights, as through sudo or setuid programs.
PrivateTmp: Gives the unit a /tmp and a /var/tmp of its own.
PrivateDevices: Hides all physical devices from the unit.
PrivateNetwork: Cuts the unit off from the network.
PrivateUsers: Hides other accounts from the unit, in a user namespace.
PrivateMounts: Keeps the unit's mounts from the rest of the system.
ProtectSystem: Makes /usr and /boot read-only. full adds /etc, and strict nearly everything.
ProtectHome: Hides the home folders, or makes them read-only.
ProtectKernelTunables: Keeps the unit from changing kernel settings in /proc and /sys.
ProtectKernelModules: Keeps the unit from loading and unloading kernel modules.
ProtectKernelLogs: Keeps the unit from the kernel's log.
ProtectControlGroups: Keeps the unit from changing control groups.
ProtectClock: Keeps the unit from setting the clock.
ProtectHostname: Keeps the unit from changing the host name.
ProtectProc: How much the unit sees of other users' processes.
ProcSubset: Whether /proc shows everything, or only processes.
ReadWritePaths: Paths that stay writable where the rest is protected.
ReadOnlyPaths: Paths that the unit can read and not change.
InaccessiblePaths: Paths that the unit cannot reach at all.
ExecPaths: Paths from which programs may run, where NoExecPaths forbids the rest.
NoExecPaths: Paths from which no program may run.
BindPaths: Shows a folder at another path, for this unit only.
BindReadOnlyPaths: Shows a folder at another path and read-only, for this unit only.
CapabilityBoundingSet: The only root capabilities that the processes can ever have.
AmbientCapabilities: Capabilities for a user other than root, such as binding a port below 1024.
RestrictAddressFamilies: The kinds of socket that the unit may open.
RestrictNamespaces: Which kernel namespaces the unit may create. yes allows none.
RestrictRealtime: Keeps the unit from real-time scheduling.
RestrictSUIDSGID: Keeps the unit from making setuid and setgid files.
LockPersonality: Keeps the unit from switching the kernel's execution domain.
MemoryDenyWriteExecute: Forbids memory that is both writable and executable, which breaks JIT compilers.
SystemCallFilter: The system calls that are allowed, or after ~ forbidden.
SystemCallArchitectures: The CPU architectures whose system calls are allowed, mostly native.
SystemCallErrorNumber: The error that a forbidden system call gets, in place of killing the process.
RemoveIPC: Whether the user's shared memory and queues are removed at the stop.
DevicePolicy: Which devices may be used besides those in DeviceAllow.
DeviceAllow: A device that the unit may use, and how.
IPAddressAllow: Addresses with which the unit may talk despite IPAddressDeny.
IPAddressDeny: Addresses with which the unit may not talk.
KeyringMode: Whether the unit shares its user's kernel keyring.
PermissionsStartOnly: Runs all commands but ExecStart as root. A + before a command now does that.
OnCalendar: The schedule by the clock, such as daily or Mon *-*-* 04:00.
OnBootSec: Fires this long after the machine has booted.
OnStartupSec: Fires this long after the service manager has started.
OnActiveSec: Fires this long after the timer itself was started.
OnUnitActiveSec: Fires this long after the unit last started, which makes an interval.
OnUnitInactiveSec: Fires this long after the unit last ended.
Persistent: Whether a run that was missed while the machine was off is made up for.
RandomizedDelaySec: Delays each run by a random time up to this.
FixedRandomDelay: Whether that random delay is the same every time.
AccuracySec: How late the timer may fire, so that wake-ups can be bundled.
WakeSystem: Whether the timer wakes a suspended machine.
Unit: The unit to start. By default it is the service of the same name.
ListenStream: A TCP port, address or Unix socket path to listen on.
ListenDatagram: A UDP port, address or datagram socket path to listen on.
ListenFIFO: A named pipe to listen on.
Accept: Whether each connection gets a service instance of its own.
SocketUser: The owner of the socket file.
SocketGroup: The group of the socket file.
SocketMode: The permissions of the socket file.
DirectoryMode: The permissions of parent folders that have to be made.
PassCredentials: Whether the service learns which process sent each message.
ReceiveBuffer: The size of the socket's receive buffer.
BindIPv6Only: Whether an IPv6 socket also takes IPv4 connections.
Service: The service that this socket starts.
Sockets: The socket units whose sockets the service is handed.
PathExists: Starts the unit when this path exists.
PathChanged: Starts the unit when this file is closed after a write.
PathModified: Starts the unit at each write to this file.
DirectoryNotEmpty: Starts the unit when this folder has something in it.
What: The device, file or network share to use.
Where: The mount point. The unit's name must match it.
Options: Options as in fstab, joined by commas.
[Service]
Type: How systemd tells that the service has started: at once, when it forks, when it ends or when it says so.
[Mount]
Type: The type of the file system.
`;

export const help = `
[user]
name: The name that your commits carry.
email: The email address that your commits carry.
signingKey: The key with which commits and tags are signed.
useConfigOnly: Whether Git refuses to guess your name and email address.
[core]
editor: The editor for commit messages.
pager: The program through which long output is shown.
autocrlf: Whether line endings become LF in the repository and CRLF on disk. input does only the first.
eol: The line endings that text files get on disk.
safecrlf: Whether a change of line endings that cannot be undone is refused, or warned of.
excludesFile: A file of ignore patterns for all your repositories.
attributesFile: A file of attributes for all your repositories.
hooksPath: The folder in which hooks are looked for.
sshCommand: The command to use in place of ssh, such as with another key.
fileMode: Whether a change to a file's executable bit counts as a change.
ignoreCase: Whether the file system treats upper and lower case alike.
symlinks: Whether symbolic links are checked out as links, rather than as small files.
whitespace: Which whitespace faults are pointed out.
quotePath: Whether letters outside ASCII are escaped in file names that are shown.
precomposeUnicode: Whether macOS's way of spelling accented file names is undone.
trustctime: Whether a file's status-change time counts in noticing changes.
untrackedCache: Whether untracked files are cached, which speeds up status.
fsmonitor: Whether a file watcher tells Git what has changed, or the hook that does.
preloadIndex: Whether files are compared with the index in parallel.
longpaths: Whether Git for Windows allows paths of more than 260 characters.
abbrev: How many digits a shortened commit id has.
commentChar: The character that starts a comment in commit messages.
compression: How hard objects are compressed, from 0 to 9. -1 leaves it to zlib.
bigFileThreshold: Files that are larger than this are stored whole, and not compared.
sparseCheckout: Whether only part of the tree is checked out.
bare: Whether the repository has no working folder.
worktree: Where the working folder is.
logAllRefUpdates: Whether the moves of branches are recorded in the reflog.
repositoryFormatVersion: The version of the repository's layout. Git sets it.
[init]
defaultBranch: The name of the first branch in a new repository.
templateDir: A folder whose content is copied into each new repository.
[alias]
*: A command of your own. With a leading !, the shell runs it.
[pull]
rebase: Whether pull rebases your commits rather than merging.
ff: Whether pull may fast-forward. With only, it does nothing else.
[push]
default: Which branch a plain push sends, and where to.
autoSetupRemote: Whether the first push of a branch sets its upstream.
followTags: Whether annotated tags are pushed along with their commits.
recurseSubmodules: What a push does about submodule commits that are not pushed yet.
[fetch]
prune: Whether branches that are gone from the remote are deleted here too.
pruneTags: Whether pruning also deletes tags that the remote lacks.
recurseSubmodules: When submodules are fetched too.
parallel: How many remotes or submodules are fetched at once.
writeCommitGraph: Whether each fetch updates the index that speeds up history.
[fetch|transfer|receive]
fsckObjects: Whether incoming objects are checked for damage.
[merge]
conflictStyle: How conflicts are marked. diff3 and zdiff3 also show the original text.
ff: Whether a merge may fast-forward. false always makes a merge commit.
tool: The program that mergetool starts.
log: Whether, or how many, merged commits are listed in the merge message.
autoStash: Whether uncommitted changes are put aside during a merge.
[rebase]
autoStash: Whether uncommitted changes are put aside during a rebase.
autoSquash: Whether fixup! commits are folded in during an interactive rebase.
updateRefs: Whether branches that point into the rebased commits move along.
missingCommitsCheck: What happens when a line is deleted from the rebase list.
abbreviateCommands: Whether the rebase list has one-letter commands.
[rerere]
enabled: Whether Git remembers how you solved a conflict, and does so again.
autoUpdate: Whether files that were solved that way are staged.
[diff]
algorithm: How the differences between files are worked out.
colorMoved: Whether and how moved lines get colours of their own.
colorMovedWS: How whitespace counts in finding moved lines.
renames: Whether renamed files, and copies too, are recognised.
tool: The program that difftool starts.
external: A program that shows differences in place of Git.
context: How many unchanged lines are shown round a change.
mnemonicPrefix: Whether a/ and b/ give way to letters for index, work tree and commit.
noPrefix: Whether a/ and b/ are left out.
indentHeuristic: Whether hunks are shifted to follow the indentation.
submodule: How changes in submodules are shown.
wsErrorHighlight: In which lines whitespace faults are coloured.
[diff|merge]
renameLimit: Among how many files renames are looked for.
[diff *]
textconv: A command that turns such files into text for comparing.
xfuncname: A pattern for the lines that name a hunk in such files.
[merge *]
driver: The command that merges such files.
name: A description of this merge driver.
[difftool|mergetool]
prompt: Whether you are asked before the tool starts.
[mergetool]
keepBackup: Whether .orig files are kept after a merge.
[difftool *|mergetool *]
cmd: The command that starts this tool.
path: Where this tool's program is.
[commit]
gpgSign: Whether every commit is signed.
template: A file with the text that commit messages start from.
verbose: Whether the changes are shown below the message that you write.
cleanup: How comments and blank lines are removed from messages.
[tag]
gpgSign: Whether every tag is signed.
sort: The order in which tags are listed, such as version:refname.
[gpg]
format: The kind of key that signs.
program: The program that makes and checks signatures.
[gpg ssh]
allowedSignersFile: A file of the SSH keys whose signatures you trust.
[credential]
helper: The program that stores and supplies passwords and tokens.
username: The user name to log in with.
useHttpPath: Whether each repository on a host has its own credentials.
[color]
ui: When output is coloured.
branch: When the list of branches is coloured.
diff: When differences are coloured.
status: When the status is coloured.
interactive: When interactive prompts are coloured.
[color branch]
*|current|local|remote|upstream|plain: The colour of this kind of branch in the list.
[color diff]
*|meta|frag|func|old|new|commit|whitespace|context|oldMoved|newMoved: The colour of this part of a diff.
[color status]
*|added|changed|untracked|branch|header: The colour of this part of the status.
[column]
ui: When lists are laid out in columns.
[status]
showUntrackedFiles: Whether untracked files are shown, and those inside untracked folders.
short: Whether the status has its short form.
branch: Whether the short form names the branch.
showStash: Whether the status says how many stashes there are.
submoduleSummary: Whether the status lists the commits of changed submodules.
[log]
date: How dates are shown in the log.
decorate: Whether branch and tag names are shown beside commits.
follow: Whether the log of one file goes on past renames.
abbrevCommit: Whether commit ids are shortened.
showSignature: Whether signatures are checked and shown.
[format]
pretty: The layout of commits in log and show.
[pretty]
*: A layout for commits, for use with --pretty.
[pager]
*: Whether this command's output is paged, or by which program.
[grep]
lineNumber: Whether matches have their line numbers.
patternType: The kind of regular expression that grep takes.
[help]
autoCorrect: Whether a mistyped command is run as Git guesses it, or after how many tenths of a second.
[interactive]
diffFilter: A command that colours the hunks of add -p.
[branch]
sort: The order in which branches are listed, such as -committerdate.
autoSetupMerge: When a new branch tracks the one that it starts from.
autoSetupRebase: Which new branches are set to rebase when they pull.
[branch *]
remote: The remote from which this branch pulls.
merge: The branch on that remote which it follows.
rebase: Whether this branch rebases when it pulls.
pushRemote: The remote to which this branch is pushed.
[remote]
pushDefault: The remote to which branches are pushed.
[remote *]
url: The address of this remote.
pushurl: Another address to use for pushing.
fetch: Which of its branches are fetched, and under what names.
push: Which branches a plain push sends to it.
prune: Whether its vanished branches are deleted at each fetch.
mirror: Whether a push makes it an exact copy.
tagOpt: Whether all of its tags are fetched, or none.
[url *]
insteadOf: Addresses that start with this are rewritten to the section's address.
pushInsteadOf: The same as insteadOf, only for pushing.
[include]
path: Reads another file at this point.
[includeif *]
path: Reads another file when the section's condition holds.
[submodule]
recurse: Whether commands such as checkout and pull go into submodules.
[submodule *]
path: Where in the tree the submodule is checked out.
url: The address from which the submodule is cloned.
branch: The branch that "submodule update --remote" follows.
update: How the submodule is brought up to date.
ignore: Which changes in the submodule are left out of the status.
shallow: Whether it is cloned without its history.
active: Whether commands work on this submodule.
[filter *]
clean: The command through which a file passes when it is staged.
smudge: The command through which a file passes when it is checked out.
process: One lasting process that does both for all files.
required: Whether a failure of the filter is an error.
[http]
proxy: The proxy for HTTP and HTTPS remotes.
sslVerify: Whether the server's certificate is checked.
sslCAInfo: The file of certificate authorities to trust.
postBuffer: Pushes that are larger than this are sent in chunks.
[safe]
directory: A repository that is trusted although another user owns it.
[apply]
whitespace: What happens to whitespace faults in a patch.
[gc]
auto: At about how many loose objects the repository is packed. 0 is never.
[clean]
requireForce: Whether clean needs -f before it deletes anything.
[advice]
detachedHead: Whether the explanation of a detached HEAD is shown.
[blame]
ignoreRevsFile: A file of commits that blame looks past, such as reformattings.
`;

// Text with no form. Its names and signs are those of syntaxes that no format reads, but that one might be guessed for.
import type { Syntax } from '../syntax/index.js';
import { refuse, unreadable } from '../tree/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'text',
  label: 'Plain text',
  fileName: 'config.txt',
  extensions: `
    [cm]?[jt]sx? py rb php\\d? lua pl pm nix gradle kts groovy scala sbt go rs [ch] cpp java exs? erl el vim tcl sql awk sed
    (?:ba|z|k|c|fi)?sh ps1 bat cmd mk mak cmake am ac m4 html? css s?md rst csv tsv log patch diff pem crt key pub
    tf tfvars hcl nomad kdl vcl nft reg rules zone sources list spec jsonl ndjson jsonnet cue`,
  names:
    /^(?:caddy|docker|container|make|gnumake|gem|vagrant|proc|just|jenkins)file\b|(?:ignore|attributes|vimrc|bashrc|zshrc|profile|inputrc|nanorc|muttrc|screenrc|monitrc|browserslistrc|netrc)$|^(?:codeowners|sudoers|exports|master\.cf|go\.(?:mod|sum)|hosts\.(?:allow|deny)|anacrontab|crypttab)$|^(?:requirements|constraints)\b|(?:tmux|^doas|^pg_hba|^pg_ident|^limits|^ipsec|^unbound|^nsd)\.conf$/,
  paths: /\/(?:pam|sudoers|limits|apparmor|init|unbound\.conf)\.d\/[^/]+$/,
  signs:
    /^(?:-?(?:auth|account|session|password)\s+(?:required|requisite|sufficient|optional|include|\[)|Defaults\b[^=]*$|\w+_Alias\s|\S+\s+ALL\s*=\s*(?:\(|NOPASSWD|ALL)|(?:local|host(?:ssl|nossl)?)\s.*\s(?:trust|peer|md5|scram-sha-256)\b|FROM\s+\S+(?:\s+AS\s+\S+)?$|config \w+ '|\s*(?:auto-trust-anchor-file|do-ip[46]|forward-addr|control-enable|hide-identity|zonefile):\s)/,
} as const satisfies FormatAbout;

/** No edit gets this far, because the tree is unread. */
const noEdit = (): never => refuse('unreadable', 'Plain text has no settings.');

export const syntax = (): Syntax => ({
  leaves: 'text',
  repeats: 'last',
  parse: (text) => unreadable(text, []),
  writer: { replace: noEdit, add: noEdit, insert: noEdit, remove: noEdit, rename: noEdit, move: noEdit },
});

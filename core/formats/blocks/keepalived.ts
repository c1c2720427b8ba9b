// keepalived.conf(5). The blocks that hold addresses, routes or names are lists.
import { directiveBlocks, rawQuotes } from '../../grammar/index.js';
import type { Syntax } from '../../syntax/index.js';
import { isListed } from '../../text/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'keepalived',
  label: 'keepalived',
  fileName: 'keepalived.conf',
  names: /^keepalived.*\.conf/,
  paths: /\/keepalived\/.*\.conf$/,
  signs: /^(?:vrrp_\w+ \S+|global_defs|virtual_server .*) ?\{/,
} as const satisfies FormatAbout;

export const syntax = (): Syntax =>
  directiveBlocks({
    comments: { line: ['#', '!'] },
    quotings: [rawQuotes('"')],
    // These take a command, which is one argument.
    bare: (value, { label = '' }) =>
      !(value.includes(' ') && isListed(label, String.raw`script misc_path notify\w* quorum_(?:up|down)`)),
    listed: String.raw`(?:virtual|static)_(?:ipaddress(?:_excluded)?|routes|rules) notification_email unicast_peer track_\w+ group`,
    includes: 'include',
  });

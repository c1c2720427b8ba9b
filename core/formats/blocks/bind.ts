// BIND's named.conf(5) and rndc.conf(5). The blocks that hold addresses or names are lists.
import { statementBlocks } from '../../grammar/index.js';
import type { Syntax } from '../../syntax/index.js';
import { isListed } from '../../text/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'bind',
  label: 'BIND',
  fileName: 'named.conf',
  names: /^(?:named|rndc)\.(?:conf|key|rfc1912)|^bind\.keys$/,
  signs:
    /^\s*(?:(?:zone|view|acl|key) "[^"]+"\s*(?:in\s*)?\{|(?:allow-(?:query|transfer|recursion)|forwarders|listen-on)\b.*\{)/i,
} as const satisfies FormatAbout;

const STRINGS = String.raw`(?:.*-)?(?:file|directory|keytab|zone) include journal secret version hostname server-id`;

export const syntax = (): Syntax =>
  statementBlocks({
    comments: { line: ['//', '#'], block: true },
    // A path needs quotes, and a network must not have any.
    bare: (value, { label = '' }) =>
      /^"|^(?:none|hostname)$/.test(value) ||
      (!isListed(label, STRINGS) && /^!?(?:[\w.:*%-]+(?:\/\d+)?|.*\s.*)$/s.test(value)),
    listed: String.raw`acl allow-[\w-]+ listen-on(?:-v6)? forwarders also-notify masters primaries parental-agents blackhole
      match-(?:clients|destinations) keys category sortlist validate-except update-policy`,
    named: 'zone view key acl',
    afterBlock: { by: 'semicolon' },
    indent: '\t',
  });

// corosync.conf(5). A value is the rest of its line, quotes and `#` included.
import { assignmentBlocks, maybeRun, separatorOf } from '../../grammar/index.js';
import { label, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'corosync',
  label: 'Corosync',
  fileName: 'corosync.conf',
  names: /^corosync\.conf$/,
  signs: /^(?:totem|nodelist) \{$/,
} as const satisfies FormatAbout;

export const syntax = (): Syntax =>
  assignmentBlocks({
    name: label(/[\w.-]+/),
    separator: separatorOf(':', false, ': '),
    value: token(maybeRun(String.raw`[^\s{}]+`)),
    header: label(/[\w.-]+/),
    indent: '\t',
  });

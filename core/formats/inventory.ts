// An Ansible inventory in the INI style. A group is a section of hosts, each with a map of its variables, or null.
// `[group:vars]` holds variables, whose values are shown as written, and `[group:children]` the names of groups.
import {
  commentedEnd,
  endOfLine,
  entries,
  gap,
  grammar,
  plainEnd,
  quotedWord,
  REST,
  separatorOf,
  setting,
} from '../grammar/index.js';
import { commentLine, indent, label, type Lens, multimap, sequence, skip, token } from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'inventory',
  label: 'Ansible inventory',
  fileName: 'inventory',
  lines: /^\s*(?:\[.+\]|[\w.[\]:%-]+(?:\s+\w+=.*|\s+#.*)?$|\w+\s*=)/,
} as const satisfies FormatAbout;

const comment = commentLine('#', ';');
const name = label(/[A-Za-z_]\w*/, undefined, 'a variable');

const variables = multimap(sequence(name, '=', quotedWord({ stops: '#', special: '"\\' }, true)), {
  separator: gap(),
  min: 1,
});
const host = setting(
  label(/[^\s#;=[][^\s#=]*|\[[\da-fA-F:]+\][^\s#=]+/, undefined, 'a host'),
  gap(),
  variables,
  endOfLine({ markers: '#', where: 'anywhere' }),
);
const variable = sequence(indent, name, separatorOf('=', false, '='), token(new RegExp(`(?:${REST})?`)), plainEnd);

const section = (header: RegExp, line: Lens): Lens =>
  sequence(
    indent,
    '[',
    label(header, undefined, 'a group'),
    ']',
    commentedEnd('#'),
    entries([line, comment], { until: skip(/[ \t]*\[[^\]\r\n]*\](?!\S)/) }),
  );

export const syntax = (): Syntax =>
  grammar(
    entries([section(/[^\s:\]]+:vars/, variable), section(/[^\s:\]]+(?::children|:hosts)?/, host), host, comment]),
    {
      comments: ['#', ';'],
      local: true,
      isSetting: (line, tight) =>
        /^(?:\[[\w:-]+\]$|\w+ ?=|\S+\s+\w+=)/.test(line) ||
        /^[\w[\]:-]+(?:\.[\w[\]:-]+)+$/.test(line) ||
        (tight && /^[a-z][\w-]*$/.test(line)),
    },
  );

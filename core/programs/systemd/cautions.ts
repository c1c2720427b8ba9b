// What systemd ignores or refuses in a unit that is well formed: systemd.service(5), systemd.exec(5), systemd.unit(5).
import type { Expansion } from '../../syntax/index.js';
import { isListed } from '../../text/index.js';
import type { Caution } from '../caution.js';
import { needsSection, quotedWords } from '../common-cautions.js';
import { escaping } from '../escaping.js';

const SPECIFIER = /^%[aAbBcCdDEfgGhHiIjJlLmMnNopPqrRsStTuUvVwWyY]/;
const WITH_SPECIFIERS = String.raw`
  Exec\w+ Environment\w* Description Documentation \w+Director(?:y|ies) \w*Paths? PIDFile User Group SyslogIdentifier
  Standard(?:Input|Output|Error) Listen\w+ Condition\w+ Assert\w+ After Before Wants Requires BindsTo PartOf OnFailure
  What Where Options Unit`;

export const specifiers: Expansion = escaping({
  mark: '%',
  escape: '%%',
  token: /%(?:%|[A-F][\dA-F](?![a-z])|[A-Za-z\d]?)/g,
  special: /^%\w/,
  applies: ({ keys }) => isListed(keys.at(-1)!, WITH_SPECIFIERS),
  // The formats of date(1) and the escapes of an address look like specifiers.
  isStray: (token, before) => !SPECIFIER.test(token) || token.length > 2 || /\bdate\b[^|;)`]*\+[^|;)`]*$/.test(before),
  explain: (token) =>
    SPECIFIER.test(token)
      ? `systemd puts a fact about the unit or the machine in place of ${token.slice(0, 2)}.`
      : `systemd knows no specifier ${token}, and drops this value.`,
});

const isAssignment = (word: string): boolean => /^["']?[A-Za-z_%][\w%]*["']?=/.test(word);

const environment: Caution = {
  code: 'needs-quotes',
  keys: 'Environment',
  check({ value }) {
    const loose = /\{[{%]|<%/.test(value) ? undefined : quotedWords(value).find((word) => !isAssignment(word));
    if (loose === undefined) return undefined;
    const grouped = value.split(/\s+(?=[A-Za-z_]\w*=)/).map((part) => (/\s/.test(part) ? `"${part}"` : part));
    return {
      message: `systemd ignores "${loose}", which is no NAME=value. A value with blanks needs quotes.`,
      mend:
        isAssignment(value) && !/["']/.test(value)
          ? { label: 'Put it in quotes', value: grouped.join(' ') }
          : undefined,
    };
  },
};

const secondCommand: Caution = {
  code: 'repeated-key',
  keys: 'Service',
  check({ node: { children }, index, fileName }) {
    if (children.some(({ key, value }) => key === 'Type' && value === 'oneshot')) return undefined;
    const starts = children.flatMap(({ key }, i) => (key === 'ExecStart' ? i : []));
    const cleared = starts.findLastIndex((i) => children[i]!.value === '');
    const [first, second] = starts.slice(cleared + 1);
    const rule = 'systemd refuses a service with two commands, unless its Type is oneshot.';
    if (second !== undefined) return { message: rule, about: [index, second], cause: [index, first!] };
    if (first === undefined || cleared >= 0 || !fileName.endsWith('.conf')) return undefined;
    return {
      message: `In a drop-in, this adds to the unit's own command, and ${rule} Put an empty "ExecStart=" above it.`,
      about: [index, first],
      mend: { label: "Replace the unit's command", value: ['', children[first]!.value] },
    };
  },
};

export const cautions = [needsSection('systemd ignores it.'), environment, secondCommand];

// Postfix's master.cf (master(5)). An indented line continues the one above, and comments are whole lines.
import { EOL, fieldsIn, foldedWords, keywordCell, rowsTable } from '../../grammar/index.js';
import { field, optional, separator, sequence, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'master-cf',
  label: 'Postfix services',
  fileName: 'master.cf',
  names: /^master\.cf\b/,
} as const satisfies FormatAbout;

/** The stock file has indented prose among the options of its commented-out services. That ends a service. */
const BREAK = String.raw`[ \t]*${EOL}(?:[ \t]*(?:#[^\r\n]*)?${EOL})*[ \t]+(?![ \t#]|[A-Za-z]+,? [a-z]+[:, ])`;

const flag = (name: string) => ({ name, value: keywordCell('y n -', '"y", "n" or "-"') });
const COLUMNS = [
  { name: 'service' },
  { name: 'type', value: keywordCell('inet unix unix-dgram fifo pass', 'inet, unix, unix-dgram, fifo or pass') },
  flag('private'),
  flag('unpriv'),
  flag('chroot'),
  { name: 'wakeup', value: token(/\d+\??|-|\$\S+/, undefined, 'seconds or "-"') },
  { name: 'maxproc', value: token(/\d+|-|\$\S+/, undefined, 'a number or "-"') },
  { name: 'command' },
] as const;

const service = sequence(
  fieldsIn(COLUMNS),
  optional(
    sequence(
      separator(new RegExp(String.raw`${BREAK}(?=[^\r\n])|[ \t]+`), ' '),
      field('arguments', foldedWords(String.raw`[^ \t\r\n]+`, 'arguments', BREAK)),
    ),
  ),
);

export const syntax = (): Syntax =>
  rowsTable([...COLUMNS.map(({ name }) => name), 'arguments'], [service], { endsInText: true });

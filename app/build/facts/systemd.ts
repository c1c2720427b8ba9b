// systemd's units. The manager lists their keys, and `systemd-analyze verify` says which words of the manual each takes.
import type { Fact } from '../../../core/programs/index.js';
import { found, type Install, NONSENSE, type Survey, unique, wordList } from './install.js';

const PAGES = 'unit service socket timer path mount automount swap scope exec kill resource-control'.split(' ');
const TYPES: Record<string, Partial<Fact>> = {
  BOOLEAN: { type: 'boolean' },
  SECONDS: { type: 'time', unit: 'seconds' },
  UNSIGNED: { type: 'integer', min: 0 },
};
/** The kinds of value that may be one word of a few. */
const WORDLIKE =
  /^(?:OTHER|ACCESS|ACTION|CPUSCHEDPOLICY|FACILITY|IOCLASS|KILLMODE|LEVEL|MODE|POLICY|SERVICE\w+|SOCKETBIND|TIMEOUTMODE|INPUT|OUTPUT)$/;
/** A setting that takes any of these takes more than a few words. */
const OPEN = [
  NONSENSE,
  '/x',
  'a.service',
  'file:/x',
  'a:/x',
  'a=b',
  '50%',
  '1M',
  'SIGTERM',
  'tcp',
  '127.0.0.1',
  '12345',
];
const BOOLEAN = /^(?:yes|no|true|false|on|off|[ytnf01])$/;

interface Entry {
  readonly page: string;
  readonly text: string;
}

function entriesOf(install: Install): (name: string, section: string) => Entry | undefined {
  const entries = new Map<string, Entry[]>();
  for (const page of PAGES) {
    for (const part of install
      .manual(`systemd.${page}`, 5)
      .split(/^ {7}(?=\w+=[^ \n]*(?:, \w+=\S*| \w+)*$)/m)
      .slice(1)) {
      const text = part.split(/^\S/m, 2).join(part[0]!).slice(1);
      for (const name of part.split('\n', 1)[0]!.match(/\w+(?==)/g)!)
        entries.set(name, [...(entries.get(name) ?? []), { page, text }]);
    }
  }
  return (name, section) =>
    entries.get(name)?.find(({ page }) => page === section.toLowerCase()) ?? entries.get(name)?.at(-1);
}

/** The values that get no complaint. */
function taken(install: Install, section: string, name: string, values: readonly string[]): string[] {
  const unit = `a.${section === 'Unit' ? 'service' : section.toLowerCase()}`;
  const lines = [`[${section}]`, ...values.map((value) => `${name}=${value}`), `${NONSENSE}=end`, ''];
  const { said } = install.run('systemd-analyze', ['verify', '--man=no', install.write(unit, lines.join('\n'))]);
  // Where a bad value is fatal, the last line is not reached, and nothing is learnt.
  if (!said.includes(`${unit}:${values.length + 2}:`)) return [...values];
  return values.filter((_, i) => !said.includes(`${unit}:${i + 2}:`));
}

function valuesOf(install: Install, section: string, name: string, text: string): Partial<Fact> {
  const words = unique(['yes', ...(text.match(/[a-z][a-z\d+-]*[a-z\d]/g) ?? [])]);
  const all = taken(install, section, name, [...OPEN, ...words, '1min 30s', '3']);
  if (all.includes(NONSENSE)) return {};
  if (all.includes('1min 30s')) return TYPES.SECONDS!;
  const isSwitch = all.includes('yes') && taken(install, section, name, ['1', 'off']).length === 2;
  const choices = words.filter((word) => all.includes(word) && !(isSwitch && BOOLEAN.test(word)));
  if (!isSwitch && choices.length < 2) return {};
  const several = taken(install, section, name, [`${choices[0]} ${choices[1]}`]).length > 0;
  if (several || OPEN.some((value) => all.includes(value)))
    return { type: 'text', choices: wordList([...(isSwitch ? ['yes', 'no'] : []), ...choices]) };
  return { type: isSwitch ? 'boolean' : all.includes('3') ? 'integer' : undefined, choices: wordList(choices) };
}

/** Only where the manual names one default, plainly, and it is a value of the setting. */
function defaultIn(text: string, { type, choices = '' }: Partial<Fact>): string | undefined {
  const named = [...text.matchAll(/[Dd]efaults to "?([\w+-]+)"?(\.|,? \w+)|"?([\w-]+)"? \(the default\)/g)];
  if (named.length !== 1 || (named[0]![2] ?? '.') !== '.') return undefined;
  const word = named[0]![1] ?? named[0]![3]!;
  if (type === 'boolean' && BOOLEAN.test(word)) return /^(?:yes|true|on)$/.test(word) ? 'yes' : 'no';
  return choices.split('|').includes(word) || (type !== undefined && /^\d/.test(word)) ? word : undefined;
}

export function systemd(install: Install): Survey {
  const entryOf = entriesOf(install);
  const facts = new Map<string, Fact>();
  let section = '';
  for (const line of install.output('systemd', ['--dump-configuration-items']).split('\n').filter(Boolean)) {
    const [name = '', kind] = line.split('=');
    if (kind === undefined) {
      section = name.slice(1, -1);
      continue;
    }
    const { page, text = '' } = entryOf(name, section) ?? {};
    const id = `${name} ${kind} ${page}`;
    const known = facts.get(id);
    // Both a file's mode and a job's are listed as MODE.
    const isMode = kind === 'MODE' && !name.includes('Job');
    const probed = !known && WORDLIKE.test(kind) && section !== 'Install';
    const values = (isMode ? { type: 'mode' } : TYPES[kind]) ?? (probed ? valuesOf(install, section, name, text) : {});
    const fact = known ?? { name, ...values, default: defaultIn(text, values), page };
    facts.set(id, { ...fact, contexts: known ? `${known.contexts}|${section}` : section });
  }
  return { version: found(/^(systemd \d+)/, install.output('systemd', ['--version'])), facts: [...facts.values()] };
}

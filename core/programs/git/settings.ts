import { wordsOf } from '../settings/fact.js';
import { Settings } from '../settings/settings.js';
import { switchKind } from '../settings/value-kinds.js';
import { facts } from './facts.js';
import { help } from './help.js';
import { stated } from './stated.js';

const CONTEXTS = new Set([...facts.flatMap(({ contexts }) => wordsOf(contexts)), 'filter *']);

/** `[remote "origin"]` has the settings of any remote. A section for one address has those of the plain section. */
function contextsOf(header: string): string[] {
  const [, written = '', subsection] = /^([^\s.]*)(?:[\s.]+"?(.*?)"?)?$/s.exec(header)!;
  const section = written.toLowerCase();
  if (subsection === undefined) return [section];
  return [
    `${section} ${subsection}`,
    `${section} *`,
    ...(/^(?:http|credential|sendemail)$/.test(section) ? [section] : []),
  ];
}

export const settings = new Settings({
  label: 'Git',
  facts,
  help,
  stated,
  types: {
    boolean: switchKind('true', 'false', /^(?:true|false|yes|no|on|off|-?\d+)$/i),
    integer: { noun: 'a whole number', pattern: /^[+-]?(?:\d+|0x[\da-f]+)[kmg]?$/i, numeric: 'integer' },
    size: { noun: 'a size such as 50m', pattern: /^\d+[kmg]?$/i, units: ['k', 'm', 'g'] },
  },
  link: ({ contexts }) =>
    `https://git-scm.com/docs/${contexts === 'submodule *' ? 'gitmodules' : 'git-config#_variables'}`,
  fold: (name) => name.toLowerCase(),
  namesFor: (key) => [key, '*'],
  scope(keys) {
    const contexts = keys.length === 1 ? contextsOf(keys[0]!).filter((each) => CONTEXTS.has(each)) : [];
    return contexts.length > 0 ? { contexts } : undefined;
  },
  home: ({ contexts }) => (contexts?.includes(' ') ? undefined : contexts),
  // Any tool may have a section, so only these are worth a guess.
  sections: ['user', 'alias', 'credential', 'commit', 'rebase'],
});

// Samba, from `testparm`.
import type { Fact } from '../../../core/programs/index.js';
import { found, type Install, type Survey, wordList } from './install.js';

const TYPES: Record<string, string> = {
  BOOL: 'boolean',
  BOOLREV: 'boolean',
  INTEGER: 'integer',
  OCTAL: 'mode',
  BYTES: 'size',
};
const TRUTH = /^(?:true|false|on|off|0|1)$/i;

export function samba(install: Install): Survey {
  const printed = install.run('testparm', ['-sv', install.write('smb.conf', '[global]\n')]).out;
  const defaults = new Map([...printed.matchAll(/^\t(.+?) = (.+)$/gm)].map(([, name, value]) => [name!, value!]));
  const [local, global] = install.output('testparm', ['--show-all-parameters']).split('[global]');
  const factsIn = (listing: string, contexts: string | undefined): Fact[] =>
    [...listing.matchAll(/^(.+?)=P_(\w+),(.*)$/gm)].map(([, name, kind, rest]) => {
      const words = kind === 'ENUM' ? rest!.split(',', 1)[0]!.split('|') : [];
      const [, inverse, main] = /FLAG_SYNONYM.*\((inverse )?synonym of (.+?)\)/.exec(rest!) ?? [];
      const usual = defaults.get(main ?? name!);
      return {
        name: name!,
        type: TYPES[kind!],
        choices: wordList(words.filter((word) => !TRUTH.test(word))),
        also: wordList(words.filter((word) => TRUTH.test(word))),
        default: inverse
          ? usual === 'Yes'
            ? 'No'
            : 'Yes'
          : /^netbios name$|^\S*\//.test(`${name}`) || /^\/|^.{60}/.test(usual ?? '')
            ? undefined
            : usual,
        contexts,
        synonymOf: inverse ? undefined : main,
        deprecated: rest!.includes('FLAG_DEPRECATED') || undefined,
      };
    });
  const facts = [...factsIn(local!, undefined), ...factsIn(global!, 'global')];
  return { version: `Samba ${found(/Version ([\d.]+)/, install.output('testparm', ['-V']))}`, facts };
}

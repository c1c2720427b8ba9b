// sshd and ssh. The manual gives the names and words to try, and `sshd -T` and `ssh -G` say which they take.
import type { Fact } from '../../../core/programs/index.js';
import { found, type Install, NONSENSE, type Survey, unique, wordList } from './install.js';

/** Spellings and old names that the manual no longer has. Those that the program refuses are dropped. */
const UNLISTED_VALUES = ['true', 'false', 'on', 'off', 'without-password', 'delayed', 'SILENT', 'AUTHPRIV'];
const OLD_NAMES = `
  ServerKeyBits KeyRegenerationInterval RhostsAuthentication RhostsRSAAuthentication RSAAuthentication CheckMail UseLogin
  ReverseMappingCheck VerifyReverseMapping AuthorizedKeysFile2 UsePrivilegeSeparation PAMAuthenticationViaKbdInt Protocol
  FallBackToRsh UseRsh UseRoaming UsePrivilegedPort CompressionLevel Cipher GlobalKnownHostsFile2 UserKnownHostsFile2
  ChallengeResponseAuthentication SkeyAuthentication TisAuthentication DSAAuthentication KeepAlive HostDSAKey IdentityFile2
  PubkeyAcceptedKeyTypes HostbasedAcceptedKeyTypes HostbasedKeyTypes SmartcardDevice ProtocolKeepAlives SetupTimeOut
  PermitBlacklistedKeys UseBlacklistedKeys GSSAPICleanupCreds`;
/** How the programs refuse a word that is not among a setting's choices. */
const NOT_A_CHOICE = /unsupported (?:option|log)|bad permittunnel|invalid fingerprinthash|yes\/no/i;

type Ask = (config: string) => { ok: boolean; out: string; said: string };

/** Each keyword of the manual with its text. */
function entriesIn(manual: string): Map<string, string> {
  const body = manual.slice(manual.search(/^ +(?:AcceptEnv|Host\b)/m), manual.search(/^(?:TIME FORMATS|PATTERNS)/m));
  const indent = found(/^( +)/, body);
  const parts = body.split(new RegExp(`^${indent}(?=[A-Z]\\w+(?:$|  | [A-Z]))`, 'm')).slice(1);
  return new Map(parts.map((part) => [found(/^(\w+)/, part), part]));
}

function valuesOf(name: string, text: string, ask: Ask): Partial<Fact> {
  const takes = (value: string): boolean => ask(`${name} ${value}`).ok;
  const { ok, said } = ask(`${name} ${NONSENSE}`);
  if (ok) return {};
  if (/integer value|port/i.test(said.replace(/unsupported/gi, '')) && takes('7') && !takes('a:7'))
    return /port$/i.test(name) ? { type: 'integer', min: 1, max: 65535 } : { type: 'integer', min: 0 };
  if (/invalid time/.test(said)) return { type: 'time', unit: 'seconds', also: takes('none') ? 'none' : undefined };
  if (!NOT_A_CHOICE.test(said)) return {};
  const words = new Map(['yes', 'no', ...text.match(/[A-Za-z][\w-]*\w/g)!].reverse().map((w) => [w.toLowerCase(), w]));
  const choices = [...words.values()].reverse().filter(takes);
  const listed = choices.map((word) => word.toLowerCase());
  const also = wordList(UNLISTED_VALUES.filter((word) => !listed.includes(word.toLowerCase()) && takes(word)));
  const others = choices.filter((word) => !/^(?:yes|no)$/.test(word));
  const isSwitch = others.length + 2 === choices.length;
  return isSwitch ? { type: 'boolean', choices: wordList(others), also } : { choices: wordList(choices), also };
}

function survey(install: Install, page: string, ask: Ask, contextsOf: (line: string) => string | undefined): Survey {
  const entries = entriesIn(install.manual(page, 5));
  const printed = ask('').out.split('\n');
  const names = unique([...entries.keys(), ...OLD_NAMES.trim().split(/\s+/)]);
  const facts = names.flatMap((name): Fact[] => {
    if (/^(?:Host|Match)$/.test(name)) return [{ name, type: 'block' }];
    const { said } = ask(`${name} yes`);
    if (/Bad configuration option/.test(said)) return [];
    // A build may lack Kerberos, so only what the manual has dropped counts as removed.
    if (/(?:Deprecated|Unsupported) option/.test(said)) return [entries.has(name) ? { name } : { name, removed: '' }];
    const values = valuesOf(name, entries.get(name) ?? name, ask);
    const defaults = printed.filter((line) => line.startsWith(`${name.toLowerCase()} `));
    const usual = defaults.length === 1 ? defaults[0]!.slice(name.length + 1) : undefined;
    const spelled = usual?.replace(/^true$/, 'yes').replace(/^false$/, 'no');
    const isOwn =
      /^(?:User|Hostname)$/.test(name) || (usual?.length ?? 0) > 60 || /\/(?:tmp|nonexistent)/.test(usual ?? '');
    return [
      { name, ...values, default: isOwn ? undefined : spelled, contexts: contextsOf(`${name} ${spelled ?? 'yes'}`) },
    ];
  });
  return { version: `OpenSSH ${found(/OpenSSH_([\d.]+)/, install.run('ssh', ['-V']).said)}`, facts };
}

export function sshd(install: Install): Survey {
  install.output('ssh-keygen', ['-q', '-N', '', '-t', 'ed25519', '-f', 'key']);
  const args = ['-T', '-h', `${install.folder}/key`, '-f'];
  const ask: Ask = (config) =>
    install.run(install.find('sbin/sshd', 'bin/sshd')!, [...args, install.write('config', config)]);
  return survey(install, 'sshd_config', ask, (line) =>
    /not allowed within a Match/.test(ask(`Match User a\n${line}`).said) ? 'global' : undefined,
  );
}

/** With `-G` it prints the settings, and connects to nothing. */
export function ssh(install: Install): Survey {
  const ask: Ask = (config) => install.run('ssh', ['-G', '-F', install.write('config', config), 'host.invalid']);
  return survey(install, 'ssh_config', ask, () => undefined);
}

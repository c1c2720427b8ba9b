// The mount options and file system types that the manuals of mount and of the common file systems name.
import { found, type Install, type Survey, wordList } from './install.js';

const PAGES = [
  ['mount', 8],
  ['ext4', 5],
  ['xfs', 5],
  ['btrfs', 5],
  ['nfs', 5],
  ['tmpfs', 5],
  ['systemd.mount', 5],
] as const;
/** A line that is nothing but options, or a short one with its text beside it. */
const OPTIONS = /^ {7}([a-z_][\w.-]+(?:=\S*)?(?:(?:, | ?[|/] ?| and | or )[a-z_][\w.-]+(?:=\S*)?)*)(?:$| {2}| [A-Z])/gm;

export function fstab(install: Install): Survey {
  const options = PAGES.flatMap(([page, section]) =>
    [...install.manual(page, section).matchAll(OPTIONS)].flatMap(([, line]) =>
      line!.replace(/=\S*?(?=, |$| )/g, '').split(/, | ?[|/] ?| and | or /),
    ),
  );
  const version = found(/(util-linux [\d.]+)/, install.output('mount', ['--version']));
  return {
    version,
    facts: [{ name: 'options', also: wordList(options.filter((word) => !word.endsWith('.')).sort()) }],
  };
}

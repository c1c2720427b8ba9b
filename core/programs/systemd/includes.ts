// Drop-ins, as systemd.unit(5) describes them. The files of the daemons, such as journald.conf, have them too.
import { folderOf, type IncludeRules, systemFolders } from '../include-rules.js';

const foldersLike = (folder: string): string[] => systemFolders(folder, /systemd(?:\/(?:system|user|network))?/);
const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Whose drop-ins count for `a-b@x.service`: its own, then those of `a-b@.service` and `a-.service`. */
function namesFor(name: string): string[] {
  const [, stem = '', instance, type] = /^([^@]*?)(@.*)?\.([^.]+)$/.exec(name) ?? [];
  if (type === undefined || type === 'conf') return [name];
  const prefixes = [...stem.matchAll(/(?<=.)-/g)].map(({ index }) => `${stem.slice(0, index + 1)}.${type}`);
  return [name, ...(instance ? [`${stem}@.${type}`] : []), ...prefixes.reverse()];
}

/** An empty value does not take these back. */
const DEPENDENCIES =
  /^(?:After|Before|Wants|Requires|Requisite|BindsTo|PartOf|Upholds|Conflicts|On(?:Failure|Success)|\w*Propagate\w+|JoinsNamespaceOf|\w+MountsFor)$/;
/** An empty value for one of a family drops them all. */
const FAMILIES = [
  String.raw`Condition\w+`,
  String.raw`Assert\w+`,
  String.raw`Listen\w+`,
  String.raw`On(?:Calendar|\w+Sec)`,
  String.raw`Path\w+|DirectoryNotEmpty`,
];

export const includeRules: IncludeRules = {
  mainFiles(path) {
    const unit = folderOf(path).endsWith('.d') ? folderOf(path).slice(0, -2) : undefined;
    return unit ? foldersLike(folderOf(unit)).map((folder) => `${folder}/${nameOf(unit)}`) : [];
  },
  order(main) {
    const [folders, name] = [foldersLike(folderOf(main)), nameOf(main)];
    const type = /\.(?!conf$)([^.]+)$/.exec(name)?.[1];
    const dropIns = [namesFor(name), type ? [type] : []].flatMap((names) =>
      folders.flatMap((folder) => names.map((each) => `${folder}/${each}.d/*.conf`)),
    );
    return [folders.map((folder) => `${folder}/${name}`), dropIns];
  },
  // Each [Address] or [Route] of a network is one more.
  sectionsMerge: `
    Unit Install Service Socket Timer Path Mount Automount Swap Slice Scope Container Manager Journal Login Resolve Time
    Coredump Sleep Home OOM PStore Upload Remote Match Link Network NetDev DHCP\\w* IPv6AcceptRA Exec Files`,
  resets: (name) =>
    DEPENDENCIES.test(name) ? undefined : (FAMILIES.find((each) => new RegExp(`^(?:${each})$`).test(name)) ?? ''),
};

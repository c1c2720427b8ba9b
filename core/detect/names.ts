// What a file's name and folders say.
import { type Format, FORMATS, formatWithId } from '../formats/index.js';
import { type ListedProgram, PROGRAMS } from '../programs/index.js';
import { isListed } from '../text/index.js';

/** What people and tools append to the name of a sample, a template or a copy. */
const WRAPPER =
  /(?:[._-](?:example|sample|dist|default|defaults|template|tmpl|tpl|j2|jinja2?|erb|ejs|hbs|mustache|gotmpl|in|bak|backup|orig|old|new|save|local|disabled|txt|rpm(?:new|save|orig)|(?:dpkg|ucf)-\w+|pac(?:new|save)|\d[\d_-]*)|~| \(\d+\)| copy)$/;

/** A format that a name points to, and the program if the name is that program's. */
export interface Claim {
  readonly format: Format;
  readonly program?: ListedProgram;
  /** Set where the name ends in the format's own extension, which is doubted only for a certain other format. */
  readonly extension?: string;
}

/** A format that reads a kind of file goes before the plain text that also names it. */
const TEXT_LAST = FORMATS.toSorted((a, b) => Number(a.id === 'text') - Number(b.id === 'text'));

export const baseName = (path: string): string => path.split(/[\\/]/).at(-1)!;

/** What the name points to, the strongest first. None if it says nothing. */
export function claimsOf(path: string): Claim[] {
  const whole = `/${path.slice(-1024).toLowerCase().replaceAll('\\', '/')}`;
  const folders = whole.slice(0, whole.lastIndexOf('/') + 1);
  // Every layer is taken off first: `.env.yaml.example` is YAML, though it starts like a .env file.
  let name = whole.slice(folders.length).slice(-255);
  while (name.search(WRAPPER) > 0) name = name.replace(WRAPPER, '');
  for (;;) {
    const claims = claimsIn(folders, name);
    // An unknown ending, as in `nginx.conf.prod`, may hide a known one.
    const shorter = name.replace(/(?<=\..+)[.-][^.-]*$/, '');
    if (claims.length > 0 || shorter === name || /\.(?:conf|cfg|config)$/.test(name)) return claims;
    name = shorter;
  }
}

function claimsIn(folders: string, name: string): Claim[] {
  const extension = /\.([^.]+)$/.exec(name)?.[1] ?? '';
  const programsBy = (kind: 'paths' | 'names', text: string): Claim[] =>
    PROGRAMS.filter((program) => program[kind]?.test(text)).map((program) => ({
      format: formatWithId(program.format),
      program,
    }));
  const formatsBy = (kind: 'paths' | 'names', text: string): Claim[] =>
    TEXT_LAST.filter((format) => format[kind]?.test(text)).map((format) => ({ format }));
  const byExtension = TEXT_LAST.filter(({ extensions }) => isListed(extension, extensions));
  // A name with the extension in it, as `app.ini.php`, says more than the extension. `env.js` says less.
  const byName = formatsBy('names', name);
  const isWhole = ({ format }: Claim): boolean => !format.names!.test(name.slice(0, -extension.length - 1));
  return [
    ...(byExtension.length > 0 ? [] : formatsBy('paths', folders + name)),
    ...programsBy('paths', folders + name),
    ...programsBy('names', name),
    ...(byExtension.length > 0 ? byName.filter(isWhole) : []),
    ...byExtension.map((format) => ({ format, extension })),
    ...byName,
  ];
}

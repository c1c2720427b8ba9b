// Writes the table of formats in the manual. A format's family is the folder that it lies in.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Each family's link, and the folders of `core/formats/` that hold it. */
const FAMILIES: Record<string, readonly string[]> = {
  '[Data](#data-formats)': ['json', 'yaml', 'toml', 'xml', 'plist'],
  '[Settings by the line](#settings-by-the-line), and [others](formats/lines.md)': ['', 'dotenv'],
  '[Blocks and indented sections](formats/blocks.md)': ['blocks'],
  '[Lists of commands](formats/lines.md)': ['commands'],
  '[Rule tables](formats/lines.md)': ['tables'],
  '[Lists of packages or patterns](formats/lines.md)': ['lists'],
  '[Scripts](formats/lines.md)': ['scripts'],
  '[Literals in code](formats/code.md)': ['code'],
};

function formatsIn(folder: string): { id: string; family: string }[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).flatMap((path) => {
    const text = /(?<!\.test)\.ts$/.test(path) ? readFileSync(join(folder, path), 'utf8') : '';
    const id = /^export const about = \{\s+id: '([^']+)'/m.exec(text)?.[1];
    return id === undefined || id === 'text' ? [] : { id, family: /^[^\\/]*(?=[\\/])/.exec(path)?.[0] ?? '' };
  });
}

/** `root` is the project's folder. */
export function writeFormatsTable(root: string): void {
  const formats = formatsIn(join(root, 'core/formats'));
  const stray = formats.find(({ family }) => !Object.values(FAMILIES).flat().includes(family));
  if (stray) throw new Error(`core/formats/${stray.family} is no family's folder. Name it in ${import.meta.url}.`);
  const rows = Object.entries(FAMILIES).map(([link, folders]) => {
    const ids = formats
      .filter(({ family }) => folders.includes(family))
      .map(({ id }) => id)
      .sort()
      .map((id) => `\`${id}\``);
    return `| ${link} | ${ids.join(', ')} |\n`;
  });
  const file = join(root, 'docs/formats.md');
  const page = readFileSync(file, 'utf8');
  const next = page.replace(/(\| Family .*\r?\n.*\r?\n)(?:\|.*\r?\n)*/, (_, head: string) => head + rows.join(''));
  if (next !== page) writeFileSync(file, next);
}

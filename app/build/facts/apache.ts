// Apache. `apache2 -L` lists the directives of all modules that load, and `-t` says what each takes and where.
// The defaults, and the words to try, are from the table in its manual.
import { readdirSync, readFileSync } from 'node:fs';
import type { Fact } from '../../../core/programs/index.js';
import { found, type Install, NONSENSE, type Survey, wordList } from './install.js';

interface Row {
  readonly isSection: boolean;
  readonly name: string;
  readonly page: string;
  readonly syntax: string;
  readonly usual: string;
  /** Letters: server, virtual host, directory, .htaccess, proxy. */
  readonly places: string;
}

const ROW = /<td><a href="(\w+)\.html#[^>]*>\s*(&lt;)?(\w+)(.*?)<\/a><\/td><td>(.*?)<\/td><td>(\w*)<\/td>/gs;

function rowsOf(install: Install): Map<string, Row> {
  const file = install.find('share/doc/apache2-doc/manual/en/mod/quickreference.html');
  if (!file) throw new Error('The package apache2-doc is needed.');
  const rows = [...readFileSync(file, 'utf8').matchAll(ROW)].map(([, page, bracket, name, syntax, usual, places]) => ({
    ...{ isSection: bracket !== undefined, name: name!, page: page!, places: places! },
    ...{ syntax: syntax!.replace(/\s+/g, ' ').trim(), usual: usual!.trim() },
  }));
  return new Map(rows.map((row) => [(row.isSection ? '<' : '') + row.name.toLowerCase(), row]));
}

/** Lines that load every module that can be. Some need another first, so it goes round until no more load. */
export function modulesOf(install: Install): string {
  const folder = install.find('lib/apache2/modules')!;
  let left = readdirSync(folder).filter((file) => /^mod_(?!mpm_(?:event|worker)|cgid).*\.so$/.test(file));
  let lines = `ServerName localhost\nErrorLog /dev/null\nLoadModule mpm_prefork_module ${folder}/mod_mpm_prefork.so\n`;
  for (let before = Infinity; left.length < before;) {
    before = left.length;
    left = left.filter((file) => {
      const more = `${lines}LoadModule ${file.slice(4, -3)}_module ${folder}/${file}\n`;
      const { ok } = install.run('apache2', ['-t', '-f', install.write('try.conf', more)]);
      if (ok) lines = more;
      return !ok;
    });
  }
  return lines;
}

function valuesOf(row: Row | undefined, complaint: (value: string) => string): Partial<Fact> {
  const refusal = complaint(NONSENSE);
  if (/must be On or Off/.test(refusal)) return { type: 'boolean' };
  const syntax = row?.syntax.replace(/ ?\| ?/g, '|') ?? '';
  if (!/^[\w.-]+(?:\|[\w.-]+)+$/.test(syntax)) return {};
  const choices = syntax.split('|');
  const isClosed = refusal !== '' && choices.every((choice) => complaint(choice) === '');
  const also = isClosed
    ? wordList(['on', 'off', 'none', 'true', 'false', 'yes', 'no', '0', '1'].filter((word) => complaint(word) === ''))
    : undefined;
  if (isClosed && /^on\|off$|^off\|on$/i.test(syntax)) return { type: 'boolean', also };
  return { type: isClosed ? undefined : 'text', choices: syntax, also };
}

export function apache(install: Install): Survey {
  const [rows, modules] = [rowsOf(install), modulesOf(install)];
  const complaint = (lines: string): string => {
    const { ok, said } = install.run('apache2', ['-t', '-f', install.write('try.conf', `${modules}${lines}\n`)]);
    return ok ? '' : said || 'failed';
  };
  const listing = install.output('apache2', ['-L', '-f', install.write('all.conf', modules)]);
  const listed = new Map<string, Fact>();
  for (const [, written, text] of listing.matchAll(/^(<?\w+) \(.*\)\n((?:\t.*\n|[^\t\n(]*\n)+)/gm)) {
    const [id, name] = [written!.toLowerCase(), written!.replace('<', '')];
    const row = rows.get(id);
    if (listed.has(id) || id.startsWith('<')) continue;
    const [outside, inside] = [!/conf only inside/.test(text!), !/conf only outside/.test(text!)];
    const within = (open: string, close: string) => (value: string) => complaint(`${open}${name} ${value}\n${close}`);
    const inHost = within('<VirtualHost *:80>\n', '</VirtualHost>');
    const isGlobal =
      outside && !row?.places.includes('v') && /cannot occur within <VirtualHost/.test(inHost(row?.usual || '1'));
    const contexts = [
      ...(outside ? ['server'] : []),
      ...(outside && !isGlobal ? ['host'] : []),
      ...(inside ? ['directory'] : []),
      ...(/in \.htaccess/.test(text!) ? ['htaccess'] : []),
    ];
    const values = valuesOf(row, outside ? within('', '') : within('<Directory />\n', '</Directory>'));
    listed.set(id, {
      name: row?.name ?? name,
      ...values,
      contexts: contexts.length < 4 ? wordList(contexts) : undefined,
    });
  }
  // The manual also has the directives of modules that this build lacks, or that cannot load together.
  const facts = [...new Set([...listed.keys(), ...rows.keys()])].map((id): Fact => {
    const row = rows.get(id);
    const fact = listed.get(id) ?? { name: row!.name, type: id.startsWith('<') ? 'block' : undefined };
    return { ...fact, default: /^[^\s+&<]+$/.test(row?.usual ?? '') ? row!.usual : undefined, page: row?.page };
  });
  return { version: `Apache ${found(/Apache\/([\d.]+)/, install.output('apache2', ['-v']))}`, facts };
}

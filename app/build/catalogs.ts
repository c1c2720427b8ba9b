// Writes the catalogs of formats and of programs. Each lists the `about` of every file in its folder that exports one,
// with a function that loads that file. So names are in the first bundle, and grammars and data are not.
// What is not needed to tell a format by a file's name goes into a file of its own, for when a name says nothing.
// A program's `settings.ts` is listed apart, so that a bundle which never asks for settings does not carry them.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';

const CATALOG = 'catalog.generated.ts';
const SIGNS = 'signs.generated.ts';
const SIGN_PROPERTIES = ['signs', 'keywords', 'guess', 'lines', 'fileName'];

/** The object literal that a module exports as `about`. */
function aboutIn(file: string, text: string): ts.ObjectLiteralExpression {
  const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  let value = statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => [...declarationList.declarations])
    .find(({ name }) => name.getText() === 'about')?.initializer;
  while (value && (ts.isSatisfiesExpression(value) || ts.isAsExpression(value))) value = value.expression;
  if (!value || !ts.isObjectLiteralExpression(value)) throw new Error(`${file}: "about" must be an object literal.`);
  return value;
}

/** The source of a literal, without its comments and with one blank between the names of a list. */
function sourceOf(node: ts.Node, file: string): string {
  if (ts.isStringLiteralLike(node)) return JSON.stringify(node.text.trim().replace(/\s+/g, ' '));
  if (ts.isPropertyAssignment(node)) return `${node.name.getText()}: ${sourceOf(node.initializer, file)}`;
  if (ts.isObjectLiteralExpression(node))
    return `{ ${node.properties.map((each) => sourceOf(each, file)).join(', ')} }`;
  if (ts.isLiteralExpression(node) || /^(?:true|false)$/.test(node.getText())) return node.getText();
  throw new Error(`${file}: "about" may hold only literals, and "${node.getText()}" is none.`);
}

const table = (name: string, rows: readonly string[]): string =>
  `export const ${name} = {\n${rows.join('')}} as const;\n`;

/** Leaves a file alone that is as it should be. */
function writeTables(file: string, tables: string): void {
  const text = `// Made by \`npm run catalogs\`.\n${tables}`;
  if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileSync(file, text);
}

/** Writes the catalog of one folder. */
export function writeCatalog(folder: string): void {
  const lines = new Map<string, string>();
  const settings: string[] = [];
  const signs: string[] = [];
  const apart = basename(folder) === 'formats' ? SIGN_PROPERTIES : [];
  for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (!path.endsWith('.ts') || path.endsWith('.test.ts')) continue;
    const text = readFileSync(join(folder, path), 'utf8');
    if (!/^export const about\b/m.test(text)) continue;
    const { properties } = aboutIn(path, text);
    const [about, signsOfIt] = [false, true].map((isApart) =>
      properties
        .filter(({ name }) => apart.includes(name?.getText() ?? '') === isApart)
        .map((property) => sourceOf(property, path))
        .join(', '),
    ) as [string, string];
    const id = /\bid: ("[^"]+")/.exec(about)?.[1];
    if (id === undefined || lines.has(id)) throw new Error(`${path}: "about" needs an id that no other file has.`);
    const module = JSON.stringify(`./${path.replaceAll('\\', '/').replace(/\.ts$/, '.js')}`);
    const beside = (name: string): string | undefined =>
      existsSync(join(folder, dirname(path), `${name}.ts`))
        ? `() => import(${module.replace(/[^/]+$/, `${name}.js"`)})`
        : undefined;
    const includes = beside('includes') ? `, loadIncludes: ${beside('includes')}` : '';
    lines.set(id, `  ${id}: { ${about}, load: () => import(${module})${includes} },\n`);
    signs.push(`  ${id}: { ${signsOfIt} },\n`);
    if (beside('settings')) settings.push(`  ${id}: ${beside('settings')},\n`);
  }
  const tables = table('CATALOG', [...lines.values()]) + (settings.length > 0 ? table('SETTINGS', settings) : '');
  writeTables(join(folder, CATALOG), tables);
  if (apart.length > 0) writeTables(join(folder, SIGNS), table('SIGNS', signs));
}

/** `root` is the project's folder. */
export function writeCatalogs(root: string): void {
  for (const folder of ['formats', 'programs']) writeCatalog(join(root, 'core', folder));
}

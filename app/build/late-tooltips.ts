// Only completion, search and underlines use CodeMirror's tooltips and panels, and those load later. But a bundler
// never divides a module, and the whole view is one. This divides it, which keeps 4 kB out of the editor's bundle.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import type { Plugin } from 'vite';

/** The first declaration of the tooltips, and the first after the panels. */
const [FIRST, NEXT] = ['Outside', 'GutterMarker'];

function namesIn(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.map(({ name }) => name.getText());
  return ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement) ? [statement.name!.text] : [];
}

/** The two halves, and a module that exports from them what the whole did. */
function divide(id: string, code: string): Record<'whole' | 'early' | 'late', string> {
  const statements = [...ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true).statements];
  const exported = (statements.pop() as ts.ExportDeclaration).exportClause as ts.NamedExports;
  const [from, to] = [FIRST, NEXT].map((name) => statements.findIndex((each) => namesIn(each).includes(name)));
  if (from! < 0 || to! < from!) throw new Error(`${id} no longer has its tooltips between ${FIRST} and ${NEXT}.`);

  const late = statements.splice(from!, to! - from!);
  const [earlyNames, lateNames] = [statements.flatMap(namesIn), late.flatMap(namesIn)];
  const textOf = (some: readonly ts.Statement[]): string => some.map((each) => each.getFullText()).join('');
  const half = (name: string): string => JSON.stringify(`${id}?${name}`);
  const imports = textOf(statements.filter(ts.isImportDeclaration));
  const whole = exported.elements.map((each) => {
    const isLate = lateNames.includes((each.propertyName ?? each.name).text);
    return `export { ${each.getText()} } from ${half(isLate ? 'late' : 'early')};`;
  });
  return {
    whole: whole.join('\n'),
    early: `${textOf(statements)}\nexport { ${earlyNames} };`,
    late: `${imports}\nimport { ${earlyNames} } from ${half('early')};${textOf(late)}\nexport { ${lateNames} };`,
  };
}

export const lateTooltips: Plugin = {
  name: 'late-tooltips',
  apply: 'build',
  enforce: 'pre',
  load: {
    filter: { id: /@codemirror\/view\/dist\/index\.js(?:\?(?:early|late))?$/ },
    handler(id) {
      const [path, part = 'whole'] = id.split('?') as [string, 'early' | 'late' | undefined];
      return { code: divide(path, readFileSync(path, 'utf8'))[part], moduleSideEffects: false };
    },
  },
};

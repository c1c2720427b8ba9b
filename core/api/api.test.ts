// Whatever a release exports must keep working. `api.txt` records it, so that no change to it goes unseen.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };

const fileOf = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

test('the built declarations are those on record', async () => {
  const entries = Object.entries(manifest.exports).map(([name, { types }]) => [name, fileOf(types)]);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const declarations = new Map();

  /** Records a symbol's declarations, and those of every type of ours that they mention. */
  function record(symbol) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target.declarations ?? []) {
      const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
      const file = statement.parent;
      if (!file || !ts.isSourceFile(file) || !file.fileName.includes('/dist/core/') || declarations.has(statement))
        continue;
      const type = ts.isTypeAliasDeclaration(node) && checker.getTypeAtLocation(node);
      // A set of names is recorded as that, and not as the table that it is taken from.
      if (type && type.isUnion() && type.types.every((each) => each.isStringLiteral())) {
        const names = type.types.map(({ value }) => `'${value}'`).sort();
        declarations.set(statement, `type ${target.name} = ${names.join(' | ')};`);
        continue;
      }
      declarations.set(
        statement,
        printer.printNode(ts.EmitHint.Unspecified, statement, file).replace(/^(export )?(declare )?/, ''),
      );
      const visit = (child) => {
        const mentioned = ts.isIdentifier(child) && checker.getSymbolAtLocation(child);
        if (mentioned) record(mentioned);
        ts.forEachChild(child, visit);
      };
      visit(statement);
    }
  }

  const sections = entries.map(([name, file]) => {
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    const known = declarations.size;
    exported.forEach(record);
    const texts = [...declarations.values()].slice(known).sort();
    return `# confweave${name.slice(1)}\n\nExports: ${exported
      .map((symbol) => symbol.name)
      .sort()
      .join(', ')}\n\n${texts.join('\n')}\n`;
  });
  expect(sections.join('\n')).not.toMatch(/\bany\b/);
  await expect(sections.join('\n')).toMatchFileSnapshot('api.txt');
});

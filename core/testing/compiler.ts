// Runs the TypeScript compiler from a test, with the package's entry points under their public names.
import { join } from 'node:path';
import ts from 'typescript';

export const ROOT = join(import.meta.dirname, '../..');

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  strict: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: true,
  types: [],
  paths: { confweave: [join(ROOT, 'core/index.ts')], 'confweave/*': [join(ROOT, 'core/api/*.ts')] },
};

const libraries = new Map<string, ts.SourceFile | undefined>();

/** The compiler's complaints about `source`, taken as a file at `path` in the project. */
export function typeErrors(path: string, source: string): string[] {
  const name = join(ROOT, path).replaceAll('\\', '/');
  const host = ts.createCompilerHost(OPTIONS);
  const { getSourceFile } = host;
  host.getSourceFile = (file, version) => {
    if (file === name) return ts.createSourceFile(file, source, version);
    if (!libraries.has(file)) libraries.set(file, getSourceFile(file, version));
    return libraries.get(file);
  };
  const program = ts.createProgram([name], OPTIONS, host);
  const file = program.getSourceFile(name)!;
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => {
    const { line } = file.getLineAndCharacterOfPosition(error.start ?? 0);
    return `${path}:${line + 1}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`;
  });
}

/** Runs a module, which may import only the given ones, and gives its exports. */
export async function runModule(source: string, modules: Record<string, unknown>): Promise<object> {
  const compilerOptions = { target: OPTIONS.target, module: ts.ModuleKind.CommonJS };
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  const run = new Function('require', 'exports', `return (async () => {${outputText}\n})()`);
  const exports = {};
  await run((name: string) => modules[name], exports);
  return exports;
}

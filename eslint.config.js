import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import hooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of `core/`, highest first. Each may import only from the rows below. */
const LAYERS = [
  ['api'],
  ['share'],
  ['form'],
  ['schema'],
  ['spec', 'includes', 'merge'],
  ['document'],
  ['detect', 'comments', 'secrets'],
  ['programs'],
  ['formats'],
  ['grammar', 'ambiguity'],
  ['syntax', 'lens'],
  ['tree'],
  ['optics', 'text'],
];
const TESTS = ['**/*.test.ts', '**/testing/**', 'e2e/**'];
const INTERFACE = { regex: '^(react|zustand|@codemirror)|/app/', message: 'core/ knows no DOM, React or CodeMirror.' };
const DOOR = 'A folder of core/ is entered by its index.ts.';
const restricted = (files, ...patterns) => ({
  files,
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

/** The rules for the files that lie `depth` folders inside a folder of core/, and so leave it by that many steps more. */
function layerRule(folder, row, depth) {
  const out = `^(\\.\\./){${depth + 1}}`;
  const above = [...LAYERS.slice(0, row + 1).flat(), 'index\\.js'].join('|');
  return restricted(
    [`core/${folder}/${'*/'.repeat(depth)}*`],
    INTERFACE,
    { regex: `${out}(${above})(/|$)`, message: 'Imports only run downward: see docs/architecture.md.' },
    { regex: `${out}[^/]+/(?!index\\.js$)`, message: DOOR },
  );
}

const importRules = [
  ...LAYERS.flatMap((folders, row) =>
    folders.flatMap((folder) => [0, 1, 2].map((depth) => layerRule(folder, row, depth))),
  ),
  restricted(['core/*'], INTERFACE, { regex: '^\\./[^/]+/(?!index\\.js$)', message: DOOR }),
  restricted(['app/**'], { regex: '/core/(?!([^/]+/)?index\\.js$)', message: DOOR }),
];

export default defineConfig(
  { ignores: ['dist', 'test-results', '**/node_modules', '**/*.generated.ts'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      // Config files hold control characters, and patterns must be able to name them.
      'no-control-regex': 'off',
      // With noUncheckedIndexedAccess, `!` marks an index that is known to be in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  { files: ['app/**'], extends: [hooks.configs.flat.recommended] },
  importRules,
);

// TOML 1.1 is read. What is written is also valid TOML 1.0.
import { type Syntax, templated } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';
import { tomlDisabler } from './disabler.js';
import { parseToml } from './parse.js';
import { reparseToml } from './reparse.js';
import { tomlWriter } from './writer.js';

export const about = {
  id: 'toml',
  label: 'TOML',
  fileName: 'config.toml',
  extensions: 'toml',
  names: /^pipfile$|^(?:cargo|poetry|uv|pdm)\.lock$/,
  lines: /^\s*(?:(?:[\w.-]|"[^"]*"|'[^']*')+\s*=\s*(?:["'[{\d+-]|true|false|inf|nan)|["'[\]{}]|[\d-].*,)/,
  signs: /^\s*\[\[[\w."-]+\]\]/,
  guess: {
    typical: /^\s*\[\[|^\s*\[[\w-]+\.[\w."'-]+\]|^\s*[a-z"][\w."-]*\s*=\s*["'[{]|^\s*[\w.-]+ += +["[{]/,
    commented: /^ ?[a-z_]+ = ["[]/,
  },
} as const satisfies FormatAbout;

export const syntax = (): Syntax =>
  templated({
    slow: true,
    lacksNull: true,
    leaves: 'typed',
    repeats: 'parts',
    comments: { line: ['#'] },
    parse: parseToml,
    reparse: reparseToml,
    writer: tomlWriter,
    disabler: tomlDisabler,
  });

// Gradle's build scripts in Groovy (https://groovy-lang.org/syntax.html).
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';
import { GRADLE } from '../literals/gradle.js';
import { literals } from '../literals/literals.js';
import type { Quote } from '../literals/strings.js';

export const about = {
  id: 'gradle',
  label: 'Gradle',
  fileName: 'build.gradle',
  extensions: 'gradle groovy',
  opening: /^(?:plugins \{\s*id ['"]|apply plugin:)/,
  mayOpenWith: /^/,
} as const satisfies FormatAbout;

const SINGLE: Quote = { open: "'", close: "'", escapes: 'all' };
const DOUBLE: Quote = { open: '"', close: '"', escapes: 'all', interpolates: /\$/, nests: '${' };

export const syntax = (): Syntax =>
  literals({
    ...GRADLE,
    label: 'Groovy',
    operand: /\/(?!\*)(?:[^/\\\r\n]|\\.){1,2000}\//y,
    quotes: [
      { ...SINGLE, open: "'''", close: "'''", lines: 'usual' },
      { ...DOUBLE, open: '"""', close: '"""', lines: 'usual' },
      SINGLE,
      DOUBLE,
    ],
    usual: SINGLE,
    octal: true,
    collections: { '[': 'either' },
    list: ['[', ']'],
    map: ['[', ']'],
    emptyMap: '[:]',
    pairs: { ':': 'name' },
    pair: ': ',
  });

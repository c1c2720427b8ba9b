// Gradle's build scripts in Kotlin (https://kotlinlang.org/docs/strings.html).
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';
import { GRADLE } from '../literals/gradle.js';
import { literals } from '../literals/literals.js';
import type { Quote } from '../literals/strings.js';

export const about = {
  id: 'gradle-kotlin',
  label: 'Gradle (Kotlin)',
  fileName: 'build.gradle.kts',
  extensions: 'kts',
  mayOpenWith: /^/,
} as const satisfies FormatAbout;

const DOUBLE: Quote = {
  open: '"',
  close: '"',
  escapes: 'all',
  interpolates: /\$(?=[A-Za-z_{`]|[^\0-\x7f])/,
  nests: '${',
};

export const syntax = (): Syntax =>
  literals({
    ...GRADLE,
    label: 'Kotlin',
    quotes: [
      { ...DOUBLE, open: '"""', close: '"""', closes: /"{3,}/, escapes: 'none', lines: 'usual', holds: /^[^$"]*$/ },
      DOUBLE,
      { open: "'", close: "'", escapes: 'all', opaque: true },
    ],
    usual: DOUBLE,
    collections: { 'listOf(': 'list', 'mutableListOf(': 'list', 'setOf(': 'list', 'arrayOf(': 'list', 'mapOf(': 'map' },
    list: ['listOf(', ')'],
    map: ['mapOf(', ')'],
    pairs: { to: 'value', '=': 'name' },
    pair: ' to ',
  });

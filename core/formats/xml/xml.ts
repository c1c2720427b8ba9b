// XML 1.0. Names keep their namespace prefix as it is written, and `xmlns` is an attribute like any other.
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';
import { xmlDisabler } from './disabler.js';
import { TEXT_KEY } from './names.js';
import { parseDocument, reparseElement } from './parse.js';
import { reviewPrefixes } from './prefixes.js';
import { xmlWriter } from './writer.js';

export const about = {
  id: 'xml',
  label: 'XML',
  fileName: 'config.xml',
  extensions: 'xml xsd xslt? svg plist [a-z]+proj props targets nuspec resx xaml wxs pom iml entitlements',
  names: /^(?:web|app|nuget)\.config$/,
  // A tag alone on its line, with words on the next, is more likely a section of a line format.
  opening:
    /^<(?:\?xml|!--|!DOCTYPE (?!html|HTML)|[\p{L}_][^\s<>]*(?:\s*\/>|\s*>(?![ \t]*\n\s*[^\s<])|\s+[\w:.-]+\s*=))/u,
  mayOpenWith: /^</,
} as const satisfies FormatAbout;

export const syntax = (): Syntax => ({
  slow: true,
  leaves: 'text',
  repeats: 'list',
  textKey: TEXT_KEY,
  comments: { line: [], block: ['<!--', '-->'] },
  parse: parseDocument,
  reparse: reparseElement,
  review: reviewPrefixes,
  writer: xmlWriter,
  disabler: xmlDisabler,
});

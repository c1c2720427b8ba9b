// Apple's property lists in XML (plist(5)). The value is what `<plist>` holds, which is nearly always a dictionary.
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';
import { plistDisabler } from './disabler.js';
import { parsePlist, reparsePlist } from './parse.js';
import { plistWriter } from './writer.js';

export const about = {
  id: 'plist',
  label: 'Property list',
  fileName: 'Info.plist',
  refines: { format: 'xml', signs: /^\s*(?:<[?!][^>]*>\s*)*<plist[\s>]/ },
} as const satisfies FormatAbout;

export const syntax = (): Syntax => ({
  leaves: 'typed',
  repeats: 'last',
  lacksNull: true,
  comments: { line: [], block: ['<!--', '-->'] },
  parse: parsePlist,
  reparse: reparsePlist,
  writer: plistWriter,
  disabler: plistDisabler,
  duplicates: { wins: 'last' },
});

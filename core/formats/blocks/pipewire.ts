// SPA-JSON, which PipeWire and WirePlumber read: JSON in which quotes, commas and the outer braces may be left out.
import {
  braces,
  either,
  escapedQuotes,
  NUMBER_OR_BOOLEAN,
  patternsOf,
  quotableName,
  scalarOf,
} from '../../grammar/index.js';
import { separator } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'pipewire',
  label: 'PipeWire',
  fileName: 'pipewire.conf',
  names: /^(?:pipewire(?:-\w+)?|wireplumber)\.conf$/,
  paths: /\/(?:pipewire|wireplumber)\/.*\.conf$/,
  mayOpenWith: /^\{/,
  signs: /^(?:context|stream|pulse|jack|monitor|wireplumber)\.[a-z.-]+ *= *[{[]/,
} as const satisfies FormatAbout;

const quotings = [escapedQuotes('"', { letters: 'nrtbfu', lines: true })];
const WORD = new RegExp(either(...patternsOf(quotings), String.raw`[^\s#"=:,{}[\]][^\s#"=:,{}[\]]*`));
const ending = { by: 'blank', marks: ',' } as const;

export const syntax = (): Syntax =>
  braces({
    comments: { line: ['#'] },
    name: quotableName(WORD, quotings, /^[\w.*-]+$/),
    separator: separator(/[ \t]*[=:](?:\s*(?=[{[])|[ \t]*)|[ \t]+/, ' = ', '"="'),
    value: scalarOf(WORD, { quotings, bare: NUMBER_OR_BOOLEAN, staysBare: /^[\w./*-]+$/ }),
    ending,
    map: { brackets: '{}' },
    lists: [{ brackets: '[]', ending }],
    wrapped: true,
    setOnce: true,
  });

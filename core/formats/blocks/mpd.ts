// mpd.conf(5). Every value is one string in quotes.
import { directiveBlocks, escapedQuotes, scalarOf } from '../../grammar/index.js';
import { label } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'mpd',
  label: 'MPD',
  fileName: 'mpd.conf',
  names: /^\.?mpd\.?conf$/,
  signs: /^(?:(?:music|playlist)_directory\s+"|audio_output \{)/,
} as const satisfies FormatAbout;

const quotings = [escapedQuotes('"')];

export const syntax = (): Syntax =>
  directiveBlocks({
    name: label(/[A-Za-z]\w*/),
    value: scalarOf(new RegExp(quotings[0]!.pattern), { quotings }),
    flags: false,
    names: /^[a-z][a-z\d_]*$/,
    includes: 'include include_optional',
    indent: '\t',
  });

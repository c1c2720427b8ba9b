// Varnish's vcl(7). Backends, probes and access lists are settings. Subroutines are kept as code.
import {
  braces,
  type CommentStyle,
  endingOf,
  headerOf,
  keywordWith,
  patternsOf,
  phraseOf,
  rawQuotes,
  scalarOf,
} from '../../grammar/index.js';
import { choice, code, label, separator, sequence, skip } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import { isListed } from '../../text/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'vcl',
  label: 'Varnish VCL',
  fileName: 'default.vcl',
  extensions: 'vcl',
  signs: /^(?:vcl 4\.\d;|sub vcl_\w+)/,
} as const satisfies FormatAbout;

const comments: CommentStyle = { line: ['#', '//'], block: true };
const quotings = [rawQuotes('"')];
const strings = [String.raw`\{"[^]*?"\}`, '"""[^]*?"""', ...patternsOf(quotings)];
const phrase = { comments, strings, stops: '";{}', continues: 'indent', brackets: '()' } as const;

const value = scalarOf(phraseOf(phrase), {
  quotings,
  bare: (text, { label = '' }) =>
    /^!?"/.test(text) || (label !== '' && !isListed(label, String.raw`\.(?:host\w*|port|path|url|request) include`)),
});
const subroutine = sequence(
  skip(/[ \t]*(?=sub\s|C\{)/),
  phraseOf({ ...phrase, stops: '"', brackets: '{}' }),
  endingOf({ by: 'blank' }, comments),
);
const ending = { by: 'semicolon' } as const;

export const syntax = (): Syntax =>
  braces({
    comments,
    name: label(/\.\w+/),
    separator: separator(/[ \t]*=\s*/, ' = ', '"="'),
    value,
    ending,
    header: choice(
      sequence(label(/\.probe/), skip(/[ \t]*=/, ' =')),
      headerOf(/(?:backend|probe|director|table)(?:[ \t]+[\w-]+)+/, { quotings }),
    ),
    lists: [
      {
        brackets: '{}',
        after: sequence(headerOf(/acl(?:[ \t]+[\w+-]+)+/, { quotings }), separator(/\s*/, ' ')),
        ending,
      },
    ],
    others: [keywordWith('vcl import include backend', value)],
    otherLines: [code(subroutine)],
    includes: 'include',
  });

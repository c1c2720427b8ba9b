// HCL's native syntax, as Terraform, Packer, Nomad and Vault read it. Literals, tuples and objects are values. Any other
// expression is shown as it is written.
import {
  braces,
  type CommentStyle,
  either,
  headerOf,
  JSON_LITERALS,
  phraseOf,
  quotableName,
  quoted,
  type Quoting,
  scalarOf,
  spaceIn,
} from '../../grammar/index.js';
import { separator, skip } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import { isListed } from '../../text/index.js';
import type { FormatAbout } from '../about.js';
import { templateExtent, templateHeredoc, templateQuotes } from './hcl-strings.js';

export const about = {
  id: 'hcl',
  label: 'HCL',
  fileName: 'main.tf',
  extensions: 'tf tfvars hcl nomad tofu tfbackend',
  names: /^\.?terraformrc$/,
  signs:
    /^(?:(?:resource|data|source) "[\w-]+" "[\w-]+"|(?:variable|provider|module|output|job|listener|storage|path) "[^"]+"|terraform) \{/,
} as const satisfies FormatAbout;

const comments: CommentStyle = { line: ['#', '//'], block: true };
const NAME = String.raw`[A-Za-z_\xaa-\uffff][\w\xaa-\uffff-]*`;
const IDENTIFIER = new RegExp(`^${NAME}$`);
const LABEL = either(quoted('"'), NAME);
const NO_LOOP = String.raw`(?!${spaceIn(comments)}for\s)`;

const expression = phraseOf({
  comments,
  strings: [templateHeredoc.pattern, '[=!<>]=', '<(?!<)', '[!>]'],
  stops: '",<>!=',
  brackets: '()[]{}',
  template: templateExtent,
});
const value = scalarOf(expression, {
  quotings: [templateQuotes, templateHeredoc],
  literals: { ...JSON_LITERALS, number: /^-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/ },
  isCode: () => true,
});

/** Only the first version of HCL lets an attribute's name have quotes, so they are kept but never added. */
const keptQuotes: Quoting = {
  ...templateQuotes,
  write: (name, at) => at.old !== undefined && templateQuotes.write(name, at),
};

const HOLDS_ONLY_VALUES = /^(?:locals|required_providers|(?:module|output|variable) .*)$/;
const USUAL_OBJECTS = 'tags tags_all labels annotations variables triggers keepers data vars inputs for_each';

/** Only a schema can tell a block from an object, so a new map follows the file, and else the usual names. */
function isBlock(key: string, parent: string | undefined, text: string): boolean {
  if (key.includes(' ')) return true;
  const mark = IDENTIFIER.test(key)
    ? new RegExp(String.raw`^[ \t]*${key}[ \t]*(=?)[ \t]*\{`, 'm').exec(text)?.[1]
    : '=';
  if (/^(?:terraform|locals|validation|precondition)$/.test(key)) return true;
  if (HOLDS_ONLY_VALUES.test(parent ?? '')) return false;
  if (mark !== undefined) return mark === '';
  return !isListed(key, USUAL_OBJECTS) && (parent !== undefined || /^\w[^=\r\n]*\{/m.test(text));
}

export const syntax = (): Syntax =>
  braces({
    comments,
    leaves: 'typed',
    name: quotableName(new RegExp(LABEL), [keptQuotes], IDENTIFIER),
    separator: separator(/[ \t]*=(?!=)[ \t]*/, ' = ', '"="'),
    value,
    ending: { by: 'line' },
    header: headerOf(new RegExp(String.raw`${NAME}(?:[ \t]*${quoted('"')}|[ \t]+${NAME})*`), {
      quotings: [templateQuotes],
      quotesAfter: (before) => before !== '',
    }),
    // The first version, which Vault reads, lets the brace stand on the next line.
    opener: skip(/\s*\{/, ' {', { role: 'comment' }),
    map: {
      brackets: '{}',
      only: NO_LOOP,
      name: quotableName(
        new RegExp(either(templateQuotes.pattern, String.raw`\([^()\r\n]*\)|[\w.-]+`)),
        [templateQuotes],
        /^(?!for$)[A-Za-z_][\w-]*$/,
      ),
      separator: separator(/[ \t]*[=:][ \t]*/, ' = ', '"="'),
      ending: { by: 'line', marks: ',' },
    },
    lists: [{ brackets: '[]', only: NO_LOOP, ending: { by: 'comma' } }],
    isBlock,
    setOnce: true,
    indent: '  ',
  });

// AppArmor profiles (apparmor.d(5)). A profile is a section. A rule's key is its path or its kind, with any qualifiers,
// and its value the rest, as written. `#include` is no comment.
import {
  codeLines,
  endOfLine,
  EOL,
  foldedWords,
  gap,
  script,
  series,
  setting,
  wordsLabel,
  noteIncludes,
} from '../../grammar/index.js';
import { indent, label, sequence, separator, skip, token } from '../../lens/index.js';
import type { Disabler, Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'apparmor',
  label: 'AppArmor',
  fileName: 'usr.bin.app',
  names: /^usr\.(?:s?bin|lib\w*)\.|^s?bin\.[\w-]+$/,
  paths: /\/apparmor\.d\/(?!abi\/)/,
  lines: /[,{}>]\s*(?:#.*)?$|^\s*@\{|^\s+\S/,
  signs: /^\s*(?:owner )?[/@]\S+\s+[rwmklaixpuPUC]+,$/,
  punctuated: true,
} as const satisfies FormatAbout;

const inlineComments = { markers: '#', where: 'after-blank' } as const;
const end = endOfLine(inlineComments);

const braces = (depth: number): string => (depth === 0 ? '(?!)' : String.raw`\{(?:[^\s{}]|${braces(depth - 1)})*\}`);
/** A comma ends a rule, except inside quotes or brackets, or inside a path. */
const WORD = String.raw`(?!#)(?:[^ \t\r\n,"({}]+|,(?=[^\s#])|"[^"\r\n]*"|\([^()]*\)|${braces(4)})+`;
const QUALIFIERS = String.raw`(?:(?:audit|allow|deny|owner|file)[ \t]+)*`;

const comma = sequence(skip(/[ \t]*,/, ',', { expected: '","' }), end);
const subject = wordsLabel(
  new RegExp(String.raw`${QUALIFIERS}(?:(?=["/@])${WORD}|(?!include\b)[a-z_]+(?![^\s,]))`),
  'a path or a kind of rule',
);
const rest = foldedWords(WORD, 'permissions', String.raw`[ \t]*${EOL}[ \t]+(?=[a-z]+=|\()`);
const include = sequence(
  indent,
  wordsLabel(/#?include(?:[ \t]+if[ \t]+exists)?/),
  gap(),
  token(/<[^>\r\n]+>|"[^"\r\n]+"|\/\S+/, undefined, 'a file such as <abstractions/base>'),
  end,
);
const variable = label(/@\{\w+\}(?:[ \t]*\+=)?/);

const profiles = (): Syntax =>
  script(
    [
      include,
      sequence(
        indent,
        variable,
        separator(/(?<==)[ \t]*|[ \t]*=[ \t]*/, ' = '),
        token(new RegExp(series(String.raw`[^\s#]+`))),
        end,
      ),
      setting(subject, separator(new RegExp(String.raw`[ \t]*${EOL}[ \t]+(?=[a-z]+=|\()|[ \t]+`), ' '), rest, comma),
    ],
    {
      inlineComments,
      enclosures: [
        {
          header: new RegExp(String.raw`(?=profile\b|hat\b|["/^@])${series(WORD)}`),
          opener: skip(/[ \t]*\{/, ' {'),
          close: /\}/,
          closer: '}',
        },
      ],
      review: noteIncludes('#?include.*'),
      code: codeLines(/(?![\s}])(?:[^\r\n(]|\([^()]*\))+/),
      usual:
        /^(?:(?:audit|deny|owner) +)*(?:[/@]\S+ +[a-zA-Z]{1,6}|capability +\w+|network\b[a-z\d ]*),$|^include (?:if exists )?</,
    },
  );

/** `#include` is live, so an `include` is commented out with a blank after the marker. */
export function syntax(): Syntax {
  const plain = profiles();
  const disable: Disabler['disable'] = (source, slot) =>
    plain
      .disabler!.disable(source, slot)
      .map((change) => (source.text.startsWith('include', change.from) ? { ...change, insert: '# ' } : change));
  return { ...plain, disabler: { ...plain.disabler!, disable } };
}

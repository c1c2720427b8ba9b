// pip's requirements and constraints files. A package's value is what follows its name, and a version alone stands for
// `==`. An option such as `-r` is an entry too. An address or a path in place of a name is kept as code.
import {
  BACKSLASH_BREAK,
  codeLines,
  endOfLine,
  escapedWord,
  foldedWords,
  folding,
  script,
  setting,
  textCodec,
  noteIncludes,
} from '../../grammar/index.js';
import { indent, label, separator, sequence, skip, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import { cannotHold } from '../../tree/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'requirements',
  label: 'pip requirements',
  fileName: 'requirements.txt',
  names: /^(?:[\w-]+[_-])?(?:requirements|constraints)(?:[._-][\w-]+)?$/,
  paths: /\/requirements\/[^/.]+$/,
  lines: /^\s*(?:[\w.-]+(?:\[.*\])?\s*(?:[=<>~!]=|[<>;@#]|$)|-|\.|\S+:\/\/)/,
  signs: /^[\w.-]+(?:\[.*\])?[=>~]=\d/,
} as const satisfies FormatAbout;

const inlineComments = { markers: '#', where: 'after-blank' } as const;
const end = endOfLine(inlineComments);
const WORD = `(?!#)${escapedWord()}`;
const lines = folding(BACKSLASH_BREAK);

const pinned = textCodec(
  (text) => lines.decode(text)!.replace(/^==[ \t]*(?=\d)/, ''),
  (value, context) => {
    if (/^==[ \t]*\d/.test(value)) cannotHold('A version alone is written with "==". Leave those signs out.');
    const operator = /^\d/.test(value) ? (/^==[ \t]*/.exec(context.old)?.[0] ?? '==') : '';
    return [lines.encode(operator + value, context)].flat();
  },
);

const START = String.raw`(?=(?:[<>]=?|===?|[~!]=)[ \t]*[\dv]|[(;@]|--)`;
const specifier = token(
  new RegExp(String.raw`(?:${START}${WORD}(?:(?:${BACKSLASH_BREAK}|[ \t]+)${WORD})*)?`),
  pinned,
  'a version, or a condition such as >=1.2',
);
const name = label(/[A-Za-z\d][\w.-]*(?:[ \t]*\[[\w., -]*\])?/, undefined, 'a package');
const beforeSpecifier = skip(new RegExp(String.raw`(?:(?:${BACKSLASH_BREAK}|[ \t]+)(?![\s#]|$))?`));

export const syntax = (): Syntax =>
  script(
    [
      sequence(indent, name, beforeSpecifier, specifier, end),
      setting(label(/--[a-z-]+|-[a-z]/), separator(/[ \t]+|=/, ' '), foldedWords(WORD, 'a value'), end),
    ],
    {
      inlineComments,
      ignoreCase: (name) => name.toLowerCase().replace(/(?<=\w)[_.]/g, '-'),
      code: codeLines(new RegExp(String.raw`(?=[^\s/\\]*[/\\]|\.|\$\{|-[a-z]\S)(?:[^\r\n\\]+|\\(?:\r\n?|\n)?)+`)),
      review: noteIncludes('-[rc] --requirement --constraint'),
      usual: /^(?:[\w.-]+(?:\[.*\])? ?(?:[=<>~!]=|[<>]) ?\d|-[erc] \S+$|--[a-z-]*index-url\b)/,
    },
  );

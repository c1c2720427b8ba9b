// The family of formats that are code. docs/formats/code.md says what counts as a setting. Nothing is ever run.
import { type Syntax, templated } from '../../syntax/index.js';
import { codeDisabler } from './disabler.js';
import type { Language } from './language.js';
import { parseCode, reparseCode } from './parse.js';
import { codeWriter } from './writer.js';

export const literals = (language: Language): Syntax =>
  templated({
    leaves: 'typed',
    repeats: 'parts',
    twins: true,
    oneCollection: language.list === language.map,
    comments: language.comments,
    parse: (text) => parseCode(text, language),
    reparse: (text, parent, damage) => reparseCode(text, parent, damage, language),
    writer: codeWriter(language),
    disabler: codeDisabler(language),
  });

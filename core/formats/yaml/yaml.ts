// YAML 1.2 (https://yaml.org/spec/1.2.2/) with the merge keys of 1.1. What is written reads alike in both versions.
import { type Syntax, templated } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';
import { yamlDisabler } from './disabler.js';
import { reviewPastedYaml } from './mistakes.js';
import { parseYaml } from './parse.js';
import { reparseYaml } from './reparse.js';
import { dropTag, nodePropertyOf } from './replace.js';
import { yamlWriter } from './writer.js';

export const about = {
  id: 'yaml',
  label: 'YAML',
  fileName: 'config.yaml',
  extensions: 'ya?ml cff sls',
  names: /^\.(?:clang-format|clang-tidy|clangd|yamllint|condarc|gemrc)$|^kubeconfig$/,
  paths: /\/\.kube\/config$|\/(?:group|host)_vars\/[^/.]+$/,
  mayOpenWith: /^[{[]/,
  lines:
    /^\s*(?:-(?:\s|$)|---|\.\.\.|%YAML|(?:"[^"]*"|'[^']*'|[^\s="'][^=]*?):(?:\s|$))(?!.*;$)|^\s+[^\s=]+(?!.*[=;{])|^[\]}]/,
  signs: /^(?:---|%YAML)(?:\s|$)|^\s*- [\w.-]+:(?:\s|$)/,
  guess: { typical: /^\s*(?:- |[a-z"'][\w"'./-]*:(?:\s|$))|^ +\w+:(?:\s|$)/, never: /^\[.+\]$/, forgiving: true },
} as const satisfies FormatAbout;

export const syntax = (): Syntax =>
  templated(
    {
      slow: true,
      leaves: 'typed',
      repeats: 'last',
      comments: { line: ['#'] },
      parse: (text) => parseYaml(text),
      reparse: reparseYaml,
      writer: yamlWriter,
      tags: { find: (text, place) => nodePropertyOf(text, place, '!'), remove: dropTag },
      disabler: yamlDisabler,
      duplicates: { wins: 'last' },
      review: reviewPastedYaml,
    },
    { indents: true },
  );

// nginx, from the reference that its makers publish as a package. Its descriptions are not used.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Directive } from '@nginx/reference-lib';
import type { Fact } from '../../../core/programs/index.js';
import { type Survey, wordList } from './install.js';

const require = createRequire(import.meta.url);
const TYPES: Record<string, string> = { size: 'size', time: 'time', timeout: 'time', number: 'integer' };

/** A syntax is Markdown: `` `word` `` is written as it is, and ``*`word`*`` stands for a value. */
function valuesOf({ syntax, isBlock }: Directive): Partial<Fact> {
  if (isBlock) return { type: 'block' };
  if (syntax.length === 1 && /^(?:\[`[\w.]+`\]\s*){2,}$/.test(syntax[0]!))
    return { choices: wordList(syntax[0]!.match(/[\w.]+/g)!), several: true };
  const forms = syntax.flatMap((each) => each.split(/\s+\|\s+(?![^[]*\])/)).map((form) => form.trim());
  const words = forms.flatMap((form) => /^`([^`]+)`$/.exec(form)?.[1] ?? []);
  const rest = forms.filter((form) => !/^`[^`]+`$/.test(form));
  if (rest.length === 0 && words.includes('on') && words.includes('off'))
    return { type: 'boolean', choices: wordList(words.filter((word) => word !== 'on' && word !== 'off')) };
  const type = rest.length === 1 ? TYPES[/^\*`(\w+)`\*$/.exec(rest[0]!)?.[1] ?? ''] : undefined;
  const unit = { size: 'bytes', time: 'seconds' }[type ?? ''];
  return { type: type ?? (rest.length > 0 && words.length > 0 ? 'text' : undefined), choices: wordList(words), unit };
}

/** A `server` or an `upstream` is another context in each of `http`, `stream` and `mail`. */
function contextsOf({ contexts, module }: Directive): string | undefined {
  const family = /^ngx_(stream|mail)_/.exec(module)?.[1];
  const own = (context: string): string[] => {
    if (context === 'if') return ['if in server', 'if in location'];
    return [family && /^(?:server|upstream)$/.test(context) ? `${context} in ${family}` : context];
  };
  return wordList(contexts.filter(Boolean).flatMap(own));
}

export function nginx(): Survey {
  const { Format, getDirectives } = require('@nginx/reference-lib') as typeof import('@nginx/reference-lib');
  const { version } = JSON.parse(readFileSync(require.resolve('@nginx/reference-lib/package.json'), 'utf8'));
  const facts = getDirectives(Format.Markdown).map((directive) => ({
    name: directive.name,
    ...valuesOf(directive),
    default: /^[^|\n]{1,60}$/.test(directive.default) && !directive.isBlock ? directive.default : undefined,
    contexts: contextsOf(directive),
    page: directive.module.replace(/^ngx_|_module$/g, '').replace('Core functionality', 'core'),
  }));
  return { version: `@nginx/reference-lib ${version}`, facts };
}

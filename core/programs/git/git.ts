// Git: git-config(1).
import { needsSection } from '../common-cautions.js';
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'git',
  label: 'Git',
  format: 'gitconfig',
  assumed: 'always',
  names: /(?:^|\.)git(?:config|modules)(?:[._-]\w+)?$|^\.lfsconfig$/,
  paths: /\/[^/]*\.git\/(?:modules\/.+\/)?config$|\/git\/config$/,
  signs:
    /^\s*\[(?:(?:remote|branch|submodule|url|includeIf|credential|diff|merge|filter|color) "|(?:push|pull|rebase)\])|^(?:\t| {2,})(?:email|editor|pager) = /,
  keywords: 'repositoryformatversion filemode autocrlf excludesfile signingkey defaultBranch',
} as const satisfies ProgramAbout;

export const data: ProgramData<'gitconfig'> = {
  duplicates: {
    wins: 'last',
    scope: 'same-name',
    addUp: `
      fetch push url pushurl (?:push)?insteadOf path helper directory extraHeader merge hideRefs pushOption gitProxy
      ignoreRevsFile excludeDecoration displayRef rewriteRef repo to cc bcc headers branches tags active`,
  },
  includes: 'include includeIf',
  cautions: [needsSection('Git cannot use it.')],
};

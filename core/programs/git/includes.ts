// "Includes" in git-config(1).
import { type IncludeRules, nearby } from '../include-rules.js';

export const includeRules: IncludeRules = {
  directives: [
    { names: 'path', within: 'include', fromTop: true },
    { names: 'path', within: 'includeIf', fromTop: true, conditional: true },
  ],
  relativeTo: 'includer',
  mainFiles: nearby('.gitconfig', 'config', 'gitconfig'),
  sectionsMerge: true,
};

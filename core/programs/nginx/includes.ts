// The "include" directive. What it reads becomes part of the block that it stands in.
import { type IncludeRules, nearby } from '../include-rules.js';

export const includeRules: IncludeRules = {
  directives: [{ names: 'include', wildcards: true }],
  relativeTo: 'main',
  mainFiles: nearby('nginx.conf'),
};

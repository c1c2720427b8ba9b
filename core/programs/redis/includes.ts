// The "include" of redis.conf. A relative path starts from where Redis was started, taken to be the main file's folder.
import { type IncludeRules, nearby } from '../include-rules.js';

export const includeRules: IncludeRules = {
  directives: [{ names: 'include', wildcards: true }],
  relativeTo: 'main',
  mainFiles: nearby('redis.conf', 'valkey.conf'),
  canonical: (name) => name.replace(/slave/i, 'replica'),
};

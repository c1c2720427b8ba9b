// Docker Compose, by the Compose Specification.
import { escaping } from '../escaping.js';
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'compose',
  label: 'Compose',
  format: 'yaml',
  names: /^(?:docker-|podman-)?compose(?:[._-].*)?\.ya?ml$/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'yaml'> = {
  expansion: escaping({
    mark: '$',
    escape: '$$',
    token: /\$(?:\$|\{[^}]*\}?|\w*)/g,
    special: /^\$[{A-Za-z_]/,
    // Variables have capital names, and seldom start inside a word. Passwords and hashes do neither.
    isStray: (token, before) =>
      token.startsWith('${')
        ? !token.endsWith('}')
        : /[a-z](?<!_proxy)\d*$|[A-Z]\d*[a-z]/.test(token) || /[^\W_v]$/.test(before),
    explain: (token) => `Compose puts the value of a variable in place of ${token}.`,
  }),
  cautions: [
    {
      code: 'ignored',
      check: ({ node, value }) =>
        node.traits.tag === '!reset' && (value !== '' || node.children.length > 0)
          ? { message: 'Compose drops a value that has the tag !reset. Remove the tag to use it.' }
          : undefined,
    },
  ],
};

// The tools that accept comments in JSON: TypeScript, ESLint, .NET, VS Code and Sublime Text.
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'jsonc',
  label: 'This tool',
  format: 'json',
  names:
    /\.(?:jsonc|code-workspace|code-snippets|sublime-[\w-]+)$|^\.?(?:[tj]sconfig|devcontainer|eslintrc|appsettings|settings|launch|tasks|extensions|keybindings)\b.*\.json$/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'json'> = {
  dialect: { allowsComments: true },
};

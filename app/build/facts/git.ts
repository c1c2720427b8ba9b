// Git. `git help -c` has the names, and nothing of their values. A context is a section; `remote *` is any of its subsections.
import type { Fact } from '../../../core/programs/index.js';
import { found, type Install, type Survey } from './install.js';

export function git(install: Install): Survey {
  const facts = new Map<string, Fact>();
  for (const [, section, subsection, name] of install
    .output('git', ['help', '-c'])
    .matchAll(/^(\w+)\.(?:(\S+)\.)?([^.\s]+)$/gm)) {
    const any = (part: string): string => (/[<*]/.test(part) ? '*' : part);
    const contexts = section!.toLowerCase() + (subsection ? ` ${any(subsection)}` : '');
    facts.set(`${contexts} ${any(name!)}`, { name: any(name!), contexts });
  }
  return {
    version: `Git ${found(/version ([\d.]+)/, install.output('git', ['--version']))}`,
    facts: [...facts.values()],
  };
}

// PHP, from `ini_get_all()` with every extension that is installed. How it shows or refuses a value tells the type.
import { existsSync, readdirSync } from 'node:fs';
import type { Fact } from '../../../core/programs/index.js';
import { type Install, NONSENSE, type Survey } from './install.js';

/** Other extensions need these first. */
const FIRST = ['mysqlnd.so', 'pdo.so', 'xml.so', 'dom.so'];
/** The command line has defaults of its own for these. */
const OF_THE_COMMAND =
  /^(?:html_errors|register_argc_argv|implicit_flush|output_buffering|max_(?:execution|input)_time|display_errors)$/;

export function php(install: Install): Survey {
  const folder = install.output('php', ['-n', '-r', 'echo ini_get("extension_dir");']);
  const files = existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith('.so')) : [];
  const loads = files
    .sort((a, b) => Number(FIRST.includes(b)) - Number(FIRST.includes(a)))
    .flatMap((file) => ['-d', `${file === 'opcache.so' ? 'zend_' : ''}extension=${file}`]);
  const run = (...args: string[]) => install.run('php', ['-n', ...loads, ...args]);
  const usual = JSON.parse(run('-r', 'echo json_encode(ini_get_all(null, false));').out) as Record<
    string,
    string | null
  >;
  const facts = Object.entries(usual).map(([name, value]): Fact => {
    const { said } = run('-d', `${name}=7${NONSENSE}`, '-r', 'phpinfo(INFO_CONFIGURATION | INFO_MODULES);');
    const isSwitch = said.includes(`\n${name} => On => On`);
    const type = isSwitch ? 'boolean' : /Invalid quantity/.test(said) ? 'quantity' : undefined;
    const isOwn =
      OF_THE_COMMAND.test(name) || (!isSwitch && /\/\w/.test(value ?? '') && /(?:dir|path|file)$/.test(name));
    const spelled = isSwitch && value !== null ? (/^(?:1|on)$/i.test(value) ? 'On' : 'Off') : value || undefined;
    return { name, type, default: isOwn ? undefined : spelled };
  });
  return { version: `PHP ${run('-r', 'echo PHP_VERSION;').out}`, facts };
}

import { CHANGE_FLAGS, changeFile } from '../changing.js';
import { CommandError, defineCommand } from '../command.js';
import { disabledAt, indexOf, livePath, notFound } from '../targets.js';

export const command = defineCommand({
  usage: 'enable FILE PATH',
  summary: 'Bring a commented-out setting or section back',
  details: 'Of several, the first is taken. A file in which it is set already is not touched, unless --line is given.',
  flags: { line: { value: 'N', help: 'Take the one in this line' }, ...CHANGE_FLAGS },
  examples: ['confweave enable postgresql.conf listen_addresses', 'confweave enable php.ini extension --line 927'],
  run: ([operand, text = ''], options) =>
    changeFile(operand!, options, ({ label, file }) => {
      const [live, all] = [livePath(file, text), disabledAt(file, text)];
      const lines = all.map(({ line }) => line).join(', ');
      const hint =
        all.length > (live ? 0 : 1) ? `${text} is commented out in line ${lines}; --line takes one.` : undefined;
      if (live && options.line === undefined) return { file, path: live, hint };
      if (all.length === 0) throw notFound(label, indexOf(file, true), text, `commented-out ${text}`);
      const entry = all.find(({ line }) => options.line === undefined || options.line === String(line));
      if (!entry) throw new CommandError(`${text} is commented out in line ${lines}, not in ${options.line}.`, 1);
      const { path, nth } = entry;
      return { file: file.apply({ op: 'enable', path, nth }), path, hint: options.line ? undefined : hint };
    }),
});

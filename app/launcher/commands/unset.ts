import { CHANGE_FLAGS, changeFile } from '../changing.js';
import { defineCommand } from '../command.js';
import { indexOf, livePath, notFound } from '../targets.js';

export const command = defineCommand({
  usage: 'unset FILE PATH',
  summary: 'Remove a setting, a section or a list item',
  details: 'The comment lines above it stay. The exit status is 1 if it is not there.',
  flags: CHANGE_FLAGS,
  examples: ['confweave unset .env DEBUG', 'confweave unset compose.yaml services.web.ports.1 --dry-run'],
  run: ([operand, text = ''], options) =>
    changeFile(operand!, options, ({ label, file }) => {
      const path = livePath(file, text);
      if (!path) throw notFound(label, indexOf(file, false), text);
      return { file: file.apply({ op: 'remove', path }), gone: path };
    }),
});

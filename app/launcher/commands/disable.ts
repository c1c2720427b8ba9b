import { CHANGE_FLAGS, changeFile } from '../changing.js';
import { defineCommand } from '../command.js';
import { disabledAt, indexOf, livePath, notFound } from '../targets.js';

export const command = defineCommand({
  usage: 'disable FILE PATH',
  summary: 'Comment a setting or a section out',
  details: 'A file in which it is commented out already is not touched.',
  flags: CHANGE_FLAGS,
  examples: ['confweave disable my.cnf mysqld.bind-address'],
  run: ([operand, text = ''], options) =>
    changeFile(operand!, options, ({ label, file }) => {
      const path = livePath(file, text);
      if (path) return { file: file.apply({ op: 'disable', path }), gone: path };
      if (disabledAt(file, text).length > 0) return { file };
      throw notFound(label, indexOf(file, false), text);
    }),
});

import { ConfigFile } from '../../../core/document/index.js';
import { mergeFiles, type Note } from '../../../core/merge/index.js';
import { isLostComment, ValuePrinter } from '../../upgrade/shown-value.js';
import { defineCommand } from '../command.js';
import { oneLine, printError, write } from '../output.js';
import { readVersions, VERSION_FLAGS } from '../versions.js';
import { requireCertain, writeBack } from '../write-back.js';

/** What needs a decision comes first. */
const ORDER: readonly Note['kind'][] = ['conflict', 'renamed', 'dropped', 'new-default', 'new', 'gone', 'carried'];

const rankOf = ({ kind, reason }: Note): number => (reason === undefined ? ORDER.indexOf(kind) : -1);

function explanationOf({ kind, path, to, reason, ...note }: Note, printer: ValuePrinter): string {
  const [mine, theirs, base] = [note.mine, note.theirs, note.base].map((value) => printer.value(path, value));
  if (reason !== undefined) return `mine is ${mine}. ${printer.text(reason)}`;
  if (note.moved) return `${mine} stands where ${kind === 'new-default' ? 'their file' : 'mine'} has it`;
  switch (kind) {
    case 'conflict':
      return `kept mine, ${mine}; theirs is ${theirs}${note.base === undefined ? '' : `; it was ${base}`}`;
    case 'renamed':
      return `kept mine, ${mine}; it seems to be called ${printer.path(to!)} now`;
    case 'dropped':
      return `kept mine, ${mine}; their file does not mention it`;
    case 'new-default':
      return `${mine} -> ${theirs}`;
    case 'new':
      return theirs!;
    case 'gone':
    case 'carried':
      return mine!;
  }
}

function lineOf(note: Note, printer: ValuePrinter): string {
  const told = isLostComment(note)
    ? `${printer.text(String(note.mine))}: ${note.reason}`
    : `${printer.path(note.path)}: ${explanationOf(note, printer)}`;
  return oneLine(`${(note.reason === undefined ? note.kind : 'not-written').padEnd(11)} ${told}`);
}

export const command = defineCommand({
  usage: 'merge MINE THEIRS',
  summary: 'Carry the settings of MINE into the new template THEIRS',
  details: `The result goes to standard output, and a note on each setting to standard error. In a conflict the
result has mine, and the status is 1. So it is where a change of mine could not be written.`,
  flags: {
    base: { value: 'OLD', help: 'The template that MINE started from. Without it, each difference is a conflict' },
    write: { help: 'Save the result in MINE, and do not print it' },
    strict: { help: 'Give status 1 also where a setting that I changed was dropped or renamed' },
    ...VERSION_FLAGS,
  },
  examples: [
    'confweave merge sshd_config sshd_config.dpkg-dist --write',
    'confweave merge .env .env.example --base old.env.example > .env.merged',
  ],
  async run(operands, options) {
    const inputs = await readVersions(options.base === undefined ? operands : [...operands, options.base], options);
    const [input, files] = [inputs[0]!, inputs.map(({ file }) => file)];
    if (options.write) requireCertain(input);
    const { document, notes } = mergeFiles({ mine: input.file, theirs: files[1]!, base: files[2] });
    // It takes the place of mine, so it keeps that file's encoding.
    const result = new ConfigFile(input.file.origin, document.text, document.tree.top.node);
    if (options.write) writeBack(input, result);
    else write(result.bytes());

    const printer = new ValuePrinter(files, options['show-secrets'] === true);
    for (const note of notes.toSorted((a, b) => rankOf(a) - rankOf(b))) printError(lineOf(note, printer));
    const lastToFail = ORDER.indexOf(options.strict ? 'dropped' : 'conflict');
    return Number(notes.some((note) => rankOf(note) <= lastToFail));
  },
});

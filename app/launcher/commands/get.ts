import { defineCommand, Failure } from '../command.js';
import { FORMAT_FLAG, readConfig, requireSettings } from '../input.js';
import { print, toJson } from '../output.js';
import { exactPath, PathIndex } from '../path-index.js';

export const command = defineCommand({
  usage: 'get FILE [PATH]',
  summary: 'Print a value, or all of them',
  flags: { json: { help: 'Print JSON even for a single value' }, ...FORMAT_FLAG },
  examples: ['confweave get values.yaml image.tag'],
  async run([operand, text = '[]'], { json, format }) {
    const input = await readConfig(operand!, format);
    requireSettings(input);
    const index = new PathIndex(input.file.value, input.file.syntax.fold);
    const { path, rest } = exactPath(text) ? { path: exactPath(text)!, rest: '' } : index.follow(text);
    const value = rest === '' ? input.file.get(path) : undefined;
    if (value === undefined) throw new Failure(`${input.label} has no ${text}.`, 1);
    print(json || typeof value === 'object' ? toJson(value) : String(value));
    return 0;
  },
});

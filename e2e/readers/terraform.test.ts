import { execFileSync } from 'node:child_process';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { open } from '../../core/index.js';
import { AWKWARD, fileWith, startingFrom, written } from './reader.js';

/** What Terraform makes of an expression in a module of this one file. It is told not to look for updates. */
function evaluated(bytes, expression) {
  const env = { PATH: process.env.PATH, CHECKPOINT_DISABLE: '1' };
  const input = `base64encode(jsonencode(${expression}))`;
  const printed = execFileSync('terraform', ['console'], { cwd: dirname(fileWith(bytes, 'main.tf')), env, input });
  return JSON.parse(Buffer.from(JSON.parse(printed), 'base64').toString());
}

const MARKS = ['%{ if x }', '$${X}', '$$', '100%', '${', 'ends\n', '${X}\n  b\n'];
const TYPED = [7, -1.5, true, null, [], ['a', 1], { 'a b': [{ for: 'x' }], '${k}': {} }];

test.each(startingFrom('key = "old"', 'key = 1 # note', 'key = <<-EOT\n  old\n  EOT'))(
  'Terraform reads back what replaces %j',
  async (_, line) => {
    const values = [...AWKWARD, ...MARKS, ...TYPED];
    const { bytes, expected } = await written({
      format: 'hcl',
      head: 'locals {\nall = {\n',
      tail: '}\n}\n',
      parent: ['locals', 'all'],
      line,
      values,
    });
    expect(evaluated(bytes, 'local.all')).toEqual(expected);
  },
);

test('an interpolation that was there goes on working, beside a new block', async () => {
  const doc = (await open('locals {\n  name = "${var.stage}-web"\n}\n', { format: 'hcl' }))
    .apply({ op: 'set', path: ['locals', 'name'], value: '${var.stage}-db-${typed}' })
    .apply({ op: 'set', path: ['variable stage'], value: { default: 'test' } });
  expect(evaluated(doc.bytes(), 'local.name')).toBe('test-db-${typed}');
});

import { expect, test } from 'vitest';
import { assignments } from '../families/assignments.js';
import { codeLines } from './code.js';

test('code is an unread node that is no error', () => {
  const { children, errors } = assignments({ otherLines: [codeLines(/run [^\n]*/)] }).parse('a = 1\nrun x # y\n');
  expect([children.map(({ kind }) => kind), errors]).toEqual([['scalar', 'unread'], 0]);
});

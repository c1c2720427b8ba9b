// The tools that read their file with Python's configparser as it comes. No comment follows a value.
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'configparser',
  label: "Python's configparser",
  format: 'ini',
  names: /^\.?(?:pypirc|coveragerc|flake8|gitlint)$|^(?:setup\.cfg|pip\.(?:conf|ini)|(?:alembic|mypy)\.ini)$/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'ini'> = {
  dialect: { inlineComments: false, comments: ['#', ';'] },
  duplicates: { wins: 'error' },
};

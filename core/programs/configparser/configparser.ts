// The tools that read their file with Python's configparser as it comes. No comment follows a value.
import { needsSection, standsOnce } from '../common-cautions.js';
import type { ProgramAbout, ProgramData } from '../program.js';
import { interpolation } from './interpolation.js';

export const about = {
  id: 'configparser',
  label: "Python's configparser",
  format: 'ini',
  names:
    /^\.?(?:pypirc|coveragerc|flake8|gitlint)$|^(?:(?:setup|airflow)\.cfg|pip\.(?:conf|ini)|(?:alembic|mypy)\.ini)$/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'ini'> = {
  dialect: { inlineComments: false, comments: ['#', ';'] },
  duplicates: { wins: 'error' },
  expansion: interpolation,
  cautions: [needsSection(`${about.label} will refuse the file.`), standsOnce(about.label)],
};

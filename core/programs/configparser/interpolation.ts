import { escaping } from '../escaping.js';

/** The `%(name)s` of Python's configparser. Formats for logging and dates are read without it. */
export const interpolation = escaping({
  mark: '%',
  escape: '%%',
  token: /%(?:%|\([^)]*\)[-\d.]*[sd])?/g,
  applies: ({ keys }) => !/format|fmt$/i.test(keys.at(-1)!),
  isStray: (token) => token === '%',
  explain: (token, stray) =>
    stray
      ? 'Python fails on a lone %, unless the program has turned interpolation off.'
      : `The value of ${token.replace(/^%\(|\).*/g, '"')} is put in place of ${token}.`,
});

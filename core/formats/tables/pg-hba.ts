// pg_hba.conf ("Client Authentication" in the PostgreSQL manual). A `local` rule has no address.
import {
  CELL,
  codeLines,
  type Column,
  fieldsIn,
  foldedGap,
  foldedWords,
  keywordCell,
  noteIncludes,
  quotableCell,
  table,
} from '../../grammar/index.js';
import { token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';
import { ORDER } from './pg-hba-order.js';

export const about = {
  id: 'pg-hba',
  label: 'pg_hba.conf',
  fileName: 'pg_hba.conf',
  names: /hba\.conf$/,
  lines: /^\s*(?:local|host\w*|include\w*)\s|^@/,
  signs: /^(?:local|host\w*)\s.*\s(?:trust|peer|md5|scram-sha-256)\b/,
} as const satisfies FormatAbout;

const METHODS = 'trust reject scram-sha-256 md5 password gss sspi ident peer ldap radius cert pam bsd oauth @\\w+@';
const IP = String.raw`[\da-fA-F]*[.:][\da-fA-F.:]+`;

const names = (name: string): Column => ({ name, value: quotableCell(`a ${name}`) });
const who = [names('database'), names('user')];
const how: Column[] = [
  { name: 'method', value: keywordCell(METHODS, 'a method such as scram-sha-256, peer or reject') },
  {
    name: 'options',
    value: foldedWords(String.raw`(?=\w+=|map\b)${CELL}`, 'options such as map=name'),
    optional: true,
  },
];
/** An address may have its mask in a column of its own. */
const address = token(new RegExp(String.raw`${IP}[ \t]+${IP}(?!\S)|${CELL}`), undefined, 'an address');

export const syntax = (): Syntax =>
  table({
    columns: [
      {
        name: 'type',
        value: keywordCell(
          'host(?:(?:no)?(?:ssl|gssenc))?',
          'a type such as host or hostssl; a local rule has no address',
        ),
      },
      ...who,
      { name: 'address', value: address },
      ...how,
    ],
    between: foldedGap,
    otherRows: [
      fieldsIn(
        [{ name: 'type', value: keywordCell('local', '"local" where there is no address') }, ...who, ...how],
        foldedGap,
      ),
      fieldsIn([
        { name: 'type', value: keywordCell('include(?:_if_exists|_dir)?', '"include"') },
        { name: 'include', value: quotableCell('a path') },
      ]),
    ],
    // The marks that initdb fills in.
    otherLines: [codeLines(/@[\w-]+@[^\r\n]*/)],
    inlineComments: { markers: '#', where: 'anywhere' },
    review: noteIncludes('include'),
    order: ORDER,
    usualRow: /^(?:local|host|include\S* +\S*[./])/,
  });

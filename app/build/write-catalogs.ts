import { writeCatalogs } from './catalogs.js';
import { writeFormatsTable } from './formats-table.js';

writeCatalogs(process.cwd());
writeFormatsTable(process.cwd());

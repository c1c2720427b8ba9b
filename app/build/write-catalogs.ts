import { writeCatalogs } from './catalogs.js';

writeCatalogs(process.cwd());

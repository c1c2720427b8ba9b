// npm run bench -- [--only page,core,families,limits] [--formats json,yaml] [--variants plain,schema,flat,broken]
import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { benchCore } from './core.js';
import { benchFamilies } from './families.js';
import { benchLimits } from './limits.js';
import { benchPage } from './page.js';

const list = (items) => ({ type: 'string', default: items });
const { values } = parseArgs({
  options: {
    only: list('page,core,families,limits'),
    formats: { type: 'string' },
    variants: list('plain,schema,flat,broken'),
  },
});
const options = {
  named: values.formats?.split(','),
  formats: ['json', 'yaml', 'toml', 'ini', 'xml'].filter((each) => values.formats?.split(',').includes(each) ?? true),
  variants: values.variants.split(',').filter(Boolean),
};

console.log(`${cpus().length} × ${cpus()[0].model}`);
for (const part of values.only.split(','))
  await { core: benchCore, families: benchFamilies, page: benchPage, limits: benchLimits }[part](options);
console.log(`\nLoad at the end: ${loadavg()[0].toFixed(1)}`);

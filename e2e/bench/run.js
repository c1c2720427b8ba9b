// npm run bench -- [--only page,link,core,families,merge,limits,command] [--formats json,yaml] [--variants plain,schema,flat,broken]
import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';

const list = (items) => ({ type: 'string', default: items });
const { values } = parseArgs({
  options: {
    only: list('page,link,core,families,merge,limits,command'),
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
// Each part is the file of its name, which exports one function.
for (const part of values.only.split(',')) {
  const [bench] = Object.values(await import(`./${part}.js`));
  await bench(options);
}
console.log(`\nLoad at the end: ${loadavg()[0].toFixed(1)}`);

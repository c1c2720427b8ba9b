// The core beside the parsers under it, and beside itself at a tenth of the size.
import { parseXml } from '@rgrove/parse-xml';
import ini from 'ini';
import { parseTree } from 'jsonc-parser';
import { parseTOML } from 'toml-eslint-parser';
import { parseDocument } from 'yaml';
import { Form } from '../../dist/core/form/rows.js';
import { searchRows } from '../../dist/core/form/search.js';
import { open } from '../../dist/core/index.js';
import { elapsed, race, retained } from './measure.js';
import { header, quantile, ratio } from './report.js';
import { workload } from './workload.js';

const PARSERS = {
  ini: ini.parse,
  json: parseTree,
  yaml: (text) => parseDocument(text, { uniqueKeys: false }),
  toml: parseTOML,
  xml: (text) => parseXml(text, { includeOffsets: true }),
};

/** A workload of about this many bytes. */
function sized(bytes, format, variant) {
  const guess = Math.round(bytes / 25);
  return workload(
    Math.min(185_000, Math.round((guess * bytes) / workload(guess, format, variant).text.length)),
    format,
    variant,
  );
}

/** The path of the nth string setting. */
const pathOf = ({ path }, nth) =>
  path.map(
    (step) => ({ section_0: `section_${Math.floor((nth * 3) / 20)}`, option_0: `option_${nth * 3}` })[step] ?? step,
  );

export async function benchCore({ formats }) {
  header(`In Node ${process.versions.node}`);
  for (const format of formats) {
    const opener = ({ text }) => {
      const bytes = Buffer.from(text);
      return () => open(bytes, { format });
    };
    const set = (doc, work, nth) =>
      doc.apply({ op: 'set', path: pathOf(work, nth), value: `a longer value, number ${nth}` });

    for (const variant of ['plain', 'flat']) {
      const work = sized(1e6, format, variant);
      const [opening, parsing] = await race([opener(work), () => PARSERS[format](work.text)]);
      if (variant === 'plain')
        ratio(
          `${format}: open of 1 MB, against ${format === 'ini' ? 'npm ini' : 'its parser'}`,
          opening,
          parsing,
          format === 'ini' ? 2 : 1.5,
        );
      let doc = await opener(work)();
      const sets = [];
      for (let i = 0; i < 200; i++) sets.push(await elapsed(() => (doc = set(doc, work, i * 31))));
      ratio(`${format}, ${variant}: one set in 1 MB, against open`, quantile(sets), opening, 0.05);
    }

    const work = sized(1e6, format);
    const edited = async () => {
      let doc = await opener(work)();
      for (let i = 0; i < 2000; i++) doc = set(doc, work, i * 3);
      return doc;
    };
    ratio(
      `${format}: memory after 2,000 edits, against opening`,
      await retained(edited),
      await retained(opener(work)),
      2,
      'MB',
    );

    const large = sized(4.5e6, format);
    const sizes = [large, workload(Math.round((Object.keys(large.data).length * 20) / 10), format)];
    const docs = await Promise.all(sizes.map((each) => opener(each)()));
    const update = (doc, i) => {
      const value = structuredClone(doc.value);
      for (const section of Object.values(format === 'xml' ? value.config : value))
        section[Object.keys(section)[0]] = `new ${i}`;
      return () => doc.update(value);
    };
    const search = (doc) => () => {
      const form = new Form(doc);
      return [form, searchRows(form, 'value-3')];
    };
    for (const [name, jobs] of Object.entries({
      open: sizes.map(opener),
      update: docs.map(update),
      search: docs.map(search),
    })) {
      ratio(`${format}: time of ${name}, ten times the size`, ...(await race(jobs, 3)), 13);
      ratio(
        `${format}: memory of ${name}, ten times the size`,
        await retained(jobs[0]),
        await retained(jobs[1]),
        13,
        'MB',
      );
    }
  }
}

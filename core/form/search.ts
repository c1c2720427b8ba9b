// Finds rows by their keys, their values and their help, in that order.
import { isSecret, settingNameOf } from '../secrets/index.js';
import type { Span } from '../text/index.js';
import { isScalar, type Value } from '../tree/index.js';
import { isScaffolding } from './filter.js';
import { isMasked } from './masked.js';
import { Row } from './row.js';
import type { Form } from './rows.js';
import { finish, type Work } from './work.js';

/** How many rows are searched in one step. */
const STEP = 500;

const haystacks = new WeakMap<Row, readonly string[]>();

/** Secrets are left out, or searching would tell them letter by letter. */
function wordsIn(name: string, value: Value): string {
  if (isScalar(value)) return isSecret(name, value) ? '' : String(value ?? '');
  return Object.entries(value)
    .map(([key, held]) => (Array.isArray(value) ? wordsIn(name, held) : `${key} ${wordsIn(key, held)}`))
    .join(' ');
}

function valuesOf({ file }: Form, { kind, label, slot, disabled }: Row): string {
  if (kind === 'section') return '';
  if (!slot) return wordsIn(label, disabled?.value ?? null);
  const slots = (kind === 'record' ? slot.children() : [slot]).filter((each) => !isMasked(file, each));
  return slots
    .map((each) => `${each === slot ? '' : each.step} ${wordsIn(settingNameOf(each.place), each.toValue())}`)
    .join(' ');
}

/** A row's key; that with the keys above it; those with its value; and all of that with its help. */
function haystacksOf(form: Form, row: Row): readonly string[] {
  let texts = haystacks.get(row);
  if (!texts) {
    const described = form.guide?.describe(form.file, row.path);
    const secret = described?.secret || form.remarksOn(row).secret;
    const names = [...row.ancestors, row].map(({ label }) => label).join('.');
    const values = `${names}\n${secret ? '' : valuesOf(form, row)}`;
    const all = [values, form.remarksOn(row).help, described?.title, described?.help].join('\n');
    haystacks.set(row, (texts = [row.label, names, values, all].map((text) => text.toLowerCase())));
  }
  return texts;
}

const wordsOf = (query: string): string[] => query.toLowerCase().split(/\s+/).filter(Boolean);

/** `searchRows`, in steps. */
export function* searchingRows(form: Form, query: string): Work<Row[]> {
  const words = wordsOf(query);
  function rankOf(row: Row): number {
    const texts = haystacksOf(form, row);
    const [key] = texts;
    const tier = texts.findIndex((text) => words.every((word) => text.includes(word)));
    if (tier !== 0) return tier < 0 ? tier : tier + 3 - Number(tier === 1 && key!.includes(words.at(-1)!));
    return key === words.join(' ') ? 0 : key!.startsWith(words[0]!) ? 1 : 2;
  }
  const byRank: Row[][] = [];
  for (const row of form.rows) {
    if (row.index % STEP === STEP - 1) yield row.index / form.rows.length;
    const rank = isScaffolding(row) ? -1 : rankOf(row);
    if (rank >= 0) (byRank[rank] ??= []).push(row);
  }
  return byRank.flat();
}

/** The rows that hold every word of the query, the best first. Those that match equally well are in file order. */
export const searchRows = (form: Form, query: string): Row[] => finish(searchingRows(form, query));

/** Rows for the settings that match and that the file does not mention, under a heading of their own. */
export function rowsNotInFile({ guide, file, top, rows }: Form, query: string): Row[] {
  const paths = guide?.search?.(file, query) ?? [];
  const offered = new Set(paths.length > 0 ? rows.filter(({ kind }) => kind === 'absent').map(({ id }) => id) : []);
  const found = paths
    .map((path) => new Row('absent', top, path, String(path.at(-1))))
    .filter(({ id }) => !offered.has(id));
  const all = found.length > 0 ? [new Row('heading', top, [], 'Not in this file'), ...found] : [];
  for (const row of all) row.index = row.end = rows.length;
  return all;
}

/** Where the words of a query stand in a text, in order and without overlap. */
export function matchesIn(text: string, query: string): Span[] {
  const words = wordsOf(query).sort((a, b) => b.length - a.length);
  if (words.length === 0) return [];
  const pattern = new RegExp(words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|'), 'gi');
  return [...text.matchAll(pattern)].map(({ index, 0: word }) => ({ from: index, to: index + word.length }));
}

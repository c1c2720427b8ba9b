import type { Disabled } from '../../comments/index.js';
import { type ConfigFile, openFile } from '../../document/index.js';
import type { FormatId } from '../../formats/index.js';
import { canHold, loadCharset, type Span, UTF_8 } from '../../text/index.js';
import { type Path, type Value, valueAt } from '../../tree/index.js';
import { invalid, type SchemaText } from '../shape.js';
import type { Setup, Target, Template } from './definition.js';

/** A setup's files by name. */
export type Files = ReadonlyMap<string, ConfigFile>;

export function templateOf(file: ConfigFile, name: string, schema?: SchemaText): Template {
  const { charset, mark } = file.origin.encoding;
  return {
    name,
    format: file.format as FormatId,
    encoding: charset === UTF_8 ? undefined : charset.name,
    schema,
    template: (mark.length > 0 && charset.name.startsWith('utf') ? '\ufeff' : '') + file.text,
  };
}

/** Throws `LinkError` for a template that no answers could turn into a valid file. */
export async function openTemplates({ files }: Pick<Setup, 'files'>): Promise<Files> {
  const opened = files.map(async ({ name, format, encoding = 'utf-8', template }, i) => {
    const charset = (await loadCharset(encoding))!;
    if (!canHold(charset, template)) invalid(['files', i, 'template'], `it cannot be written in ${encoding}`);
    const file = await openFile(charset.encode(template), { name, format, encoding });
    if (!file.readable) invalid(['files', i, 'template'], `it cannot be read as ${format}`);
    return [name, file] as const;
  });
  return new Map(await Promise.all(opened));
}

/** What a template holds where an answer goes. Both `value` and `span` are missing for a key that it does not have. */
export interface Spot {
  readonly value?: Value | undefined;
  readonly span?: Span | undefined;
  /** The commented-out entry that is, or holds, the setting. */
  readonly disabled?: Disabled | undefined;
}

export function spotOf(file: ConfigFile, { path, nth }: Pick<Target, 'path' | 'nth'>): Spot {
  const slot = file.tree.find(path);
  const fold = file.syntax.fold ?? ((key: string) => key);
  const leadsTo = (prefix: Path): boolean =>
    prefix.length <= path.length && prefix.every((step, i) => fold(String(step)) === fold(String(path[i])));
  const disabled =
    slot && nth === undefined
      ? undefined
      : file.disabled.find((entry) => entry.effect && entry.nth === (nth ?? 0) && leadsTo(entry.path));
  if (!disabled) return { value: slot?.toValue(), span: slot?.place.valueSpan };
  return { value: valueAt(disabled.value, path.slice(disabled.path.length)), span: disabled.valueSpan, disabled };
}

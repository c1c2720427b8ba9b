// What tools read from the comments of a Helm chart's values: helm-docs, Bitnami's `@param`, and `@schema`.
import type { Syntax } from '../syntax/index.js';
import { isMap, isScalar, type Path, type Scalar, Tree, type Value } from '../tree/index.js';

/** What annotations state about an entry. */
export interface Annotations {
  readonly choices?: readonly Scalar[] | undefined;
  readonly default?: Value | undefined;
  readonly secret?: boolean | undefined;
  readonly required?: boolean | undefined;
  readonly deprecated?: boolean | undefined;
  /** As the annotation spells it, such as `string`, `int` or `port`. */
  readonly type?: string | undefined;
  readonly minimum?: number | undefined;
  readonly maximum?: number | undefined;
}

/** Comment lines without their markers, and what the annotations that were taken out of them state. */
export interface Annotated {
  readonly lines: readonly string[];
  readonly annotations: Annotations;
}

/** A line that names the entry which it describes, and so may stand anywhere in the file. */
export interface Param extends Annotated {
  readonly name: string;
}

export const SCHEMA_FENCE = /^@schema(?:\.root)?$/;
/** Lines that only tell a tool or an editor how to lay out or check the file. */
const FOR_TOOLS =
  /^(?:@(?:section|skip|raw|ignored?|notationType|description(?:Start|End)|env)\b|yaml-language-server:|renovate:|vim?: |-\*- .* -\*-|:schema |yamllint (?:dis|en)able|shellcheck \w+=|prettier-ignore)/;

/** The name by which a `Param` refers to a path. */
export const paramName = (path: Path): string => path.join('.');

export function paramOn(line: string): Param | undefined {
  const [, path, rest = ''] =
    /^@(?:param|extra) +(\S+) *(.*)/.exec(line) ?? /^(\w+(?:\.[\w-]+)+) -- (.*)/.exec(line) ?? [];
  if (!path) return undefined;
  const name = path.replace(/\[(\d+)\]/g, '.$1');
  // Datadog writes `@param port - integer - optional - default: 80`.
  const [dashed, type, need, preset] = /^- (.+?) - (required|optional)(?: - default: (.*))?/.exec(rest) ?? [];
  if (dashed) return { name, lines: [], annotations: { type, required: need === 'required', default: preset } };
  const [, modifiers = '', words] = /^(?:\[((?:array|object|string|nullable|default:)[^\]]*)\] *)?(.*)/.exec(rest)!;
  return { name, lines: [words!], annotations: { default: /default: *(.*)/.exec(modifiers)?.[1] } };
}

/** The JSON Schema keywords of a `@schema` annotation, which is written in the file's own syntax. */
function readSchema(syntax: Syntax, lines: readonly string[]): Annotated {
  const node =
    lines.length < 200 && !lines.some((line) => /[:-] +[&*]/.test(line)) && syntax.parse(`${lines.join('\n')}\n`);
  const schema = node ? new Tree(node, syntax).root.toValue() : null;
  if (!isMap(schema)) return { lines: [], annotations: {} };
  const { enum: choices, type, description, minimum, maximum, required, deprecated, writeOnly } = schema;
  return {
    lines: typeof description === 'string' ? [description] : [],
    annotations: {
      choices: Array.isArray(choices) ? choices.filter(isScalar).filter((each) => each !== null) : undefined,
      default: schema.default,
      type: [type].flat().find((each): each is string => typeof each === 'string' && each !== 'null'),
      minimum: typeof minimum === 'number' ? minimum : undefined,
      maximum: typeof maximum === 'number' ? maximum : undefined,
      required: required === true || undefined,
      deprecated: deprecated === true || undefined,
      secret: writeOnly === true || undefined,
    },
  };
}

/** What is stated in any of them. A later one overrules an earlier one. */
export const combined = (...all: (Annotations | undefined)[]): Annotations =>
  Object.fromEntries(all.flatMap((each) => Object.entries(each ?? {})).filter(([, value]) => value !== undefined));

/** Takes the annotations out of an entry's comment lines. Those that name an entry are dropped: see `paramOn`. */
export function readAnnotations(syntax: Syntax, given: readonly string[]): Annotated {
  const lines: string[] = [];
  const schemas: Annotated[] = [];
  let stated: Annotations = {};
  for (let i = 0; i < given.length; i++) {
    const line = given[i]!.trim();
    const close = SCHEMA_FENCE.test(line) ? given.findIndex((each, at) => at > i && each.trim() === line) : -1;
    const [, keywords, said] = /^@schema +(\w+ ?:.*?)(?: +# +-- (.*))?$/.exec(line) ?? [];
    const [, preset] = /^@default +-- +`?(.*?)`?$/.exec(line) ?? [];
    const [opening, type] = /^--(?: +|$)(?:\(([\w/]+)\) *)?/.exec(given[i]!) ?? [];
    if (close > i) {
      schemas.push(readSchema(syntax, given.slice(i + 1, close)));
      i = close;
    } else if (keywords) {
      schemas.push(
        readSchema(
          syntax,
          keywords.split(';').map((each) => each.trim().replace(/ ?: ?/, ': ')),
        ),
      );
      if (said) lines.push(said);
    } else if (preset !== undefined) stated = combined(stated, { default: preset });
    else if (opening) {
      stated = combined(stated, { type });
      lines.push(...(lines.length > 0 ? [''] : []), given[i]!.slice(opening.length));
    } else if (!FOR_TOOLS.test(line) && !paramOn(line)) lines.push(given[i]!);
  }
  return {
    lines: lines.some((line) => line.trim()) ? lines : schemas.flatMap((schema) => schema.lines),
    annotations: combined(...schemas.map((schema) => schema.annotations), stated),
  };
}

// The decorators of @env-spec (https://varlock.dev/env-spec/reference/), as in `# @required @type=enum(a, b)`.
import type { Annotated, Annotations } from './annotations.js';

const VALUE = String.raw`"[^"]*"|'[^']*'|[\w.]*\((?:[^()]|\([^()]*\))*\)|[^\s()]+`;
const DECORATOR = new RegExp(String.raw`@([a-z]\w*)(?:=(${VALUE})|(\([^()]*\)))?(?:\s+|$)`, 'giy');
const FLAG = /^(?:sensitive|public|required|optional|deprecated|internal)$/;
const DIVIDER = /^(?:-{3,}|={3,})$/;
/** Arguments in brackets may run over several lines. */
const MOST_LINES = 50;

const unquoted = (text: string): string => text.trim().replace(/^(["'`])(.*)\1$/, '$2');

/** The names and values on a line that holds only decorators, and perhaps a remark after them. */
function decoratorsOn(line: string): { found: [string, string][]; remark: string } | undefined {
  const matches = line.length < 5000 ? [...line.matchAll(DECORATOR)] : [];
  const rest = line.slice(matches.reduce((length, [whole]) => length + whole.length, 0));
  const known = matches.some(([, name, value, call]) => value !== undefined || call || FLAG.test(name!));
  if (!known || !/^(?:#|$)/.test(rest)) return undefined;
  return {
    found: matches.map(([, name, value, call]) => [name!, value ?? call ?? 'true']),
    remark: rest.slice(1).trim(),
  };
}

function stated(decorators: ReadonlyMap<string, string>): Annotations {
  const flag = (name: string): boolean | undefined => ({ true: true, false: false })[decorators.get(name) ?? ''];
  const unless = (name: string): boolean | undefined => (flag(name) === undefined ? undefined : !flag(name));
  const [, type, options = ''] = /^(\w+)(?:\(([^]*)\))?/.exec(decorators.get('type') ?? '') ?? [];
  const bound = (name: string): number | undefined => {
    const written = new RegExp(String.raw`\b${name}=(-?[\d.]+)`).exec(options)?.[1];
    return written === undefined ? undefined : Number(written);
  };
  return {
    // A condition such as `forEnv(production)` may hold, so the value is treated as a secret.
    secret: decorators.has('sensitive') ? flag('sensitive') !== false : unless('public'),
    required: flag('required') ?? unless('optional'),
    deprecated: decorators.has('deprecated') ? flag('deprecated') !== false : undefined,
    choices: type === 'enum' ? options.match(/"[^"]*"|'[^']*'|[^,\s][^,]*/g)?.map(unquoted) : undefined,
    type: type === 'enum' ? undefined : type,
    minimum: bound('min'),
    maximum: bound('max'),
  };
}

/** Takes the decorators out of an entry's comment lines. Examples and links stay, as help. */
export function readDecorators(given: readonly string[]): Annotated {
  let lines: string[] = [];
  const decorators = new Map<string, string>();
  for (let i = 0; i < given.length; i++) {
    const line = given[i]!.trim();
    const opens = /^@[^()]*\([^)]*$/.test(line);
    const more = opens ? given.slice(i + 1, i + MOST_LINES).findIndex((each) => each.includes(')')) + 1 : 0;
    const read = line.startsWith('@')
      ? decoratorsOn(
          given
            .slice(i, i + more + 1)
            .join(' ')
            .trim(),
        )
      : undefined;
    if (read) {
      for (const [name, value] of read.found) decorators.set(name, value);
      if (read.remark) lines.push(read.remark);
      i += more;
    } else if (DIVIDER.test(line) && decorators.size > 0) {
      // What stands above a divider is about the whole file.
      lines = [];
      decorators.clear();
    } else lines.push(given[i]!);
  }
  const example = decorators.get('example');
  const link = /https?:\/\/[^\s"')]+/.exec(decorators.get('docs') ?? decorators.get('docsUrl') ?? '')?.[0];
  if (example) lines.push(`Example: ${unquoted(example)}`);
  if (link) lines.push(link);
  return { lines, annotations: stated(decorators) };
}

/** Whether annotations may say that a value is secret. It is much cheaper than asking about each entry. */
export const mayMarkSecrets = (text: string): boolean => /@(?:sensitive|public|defaultSensitive)|writeOnly/.test(text);

/** Whether the decorators in a file's opening comments make a name secret that has none of its own. */
export function secretByDefault(opening: string): (name: string) => true | undefined {
  const [, all, prefix] = /@defaultSensitive(?:(=true\b|\s|$)|=inferFromPrefix\(["']?(\w+))/.exec(opening) ?? [];
  return (name) => all !== undefined || (prefix !== undefined && !name.startsWith(prefix)) || undefined;
}

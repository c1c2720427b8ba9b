// Settings that are not simply one entry: a secret inside a longer value, and a variable that no file defines.
import { applyChanges } from '../../text/index.js';
import { secretTextsOf } from '../redact/find.js';
import { removalsIn } from '../redact/redact.js';
import { wordsOfName } from '../../secrets/index.js';
import { urlIn } from '../setup/embed.js';
import { lookOfText } from './looks.js';
import { type Drafted, isInService, settingText, type TemplateSetting } from './settings.js';

const VARIABLE = /(?<!\$)\$(?:\{(\w+)(:?[-?])?[^}]*\}|([A-Z_]\w*))/g;

/** The names of the variables that a setting's value uses. */
export const variablesIn = (text: string): string[] =>
  [...text.matchAll(VARIABLE)].map((match) => match[1] ?? match[3]!);

/** The variable whose fallback was the secret, as in `${DB_PASSWORD:-secret}`. */
export function fallbackVariableOf({ removal }: TemplateSetting): string | undefined {
  const { from, to } = removal?.parts[0] ?? { from: 0, to: 0 };
  const uses = [...(removal?.value ?? '').matchAll(VARIABLE)];
  return uses.find(({ 0: use, index }) => index <= from && to <= index + use.length)?.[1];
}

/** A value that lost a secret, as the parts to ask for. Any other stays as it is. */
export function piecesOf(setting: TemplateSetting): TemplateSetting[] {
  const { removal, target, name } = setting;
  const url = urlIn(removal?.value ?? (setting.state === 'live' ? settingText(setting) : ''));
  // A password that only stands in for one was left in its URL.
  const secret = removal ? secretTextsOf(removal)[0] : /[$%{]/.test(url?.password ?? '') ? undefined : url?.password;
  if (secret === undefined) return [setting];
  if (removal && (removal.whole || removal.value === `${name}=${secret}`)) return [{ ...setting, secret }];

  if (removal && url?.password !== secret) {
    const holes = removalsIn(removal).map((change, i) =>
      secretTextsOf(removal)[i] === secret ? { ...change, insert: '{}' } : change,
    );
    const before = removal.value.slice(0, removal.parts[0]!.from);
    const words = setting.isVariable
      ? setting.words
      : wordsOfName(`${target.path.slice(-3).join(' ')} ${before.slice(-40)}`);
    const kind = /(?:key|token|secret|hook\w*)(?: url)?$/.test(words) ? '' : ' password';
    return [
      {
        ...setting,
        words: words + kind,
        secret,
        value: '',
        target: { ...target, as: applyChanges(removal.value, holes) },
      },
    ];
  }
  if (!url) return [setting];
  // The login of a server that the newcomer has to bring is theirs as a whole.
  const parts =
    lookOfText(url.host ?? '') === 'ordinary'
      ? (['password'] as const)
      : (['host', 'user', 'password', 'path'] as const);
  const account = url.user === 'root' ? ' root' : '';
  return parts
    .filter((part) => part === 'password' || (url[part] && !url[part].includes('$') && !/^\d+$/.test(url[part])))
    .map((part) => ({
      ...setting,
      target: { file: target.file, path: target.path, part },
      words: `${setting.words} ${wordsOfName(url.scheme)}${account} ${part === 'path' ? 'name' : part}`,
      value: part === 'password' ? '' : url[part]!,
      secret: part === 'password' ? secret : undefined,
    }));
}

/** Compose takes variables from the `.env` beside it. Those that have no value anywhere are settings missing from that file. */
export function undefinedVariables(files: readonly Drafted[], settings: readonly TemplateSetting[]): TemplateSetting[] {
  const env = files.find(({ file }) => file.format === 'dotenv');
  const defined = new Set(settings.flatMap(({ target, name }) => (target.file === env?.name ? [name] : [])));
  return settings.flatMap((setting) => {
    if (!env || setting.state !== 'live' || !isInService(setting.target.path)) return [];
    return [...settingText(setting).matchAll(VARIABLE)].flatMap(([, braced, fallback, bare]): TemplateSetting[] => {
      const name = braced ?? bare!;
      if (defined.has(name) || (fallback?.endsWith('-') && !setting.removal) || /^(?:PWD|HOME|USER)$/.test(name))
        return [];
      defined.add(name);
      const required = fallback !== undefined || undefined;
      const target = { file: env.name, path: [name] };
      const words = wordsOfName(name);
      return [
        {
          target,
          state: 'absent',
          name,
          isVariable: true,
          words,
          value: '',
          help: '',
          notes: '',
          annotations: { required },
          heading: '',
        },
      ];
    });
  });
}

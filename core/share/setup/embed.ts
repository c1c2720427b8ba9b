// An answer that is only a part of a value: the password of a URL, or the value of a `KEY=value` item.
import type { Target } from './definition.js';

type UrlPart = NonNullable<Target['part']>;

/** A part may be a variable such as `${USER:-app}`, whose marks are not those of the URL. */
const upTo = (marks: string): string => String.raw`(?:\$\{[^}]*\}|[^\s"'/?#${marks}])*`;
const URL_IN_TEXT = new RegExp(
  String.raw`(?<scheme>\b[a-z][a-z\d+.-]{0,30})://(?:(?<user>${upTo(':@$')}|[^\s"'/?#:@]*)(?::(?<password>${upTo('@$')}|[^\s"'/?#@]*))?@)?` +
    String.raw`(?<host>\[[^\]\s]*\]|${upTo(':,')})(?::(?<port>${upTo(',')}))?(?:/(?<path>[^\s"'?#]*))?`,
  'i',
);

type UrlParts = { readonly scheme: string } & { readonly [Part in UrlPart]?: string | undefined };

/** The parts of the first URL in a text, as they are written. */
export const urlIn = (text: string): UrlParts | undefined =>
  text.length < 5000 ? (URL_IN_TEXT.exec(text)?.groups as UrlParts | undefined) : undefined;

function printUrl({ scheme, user, password, host = '', port, path }: UrlParts): string {
  const led = (mark: string, part: string | undefined): string => (part === undefined ? '' : mark + part);
  const login = user === undefined && password === undefined ? '' : `${user ?? ''}${led(':', password)}@`;
  return `${scheme}://${login}${host}${led(':', port)}${led('/', path)}`;
}

/** Also the marks that `encodeURIComponent` leaves, which mean something to a shell. */
const percentEncoded = (text: string): string =>
  encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd')).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );

export const base64Of = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

export function encoded(answer: string, { encode, part }: Target): string {
  if (encode === 'percent' || part === 'user' || part === 'password' || part === 'path') return percentEncoded(answer);
  if (encode === 'base64') return base64Of(new TextEncoder().encode(answer));
  return encode === 'dollar' ? answer.split('$').join('$$') : answer;
}

export const isEmbedded = ({ as, part, replace }: Target): boolean => (as ?? part ?? replace) !== undefined;

/** The value with the answer in it. */
export function embedded(value: string, answer: string, target: Target): string {
  const { as, part, replace } = target;
  const text = encoded(answer, target);
  if (as !== undefined) return as.split('{}').join(text);
  // `https://a.org/` in the place of `http://localhost` must not double the slash that follows.
  if (replace !== undefined)
    return value
      .split(`${replace}/`)
      .map((piece) => piece.split(replace).join(text))
      .join(`${text.replace(/\/$/, '')}/`);
  const url = urlIn(value);
  return url ? value.replace(URL_IN_TEXT, () => printUrl({ ...url, [part!]: text })) : value;
}

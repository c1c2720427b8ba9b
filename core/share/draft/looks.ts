// What a template's value looks like: fit for use, or waiting for the newcomer's own.
import { isReference } from '../../secrets/index.js';
import { isPlaceholder } from '../redact/placeholder.js';
import { settingText, type TemplateSetting } from './settings.js';

/** `example` and `local` are addresses. `removed` is where a secret stood. */
type Look = 'empty' | 'removed' | 'placeholder' | 'example' | 'local' | 'reference' | 'ordinary';

const STANDS_IN = [
  /(?:^|[^a-z])(?:your|fake|dummy)[ _@-]|(?:^|\/)path[/_-]to[/_-]|<[a-z][\w .-]{1,60}>(?![^]*<\/)|[xX]{5}/i,
  /^(?:change|replace|your)[A-Z_-]|^(?:CHANGE|REPLACE|SET)[_-]|^\[[A-Z_ -]{4,}\]$|^-{3,}$|^[A-Z_]+_(?:KEY|TOKEN|SECRET|PASSWORD)$/,
];
const EXAMPLE_ADDRESS =
  /(?:^|[/@.\s<`"'=,])(?:example\.[a-z]{2,}|(?:(?:my|your|some)[.-]?)?domain\.(?:com|org|net|tld|name|ext)|(?:my|your|some)[.-]?(?:domain|site|website|server|company|host)(?:\.[a-z]+)?|(?:foo|bar|acme|company)\.(?:com|org|bar))(?![\w-])|\w\.(?:example|tld|invalid|domain)(?:[:/]|$)|^(?:1\.2\.3\.4|x\.x\.x\.x)$/i;
const LOCAL_ADDRESS = /(?:^|\/\/|@|\w\.)(?:localhost|127\.0\.0\.1)(?:[:/,]|$)/;

export function lookOfText(text: string): Look {
  if (text === '') return 'empty';
  if (text.length > 300 || text.includes('\n')) return 'ordinary';
  const address = text.replace(/<([^<>@]+@[^<>]+)>/, '$1');
  if (/\$\{|\{\{|\$[A-Z_]{3}/.test(text)) return 'reference';
  // `app.example.yaml` is a file.
  if (EXAMPLE_ADDRESS.test(address) && !/example\.(?:ya?ml|json|toml|conf|ini|env|txt)\b/.test(text)) return 'example';
  if (isPlaceholder(address) || STANDS_IN.some((pattern) => pattern.test(address))) return 'placeholder';
  if (isReference(text)) return 'reference';
  return LOCAL_ADDRESS.test(address) ? 'local' : 'ordinary';
}

export function lookOf(setting: TemplateSetting): Look {
  const text = settingText(setting);
  if (setting.secret !== undefined) return 'removed';
  const isOwnName = text === setting.name || /^(?:database|db)_(?:database|name|user(?:name)?)$/.test(text);
  return setting.isVariable && isOwnName ? 'placeholder' : lookOfText(text);
}

/** Whether a value would be wrong for everyone who left it as it is. */
export const isStandIn = (look: Look): boolean => look === 'placeholder' || look === 'example';

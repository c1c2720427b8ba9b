// wpa_supplicant.conf(5). Quotes make a value text rather than hexadecimal digits or a keyword, so the name decides
// whether a new value gets them. They have no escapes: a string runs to the last quote of its line.
import { braces, codeLines, textCodec } from '../../grammar/index.js';
import { label, skip, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import { isListed } from '../../text/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'wpa-supplicant',
  label: 'wpa_supplicant',
  fileName: 'wpa_supplicant.conf',
  names: /^wpa_supplicant.*\.conf$/,
  signs: /^(?:network|cred)=\{$|^ctrl_interface=DIR=/,
} as const satisfies FormatAbout;

const TEXTS = String.raw`ssid psk \w*identity \w*passw(?:or)?d sae_password_id (?:ca|client)_(?:cert|path)2? private_key2? phase[12]
  id_str bgscan \w+_match2? pac_file dh_file2? pin pcsc (?:engine|key|cert|ca_cert)_id realm username domain imsi milenage`;

const value = token(
  /"[^\r\n]*"|(?:[^\s#"]+(?:[ \t]+[^\s#"]+)*)?/,
  textCodec(
    (text) => (text.startsWith('"') ? text.slice(1, -1) : text),
    (text, { old, label = '' }) => {
      const isKey = label === 'psk' && /^[\da-f]{64}$/i.test(text);
      const staysRaw = /^[^"]/.test(old) && /^(?:(?:[\da-f]{2}){16,}$|hash:|ext:)/i.test(text);
      const isText = (old.startsWith('"') || isListed(label, TEXTS)) && !isKey && !staysRaw;
      return [isText ? `"${text}"` : text];
    },
  ),
  'a value',
);

export const syntax = (): Syntax =>
  braces({
    comments: { line: ['#'] },
    name: label(/\w+(?!\w|=\{)/),
    separator: skip(/=/, '=', { expected: '"="' }),
    value,
    ending: { by: 'line' },
    header: label(/\w+/),
    opener: skip(/=\{/, '={'),
    otherLines: [codeLines(/blob-base64-[^\s=]+=\{[^}]*\}/)],
    indent: '\t',
  });

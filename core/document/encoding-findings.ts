// Problems with a file's encoding: characters that it cannot hold, a guessed charset, and stray bytes.
import { canHold, type Charset, codePoint, type Encoding, STRAY_BYTE, UTF_8_WITH_STRAYS } from '../text/index.js';
import type { Finding } from '../tree/index.js';

const NON_ASCII = /[^\0-\x7f]/gu;

/** The first character that the charset cannot hold, as an error. */
export function unencodable(text: string, charset: Charset): Finding | undefined {
  if (canHold(charset, text)) return undefined;
  const fits = new Set<string>();
  for (const { 0: char, index } of text.matchAll(NON_ASCII)) {
    if (fits.has(char) || canHold(charset, char)) fits.add(char);
    else
      return {
        severity: 'error',
        code: 'unencodable',
        message: `"${char}" cannot be written in this file's encoding, ${charset.name}.`,
        from: index,
        to: index + char.length,
      };
  }
  return undefined;
}

export function encodingFindings(text: string, { charset, guessed }: Encoding): Finding[] {
  const lost = unencodable(text, charset);
  const from = guessed ? text.search(NON_ASCII) : -1;
  const message = `This file is not UTF-8 and does not name its encoding. It is read as ${charset.name}; if this looks wrong, choose another. Its bytes are kept either way.`;
  const guess: Finding[] =
    from < 0 ? [] : [{ severity: 'warning', code: 'encoding-guessed', message, from, to: from + 1 }];
  return [...(lost ? [lost] : []), ...guess, ...(charset === UTF_8_WITH_STRAYS ? strayBytes(text) : [])];
}

function strayBytes(text: string): Finding[] {
  const from = text.search(STRAY_BYTE);
  if (from < 0) return [];
  const message = `This file is UTF-8, but the ${codePoint(text[from]!)} here is not. Such bytes are kept as they are.`;
  return [{ severity: 'warning', code: 'stray-byte', message, from, to: from + 1 }];
}

// A UTF-8 file into which a few bytes of another encoding have strayed. Read as a code page, all of its accents would
// be garbled, and new ones written wrongly. So each stray byte stands in the text as half of a surrogate pair, which
// no valid UTF-8 gives, and is written back as that byte.

const BASE = 0xdc00;
export const STRAY_BYTE = /[\udc80-\udcff]/u;

/** Runs of well-formed sequences (the Unicode Standard, table 3-7), or one byte that is in none. */
const PIECE =
  /([\0-\x7f]{1,4096})|([\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf])[\x80-\xbf])|[^]/g;

function piecesOf(bytes: Uint8Array): IterableIterator<RegExpExecArray> {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 4096) binary += String.fromCharCode(...bytes.subarray(at, at + 4096));
  return binary.matchAll(PIECE);
}

/** Text in a code page has a valid sequence only now and then, by chance. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  let [valid, stray] = [0, 0];
  for (const [, ascii, sequence] of piecesOf(bytes)) {
    if (sequence) valid++;
    else if (!ascii) stray++;
  }
  return valid >= 2 * stray - 1;
}

export const UTF_8_WITH_STRAYS = {
  name: 'utf-8+bytes',
  decode(bytes: Uint8Array): string {
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    let [text, done] = ['', 0];
    for (const { 1: ascii, 2: sequence, index } of piecesOf(bytes)) {
      if (ascii || sequence) continue;
      text += decoder.decode(bytes.subarray(done, index)) + String.fromCharCode(BASE + bytes[index]!);
      done = index + 1;
    }
    return text + decoder.decode(bytes.subarray(done));
  },
  encode(text: string): Uint8Array {
    const [encoder, bytes] = [new TextEncoder(), new Uint8Array(text.length * 3)];
    let length = 0;
    text.split(/([\udc80-\udcff])/u).forEach((part, i) => {
      if (i % 2 === 1) bytes[length++] = part.charCodeAt(0) - BASE;
      else length += encoder.encodeInto(part, bytes.subarray(length)).written;
    });
    return bytes.slice(0, length);
  },
};

const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnpqrstuvwxyz';

/** Random characters of an alphabet of at most 256, each as likely as any other. */
export function randomText(length: number, alphabet: string): string {
  let text = '';
  while (text.length < length) {
    const byte = crypto.getRandomValues(new Uint8Array(1))[0]!;
    if (byte < 256 - (256 % alphabet.length)) text += alphabet[byte % alphabet.length];
  }
  return text;
}

/** Letters and digits only, and a letter first, so that it needs no quoting in any format or URL. */
export const generateSecret = (length = 32): string =>
  randomText(1, LETTERS) + randomText(length - 1, `${LETTERS}23456789`);

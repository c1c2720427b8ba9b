// A ZIP archive without compression. In an archive, `.env` keeps the dot that a browser drops from a download's name.
import { checksum, concatBytes } from './link/bytes.js';

const VERSION = 20;
const MADE_ON_UNIX = 3 << 8;
const NAMES_IN_UTF_8 = 1 << 11;
const PLAIN_FILE = 0o100644;

/** Numbers of two bytes each, little-endian. */
const short = (...numbers: number[]): Uint8Array => Uint8Array.from(numbers.flatMap((each) => [each, each >>> 8]));
const long = (number: number): Uint8Array => short(number, number >>> 16);

export function zipOf(files: readonly { name: string; bytes: Uint8Array }[], now = new Date()): Uint8Array {
  const time = (now.getHours() << 11) | (now.getMinutes() << 5) | (now.getSeconds() >> 1);
  const date = ((now.getFullYear() - 1980) << 9) | ((now.getMonth() + 1) << 5) | now.getDate();
  const entries: Uint8Array[] = [];
  const listings: Uint8Array[] = [];
  let offset = 0;
  for (const { name, bytes } of files) {
    const spelled = new TextEncoder().encode(name);
    const about = concatBytes([
      short(VERSION, NAMES_IN_UTF_8, 0, time, date),
      checksum(bytes).reverse(),
      long(bytes.length),
      long(bytes.length),
      short(spelled.length, 0),
    ]);
    entries.push(concatBytes([long(0x04034b50), about, spelled, bytes]));
    listings.push(
      long(0x02014b50),
      short(MADE_ON_UNIX | VERSION),
      about,
      short(0, 0, 0, 0, PLAIN_FILE),
      long(offset),
      spelled,
    );
    offset += entries.at(-1)!.length;
  }
  const directory = concatBytes(listings);
  const end = [
    long(0x06054b50),
    short(0, 0, files.length, files.length),
    long(directory.length),
    long(offset),
    short(0),
  ];
  return concatBytes([...entries, directory, ...end]);
}

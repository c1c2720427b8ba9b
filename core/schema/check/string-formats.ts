// The values of `format` that are checked. The keyword is advice, so a mismatch is only a warning, unless it picks a branch.
const DATE = String.raw`\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])`;
const TIME = String.raw`(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:z|[+-]\d\d:\d\d)?`;
const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;

const whole = (source: string): ((text: string) => boolean) => {
  const pattern = new RegExp(`^(?:${source})$`, 'i');
  return (text) => pattern.test(text);
};

const FORMATS = new Map<string, [expected: string, test: (text: string) => boolean]>([
  ['date', ['a date such as 2030-12-31', whole(DATE)]],
  ['time', ['a time such as 23:59:00', whole(TIME)]],
  ['date-time', ['a date and time such as 2030-12-31T23:59:00Z', whole(`${DATE}[t ]${TIME}`)]],
  ['email', ['an email address', whole(String.raw`[^\s@]+@[^\s@]+`)]],
  ['hostname', ['a host name', whole(String.raw`(?![\d.]+$)[a-z\d][a-z\d.-]{0,253}`)]],
  ['ipv4', ['an IPv4 address', whole(String.raw`${OCTET}(?:\.${OCTET}){3}`)]],
  ['ipv6', ['an IPv6 address', (text) => /^[\da-f:.]+$/i.test(text) && URL.canParse(`http://[${text}]`)]],
  ['uri', ['a full address with its scheme', whole(String.raw`[a-z][a-z\d+.-]*:\S*`)]],
  ['uuid', ['a UUID', whole(String.raw`[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}`)]],
]);

export const isUnknownFormat = (format: string | undefined): boolean => format !== undefined && !FORMATS.has(format);

/** What the text should look like, if it does not. */
export function unmetFormat(format: string | undefined, text: string): string | undefined {
  const [expected, test] = FORMATS.get(format ?? '') ?? [];
  return test && !test(text) ? expected : undefined;
}

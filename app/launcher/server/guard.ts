// Who may reach the files. Any page in the browser, and any user of the machine, can send requests to the port.
import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** Any port, since a forwarded one may differ. Another name could be a site's own, made to point here. */
const LOCAL_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d{1,5})?$/i;

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Why a request for files is refused. Undefined if it is not. */
export function refusalOf({ method, headers }: IncomingMessage, token: string): string | undefined {
  const { host = '', origin, authorization = '' } = headers;
  if (!LOCAL_HOST.test(host)) return 'Files are served only to 127.0.0.1 and localhost.';
  // A browser leaves the origin out only where a page reads from its own.
  const isOwn = origin === undefined ? method === 'GET' : origin === `http://${host}`;
  if (!isOwn || (headers['sec-fetch-site'] ?? 'same-origin') !== 'same-origin')
    return 'Files are served only to the page of this address.';
  if (!timingSafeEqual(digest(authorization), digest(`Bearer ${token}`)))
    return 'The token is not that of the running command. Open the address that it printed.';
  return undefined;
}

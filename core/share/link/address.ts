/** Who can open a link to this host, where that is not everyone. */
export function audienceOf(hostname: string): 'machine' | 'network' | undefined {
  if (/^(?:|(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(hostname)) return 'machine';
  const privateAddress = /^(?:10\.\d+|192\.168|169\.254|172\.(?:1[6-9]|2\d|3[01]))\.\d+\.\d+$|^\[f[cde]/;
  const privateName = /^[^.[]+$|\.(?:local|lan|internal|home\.arpa)$/;
  return privateAddress.test(hostname) || privateName.test(hostname) ? 'network' : undefined;
}

/** A typed address as links use it, without a login, a query or a fragment. Undefined if it is no web address. */
export function appAddressIn(typed: string): string | undefined {
  const text = /^[a-z][a-z\d+.-]*:(?!\d)/i.test(typed.trim()) ? typed.trim() : `https://${typed.trim()}`;
  const url = URL.canParse(text) && !/\s/.test(text) ? new URL(text) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url.origin + url.pathname : undefined;
}

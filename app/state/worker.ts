/** By module. They are never revoked, since not every browser has read a blob by the time that `new Worker` returns. */
const blobs = new Map<string, string>();

/**
 * Starts the module at `url` as a worker under the page's Content Security Policy. A worker that is loaded from a host
 * has only the policy that the host sends, mostly none, while one that starts from a blob inherits the page's.
 */
export function startWorker(url: string): Worker {
  const source = `import ${JSON.stringify(new URL(url, location.href).href)};`;
  if (!blobs.has(url)) blobs.set(url, URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  return new Worker(blobs.get(url)!, { type: 'module' });
}

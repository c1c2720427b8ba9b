// Apart from the download of a tab, so that a guided setup can use it without loading the editor.
export function downloadBytes(name: string, bytes: Uint8Array): void {
  // With a text type, browsers add ".txt" to names that they do not know.
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

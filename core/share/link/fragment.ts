// A link has only letters, digits and two hyphens, so what mail and chat programs do to it can be undone.

/** Blanks, invisible characters, the marks of quoted mail, and the backslashes of Markdown. */
const ADDED = /[\s\p{Cf}>\\]/gu;
const DASH = /[\p{Pd}\u2212]/gu;

function percentDecoded(text: string): string {
  // A link that passed through two programs is encoded twice.
  return text.replace(/(?:%(?:25)*[\da-f]{2})+/gi, (run) => {
    const bytes = run.match(/[\da-f]{2}(?=%|$)/gi)!.map((hex) => parseInt(hex, 16));
    return new TextDecoder().decode(Uint8Array.from(bytes));
  });
}

/** The part of a link from its `#` on, repaired. Undefined for a text that is no link. */
export function fragmentOf(link: string): string | undefined {
  const text = percentDecoded(link).replace(ADDED, '').replace(DASH, '-');
  const start = text.indexOf('#cw');
  if (start >= 0) return text.slice(start);
  return /^cw(?:\d|$)/.test(text) ? `#${text}` : undefined;
}

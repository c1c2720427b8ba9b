import { withLinks } from '../../core/comments/index.js';

/** Untrusted text, shown as text. Only http and https addresses become links. */
export function Prose({ text }: { text: string }) {
  return withLinks(text).map(({ text, href }, i) =>
    href ? (
      <a key={i} href={href} target="_blank" rel="noopener noreferrer">
        {text}
      </a>
    ) : (
      text
    ),
  );
}

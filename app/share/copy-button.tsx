import { Check } from 'lucide-react';
import { useState } from 'react';
import { warn } from '../state/notices.js';

interface CopyProps {
  readonly text: string | undefined;
  readonly className?: string;
  readonly children: string;
}

/** Says on its own face that it has copied, where the eye already is. */
export function CopyButton({ text, className = 'button', children }: CopyProps) {
  const [copied, setCopied] = useState<string>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text!);
      setCopied(text);
      setTimeout(setCopied, 2500, undefined);
    } catch {
      warn('The browser did not allow copying. Select the text and copy it yourself.');
    }
  }
  const done = text !== undefined && copied === text;
  return (
    <button
      type="button"
      className={className}
      disabled={text === undefined}
      aria-live="polite"
      onClick={() => void copy()}
    >
      {done && <Check size={15} />}
      {done ? 'Copied' : children}
    </button>
  );
}

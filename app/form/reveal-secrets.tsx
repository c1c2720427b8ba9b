import { Eye, EyeOff } from 'lucide-react';
import { useEditor, useTab } from '../state/context.js';

export function RevealSecrets() {
  const editor = useEditor();
  const shown = useTab((tab) => tab.secretsShown);
  const label = shown ? 'Mask all secrets' : 'Reveal all secrets';
  return (
    <button
      className="icon-button"
      aria-label={label}
      title={label}
      onClick={() => editor.update({ secretsShown: !shown, revealed: new Set() })}
    >
      {shown ? <EyeOff size={15} /> : <Eye size={15} />}
    </button>
  );
}

import { Eye, EyeOff } from 'lucide-react';
import { updateTab } from '../state/store.js';
import { useTab, useTabId } from '../state/use-tab.js';

export function RevealSecrets() {
  const id = useTabId();
  const shown = useTab((tab) => tab.secretsShown);
  const label = shown ? 'Mask all secrets' : 'Reveal all secrets';
  return (
    <button
      className="icon-button"
      aria-label={label}
      title={label}
      onClick={() => updateTab(id, { secretsShown: !shown, revealed: new Set() })}
    >
      {shown ? <EyeOff size={15} /> : <Eye size={15} />}
    </button>
  );
}

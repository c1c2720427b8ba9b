import { ChevronDown } from 'lucide-react';
import { useEditor, useTab } from '../state/context.js';
import { showDialog } from '../state/shell.js';
import './schema-status.css';

/** The status bar's control. */
export function SchemaStatus() {
  const editor = useEditor();
  const schema = useTab((tab) => tab.schema);
  return (
    <button className="schema-status" aria-haspopup="dialog" onClick={() => showDialog({ kind: 'schema', editor })}>
      <span>{schema ? `Schema: ${schema.name}` : 'No schema'}</span>
      <ChevronDown size={12} />
    </button>
  );
}

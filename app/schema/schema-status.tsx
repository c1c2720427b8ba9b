import { ChevronDown } from 'lucide-react';
import { messageOf, warn } from '../state/notices.js';
import { showDialog } from '../state/store.js';
import { useTab, useTabId } from '../state/use-tab.js';
import './schema-status.css';

/** The status bar's control. */
export function SchemaStatus() {
  const id = useTabId();
  const schema = useTab((tab) => tab.schema);
  const open = (): void =>
    void import('./schema-dialog.js').then(
      ({ SchemaDialog }) => showDialog(<SchemaDialog id={id} />),
      (error) => warn(messageOf(error)),
    );
  return (
    <button className="schema-status" aria-haspopup="dialog" onClick={open}>
      <span>{schema ? `Schema: ${schema.name}` : 'No schema'}</span>
      <ChevronDown size={12} />
    </button>
  );
}

import { ChevronDown } from 'lucide-react';
import { requestFor, type Schema } from '../../core/schema/index.js';
import { messageOf, warn } from '../state/notices.js';
import { showDialog } from '../state/store.js';
import { useTab, useTabId } from '../state/use-tab.js';
import './schema-status.css';
import { useNamedSchema } from './use-named-schema.js';

const failed = (error: unknown): void => warn(messageOf(error));

/** The status bar's control, and the offer to load the schema that the file names. */
export function SchemaStatus() {
  const id = useTabId();
  const [schema, guide, review] = useTab((tab) => [tab.schema, tab.guide, tab.review] as const);
  const wanted = (guide as Schema | undefined)?.missing.map(requestFor).find(Boolean)?.host;
  const named = useNamedSchema(id, review);
  const offered = schema ? undefined : named;
  const host = offered && requestFor(offered)?.host;
  const open = (): void =>
    void import('./schema-dialog.js').then(({ SchemaDialog }) => showDialog(<SchemaDialog id={id} />), failed);
  const load = (address: string): void =>
    void import('./open.js').then(({ loadNamed }) => loadNamed(id, address), failed);
  return (
    <>
      {offered && (
        <button className="schema-status offer" title={offered} onClick={host ? () => load(offered) : open}>
          <span>{host ? `Load schema from ${host}` : 'This file names a schema'}</span>
        </button>
      )}
      {schema && wanted && (
        <button
          className="schema-status offer"
          onClick={() => void import('./open.js').then(({ loadParts }) => loadParts(id, schema, wanted), failed)}
        >
          <span>Load the rest from {wanted}</span>
        </button>
      )}
      <button className="schema-status" aria-haspopup="dialog" onClick={open}>
        <span>{schema ? `Schema: ${schema.name}` : 'No schema'}</span>
        <ChevronDown size={12} />
      </button>
    </>
  );
}

// Templates that lie beside their configs in the open folder.
import { useMemo } from 'react';
import { baseName } from '../../core/detect/index.js';
import { visible } from '../../core/text/index.js';
import '../folder/folder.css';
import { type Folder, labelIn, useFolder } from '../folder/store.js';
import { startMerge } from './template-inputs.js';

/** What package managers and projects append to the name of a config to name its template. */
const TEMPLATE_ENDING = /\.(?:dpkg-(?:dist|new)|ucf-(?:dist|new)|rpmnew|pacnew|apk-new|example|sample|dist)$/;

function pairsIn(files: Folder['files']): { config: string; template: string }[] {
  return [...files.values()].flatMap(({ path: template, text }) => {
    const config = files.get(template.replace(TEMPLATE_ENDING, ''));
    return config && config.text !== text ? { config: config.path, template } : [];
  });
}

/** Offers the upgrades that concern the file at `path`; or, without one, all those of the folder. */
export function UpgradeOffers({ path }: { path: string | undefined }) {
  const folder = useFolder();
  const all = useMemo(() => pairsIn(folder.files), [folder.files]);
  const pairs = all.filter(({ config, template }) => path === undefined || path === config || path === template);
  if (pairs.length === 0) return null;
  return (
    <section className="file-notes" aria-label="Templates">
      {pairs.map(({ config, template }) => (
        <p key={template}>
          The template <code>{visible(baseName(template))}</code> lies beside its config.
          <button className="link" onClick={() => startMerge(({ upgradeListed }) => upgradeListed(config, template))}>
            Upgrade {visible(labelIn(folder, config))}
          </button>
        </p>
      ))}
    </section>
  );
}

import { FileUp } from 'lucide-react';
import { FORMATS } from '../../core/formats/index.js';
import { DraftsList } from '../files/drafts-list.js';
import { chooseFiles, chooseFolder, choosePlainly, hasPicker } from '../files/intake.js';
import { openEmpty, openExample } from '../files/open.js';
import { SetupGallery } from '../setup/setup-gallery.js';
import { showDialog } from '../state/shell.js';
import { Menu } from '../ui/menu.js';
import { chooseSide } from '../upgrade/sides.js';
import { startMerge } from '../upgrade/template-inputs.js';
import './start-page.css';

const EXAMPLES = [
  { path: 'photos.ini', name: 'photos.ini', about: 'A server with sections, help and a secret' },
  { path: 'shop.env', name: '.env', about: 'The environment of a web shop' },
  { path: 'compose.yaml', name: 'compose.yaml', about: 'Services that share an anchor' },
  { path: 'tsconfig.jsonc', name: 'tsconfig.json', about: 'JSON with comments' },
];

export function StartPage() {
  const formats = FORMATS.filter(({ id }) => id !== 'text').map(({ id, label }) => ({
    label,
    run: () => void openEmpty(id),
  }));
  return (
    <main className="start">
      <div className="start-column">
        <h1>Your config file, as a form</h1>
        <p className="lead">
          Confweave edits any config file as a form or as text and changes only what you change, all in your browser:
          nothing is uploaded.
        </p>
        <div className="drop-zone">
          <FileUp size={28} strokeWidth={1.5} />
          <p>Drop a file or a folder here, or paste a text</p>
          <div>
            <button className="button primary" onClick={() => void chooseFiles()}>
              Choose a file
            </button>
            <button className="button" title="Of up to 10,000 files" onClick={() => void chooseFolder()}>
              Choose a folder
            </button>
            <button className="button" onClick={() => showDialog({ kind: 'paste' })}>
              Paste text
            </button>
            <Menu className="button" items={() => formats}>
              New file ▾
            </Menu>
          </div>
          <p className="muted">YAML, JSON, TOML, XML, INI, .env, nginx, Apache, SSH, systemd and more</p>
          {hasPicker() && (
            <p className="muted">
              For a file in /etc, ~/.ssh or ~/.config,{' '}
              <button className="link" onClick={choosePlainly}>
                use the plain chooser
              </button>
              .
            </p>
          )}
        </div>
        <h2>Try an example</h2>
        <div className="cards">
          {EXAMPLES.map(({ path, name, about }) => (
            <button key={path} className="card" onClick={() => void openExample(path, name)}>
              <code>{name}</code>
              <span>{about}</span>
            </button>
          ))}
        </div>
        <h2>Move to a new version</h2>
        <div className="cards">
          <button className="card" onClick={() => chooseSide('mine')}>
            <span>Carry my settings over</span>
            <span>Upgrade your config to the new version's template</span>
          </button>
          <button className="card" onClick={() => startMerge(({ upgradeExample }) => upgradeExample())}>
            <span>See an example</span>
            <span>A wiki's config meets a conflict, a rename and a new default</span>
          </button>
        </div>
        <SetupGallery />
        <h2>Drafts</h2>
        <DraftsList />
      </div>
    </main>
  );
}

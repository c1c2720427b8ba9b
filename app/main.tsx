import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './ui/base.css';
import { receiveAddress } from './files/receive.js';
import { keepDrafts } from './files/keep-drafts.js';
import { receiveServed } from './folder/entry.js';
import { App } from './shell/app.js';
import { workOffline } from './shell/offline.js';
import { watchPrograms } from './state/program-settings.js';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

// Drafts come first, so that a link's files are opened beside them and end up in front.
void keepDrafts().finally(() => {
  receiveAddress();
  receiveServed(true);
  addEventListener('hashchange', receiveAddress);
  addEventListener('hashchange', () => receiveServed(false));
});
watchPrograms();
workOffline();

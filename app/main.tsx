import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './ui/base.css';
import { receiveAddress } from './files/receive.js';
import { App } from './shell/app.js';
import { workOffline } from './shell/offline.js';

receiveAddress();
addEventListener('hashchange', receiveAddress);
workOffline();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

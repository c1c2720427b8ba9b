import { Download, type Network } from '../../core/schema/index.js';
import { useDrafts } from '../files/draft-store.js';
import { copyOf, keepCopy } from './copies.js';

const network: Network = {
  fetch: (url, init) => fetch(url, init),
  cache: {
    get: copyOf,
    async set(url, text) {
      if (useDrafts.getState().keeping) await keepCopy(url, text);
    },
  },
};

/** Only to be called for a click on something that names `host`, or where the user has said "always". */
export const downloadFrom = (host: string): Download => new Download(network, host);

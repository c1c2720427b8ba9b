import { EMBEDDED_LINK_ID } from '../../core/share/index.js';

/** The link that this page holds, if it is a saved web page. */
export const embeddedLink = (): string | undefined =>
  document.getElementById(EMBEDDED_LINK_ID)?.textContent || undefined;

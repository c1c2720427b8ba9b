// A link inside a copy of the app, as one HTML file.
import { fragmentOf } from './fragment.js';

/** The `id` of the element whose text is the link. */
export const EMBEDDED_LINK_ID = 'confweave-link';
/** That element as it stands in the blank page. */
export const LINK_SLOT = `<script type="text/plain" id="${EMBEDDED_LINK_ID}"></script>`;
/** The name of the blank page, beside the app's `index.html`. */
export const BLANK_PAGE = 'web-page.html';

/** The blank page with a link in it. Undefined if `blank` is some other page, as a host may send for a missing file. */
export function webPageOf(blank: string, link: string): string | undefined {
  const fragment = /^#[\w-]+$/.exec(fragmentOf(link) ?? '')?.[0];
  return fragment && blank.includes(LINK_SLOT)
    ? blank.replace(LINK_SLOT, LINK_SLOT.replace('><', `>${fragment}<`))
    : undefined;
}

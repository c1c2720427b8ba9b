import { BLANK_PAGE, webPageOf } from '../../core/share/index.js';
import { downloadBytes } from '../files/download-bytes.js';
import { messageOf, warn } from '../state/notices.js';
import { embeddedLink } from './embedded-link.js';

async function save(stem: string, link: string): Promise<void> {
  const response = await fetch(BLANK_PAGE).catch(() => undefined);
  const page = response?.ok && webPageOf(await response.text(), link);
  if (!page) throw new Error(`The page could not be saved, because ${BLANK_PAGE} could not be loaded from this site.`);
  downloadBytes(`${stem}.html`, new TextEncoder().encode(page));
}

/** Saves a link inside a copy of the app. Such a copy can load nothing, so it cannot do this itself. */
export function SaveWebPage({ stem, link }: { stem: string; link: string | undefined }) {
  if (embeddedLink()) return null;
  return (
    <button
      className="button"
      title="One HTML file that works from disk or any host, and connects to nothing"
      disabled={!link}
      onClick={() => void save(stem, link!).catch((error: unknown) => warn(messageOf(error)))}
    >
      Save as web page
    </button>
  );
}

// How `link` and `setup` print what they made.
import { existsSync, readFileSync } from 'node:fs';
import { BLANK_PAGE, type LinkContent, makeLink, webPageOf } from '../../core/share/index.js';
import { CommandError } from './command.js';
import { cautionAbout, linkAddress } from './link-address.js';
import { print, printError, write } from './output.js';

export const HAND_OVER_FLAGS = {
  address: { value: 'URL', help: 'The Confweave that the link leads to; also CONFWEAVE_ADDRESS' },
  html: { help: 'Print a web page that holds the app and the content, and works from disk' },
} as const;

/** Prints a link, or a web page. The passphrase comes from the environment, where other users cannot read it. */
export async function printLink(
  content: LinkContent,
  { address, html }: { address?: string | undefined; html?: boolean | undefined },
): Promise<void> {
  const passphrase = process.env.CONFWEAVE_PASSPHRASE;
  if (html) {
    const blank = new URL(/* @vite-ignore */ '../app/' + BLANK_PAGE, import.meta.url);
    const page = existsSync(blank) && webPageOf(readFileSync(blank, 'utf8'), await makeLink(content, { passphrase }));
    if (!page) throw new CommandError('The web page is not built. Run "npm run build" first.');
    return write(page);
  }
  const base = linkAddress(address);
  print(await makeLink(content, { base, passphrase }));
  const caution = cautionAbout(base);
  if (caution) printError(caution);
}

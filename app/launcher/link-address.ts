// The address of the Confweave that the command's links lead to.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { appAddressIn, audienceOf } from '../../core/share/index.js';
import { CommandError } from './command.js';
import { causeOf } from './disk/causes.js';

/** Where `confweave` serves the app unless it is told otherwise. */
const LOCAL_ADDRESS = 'http://127.0.0.1:4747/';

const storedAt = (): string => join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'confweave', 'address');

function checked(text: string): string {
  const address = appAddressIn(text);
  if (!address) throw new CommandError(`"${text}" is no web address. Give one such as https://example.org/confweave/.`);
  return address;
}

function stored(): string | undefined {
  try {
    return readFileSync(storedAt(), 'utf8').trim();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new CommandError(`${storedAt()} cannot be read. ${causeOf(error)}`);
  }
}

/** The flag's address; or else the environment's, the stored one, or this machine's. Throws `CommandError`. */
export const linkAddress = (given: string | undefined): string =>
  checked(given || process.env.CONFWEAVE_ADDRESS || stored() || LOCAL_ADDRESS);

/** Keeps an address for later runs, or forgets it if the text is empty. Gives the path of the file that holds it. */
export function storeLinkAddress(text: string): string {
  const address = text && checked(text);
  try {
    mkdirSync(dirname(storedAt()), { recursive: true });
    if (address) writeFileSync(storedAt(), `${address}\n`);
    else rmSync(storedAt(), { force: true });
  } catch (error) {
    throw new CommandError(`${storedAt()} cannot be written. ${causeOf(error)}`);
  }
  return storedAt();
}

/** What a sender should know about an address that not everyone can reach. */
export function cautionAbout(address: string): string | undefined {
  const reach = audienceOf(new URL(address).hostname);
  return (
    reach &&
    `This link leads to ${reach === 'machine' ? 'this machine' : 'your own network'}. Others can open it with "confweave LINK". ` +
      'For one that opens with a click, use --address or --html.'
  );
}

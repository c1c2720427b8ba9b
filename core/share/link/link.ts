import { LinkError } from '../error.js';
import { decrypt, encrypt } from './cipher.js';
import { deflate, inflate } from './compress.js';
import { type LinkContent, pack, unpack } from './content.js';
import { seal, unseal } from './envelope.js';

/** The options of `makeLink`. */
export interface LinkOptions {
  /** The address at which the app is served. Without it, the link is only its fragment, from the `#` on. */
  readonly base?: string | undefined;
  /** Encrypts the content, so that `readLink` needs the same passphrase. An empty one counts as none. */
  readonly passphrase?: string | undefined;
}

/** A link that holds exactly this content: no secret is taken out. Throws `LinkError`. */
export async function makeLink(content: LinkContent, { base = '', passphrase }: LinkOptions = {}): Promise<string> {
  const compressed = await deflate(pack(content));
  const body = passphrase ? await encrypt(compressed, passphrase) : compressed;
  // A bracket in the address would end a Markdown link early.
  const address = base.replace(/#.*/s, '').replaceAll('(', '%28').replaceAll(')', '%29');
  return `${address}#${seal({ locked: Boolean(passphrase), body })}`;
}

/** All of a link's content, checked, or a `LinkError` whose `code` says what is wrong. Nothing is fetched. */
export async function readLink(
  link: string,
  { passphrase }: Pick<LinkOptions, 'passphrase'> = {},
): Promise<LinkContent> {
  const { locked, body } = unseal(link);
  if (!locked) return unpack(await inflate(body));
  if (!passphrase) throw new LinkError('link-locked');
  return unpack(await inflate(await decrypt(body, passphrase)));
}

import { useEffect, useState } from 'react';
import { type LinkContent, makeLink } from '../../core/share/index.js';
import { messageOf } from '../state/notices.js';
import { useLinkAddress } from './link-address.js';

/** Deriving a key is slow on purpose, so it waits until the passphrase is typed. */
const PAUSE_MS = 300;

export interface MadeLink {
  readonly link?: string;
  readonly failure?: string;
}

/** The link for exactly these arguments. While it is being made there is none, so that no older one can be copied. */
export function useLink(content: LinkContent | undefined, passphrase = ''): MadeLink {
  const [made, setMade] = useState<MadeLink & { content: LinkContent; passphrase: string; address: string }>();
  const address = useLinkAddress();
  useEffect(() => {
    if (!content) return;
    let wanted = true;
    const make = async (): Promise<void> => {
      const result = await makeLink(content, { base: address, passphrase }).then(
        (link) => ({ link }),
        (error: unknown) => ({ failure: messageOf(error) }),
      );
      if (wanted) setMade({ ...result, content, passphrase, address });
    };
    const timer = setTimeout(make, passphrase ? PAUSE_MS : 0);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [content, passphrase, address]);
  return made && made.content === content && made.passphrase === passphrase && made.address === address ? made : {};
}

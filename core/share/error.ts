const MESSAGES = {
  'link-missing': 'This is not a Confweave link.',
  'link-cut': 'This link is cut short, as chat and mail programs do with long ones. Ask for it again, or as a file.',
  'link-damaged': 'This link was changed on its way, so its content cannot be trusted. Ask for it again.',
  'link-newer': 'This was made by a newer version of Confweave. Update Confweave to open it.',
  'link-locked': 'This link is locked with a passphrase.',
  'link-passphrase': 'That passphrase does not unlock this link.',
  'link-insecure': 'Browsers only allow passphrases on https addresses and on localhost.',
  'link-invalid': 'This is not what Confweave expects in a link or a setup.',
  'limit-size': 'The content of this link is larger than the limit of 5 MB.',
} as const;

/** The reasons for which a link or a setup is refused. */
type LinkErrorCode = keyof typeof MESSAGES;

/** A link or a setup cannot be made or read. `code` is stable; the wording of `message` is not. */
export class LinkError extends Error {
  override readonly name = 'LinkError';

  constructor(
    /** Why it failed. After `link-locked` and `link-passphrase`, ask for the passphrase and try again. */
    readonly code: LinkErrorCode,
    detail?: string,
  ) {
    super(detail === undefined ? MESSAGES[code] : `${MESSAGES[code]} ${detail}`);
  }
}

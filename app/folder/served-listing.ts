// What the command's server and the page say to each other. docs/trust.md lists the routes.
import type { Identity } from '../../core/detect/index.js';

/** What the address has after its `#`, before the token. */
export const TOKEN_PREFIX = 'files=';
/** The listing is here, and each file below it under its number. */
export const FILES_ROUTE = 'api/files';

interface ServedFile {
  /** As it was named or found, which may be a link. */
  readonly path: string;
  /** Whether it was named itself, and so gets a tab at once. */
  readonly named: boolean;
  /** Left out where it is to be detected. */
  readonly identity?: Identity | undefined;
  /** How many bytes it has in the listing's body. */
  readonly size: number;
  /** Why it has none. */
  readonly failure?: string;
}

/** The first line of the listing's body, as JSON. The content of each file follows, in order. */
export interface ServedListing {
  /** The folder that holds all that was named. */
  readonly root: string;
  readonly home: string;
  /** Whether a folder was named. */
  readonly hasFolder: boolean;
  /** A file's number is its index. */
  readonly files: readonly ServedFile[];
  /** Further paths of the files, each with the one that `files` has. */
  readonly links: readonly (readonly [string, string])[];
  /** Paths that are not served, each with the reason. */
  readonly refused: readonly (readonly [string, string])[];
}

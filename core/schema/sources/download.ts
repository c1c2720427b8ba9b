import { LIMITS } from '../../tree/index.js';
import { SchemaError } from '../error.js';
import { hostOf, isSchemaStore, requestFor, sameSite } from './hosts.js';

export const DOWNLOAD_LIMITS = { count: 40, size: LIMITS.size, totalSize: 2 * LIMITS.size, seconds: 20 } as const;

export interface Network {
  readonly fetch: (url: string, init: RequestInit) => Promise<Response>;
  /** Copies for when the network fails. Neither function may throw. */
  readonly cache?: {
    get(url: string): Promise<string | undefined>;
    set(url: string, text: string): Promise<void>;
  };
}

/** The requests that one click allows: to the host that it named, and within one set of limits. */
export class Download {
  /** Whether a stored copy stood in for the network. */
  usedCache = false;
  readonly #deadline: AbortSignal;
  #count = 0;
  #size = 0;

  constructor(
    private readonly network: Network,
    readonly host: string,
    seconds: number = DOWNLOAD_LIMITS.seconds,
  ) {
    this.#deadline = AbortSignal.timeout(seconds * 1000);
  }

  allows(address: string): boolean {
    const url = requestFor(address);
    return url !== undefined && sameSite(url.host, this.host);
  }

  /** The document at an address, as `parse` reads it. Only what parses is cached. Throws `SchemaError`. */
  async read<T>(address: string, parse: (text: string) => T | Promise<T>): Promise<{ text: string; value: T }> {
    const url = requestFor(address);
    if (!url || !this.allows(address))
      throw new SchemaError(
        'schema-host',
        `Confweave does not fetch from ${hostOf(address) ?? address}: only SchemaStore and raw.githubusercontent.com are allowed.`,
      );
    if (++this.#count > DOWNLOAD_LIMITS.count)
      throw new SchemaError(
        'limit-schema-count',
        `The schema refers to more than the limit of ${DOWNLOAD_LIMITS.count} files.`,
      );
    url.host = this.host;
    // One copy serves all of SchemaStore's names.
    const key = isSchemaStore(url.host) ? `https://www.schemastore.org${url.pathname}` : url.href;
    try {
      const text = await this.#request(url.href).catch((error: unknown) => {
        // A browser cannot follow a redirect that lacks CORS headers, so its target is tried directly.
        if (error instanceof TypeError && key !== url.href) return this.#request(key);
        throw error;
      });
      const value = await parse(text);
      await this.network.cache?.set(key, text);
      return { text, value };
    } catch (error) {
      const text = await this.network.cache?.get(key);
      if (text === undefined) throw this.#explain(error);
      this.usedCache = true;
      return { text, value: await parse(text) };
    }
  }

  async #request(url: string): Promise<string> {
    const { fetch } = this.network;
    const response = await fetch(url, { credentials: 'omit', referrerPolicy: 'no-referrer', signal: this.#deadline });
    if (response.redirected && !this.allows(response.url))
      throw new SchemaError(
        'schema-host',
        `${this.host} redirected to ${hostOf(response.url)}, which was not asked for.`,
      );
    if (!response.ok) {
      const reason = response.status === 404 ? `has no file at ${new URL(url).pathname}` : 'answered with an error';
      throw new SchemaError('schema-network', `${this.host} ${reason} (status ${response.status}).`);
    }
    const reader = response.body?.getReader();
    const decoder = new TextDecoder();
    let [text, size] = ['', 0];
    for (let chunk; (chunk = (await reader?.read())?.value);) {
      size += chunk.length;
      this.#size += chunk.length;
      if (size > DOWNLOAD_LIMITS.size || this.#size > DOWNLOAD_LIMITS.totalSize) {
        void reader?.cancel();
        throw new SchemaError(
          'limit-schema-size',
          'The schema is larger than the limit of 5 MB a file and 10 MB in all.',
        );
      }
      text += decoder.decode(chunk, { stream: true });
    }
    return text + decoder.decode();
  }

  #explain(error: unknown): SchemaError {
    if (error instanceof SchemaError) return error;
    if (this.#deadline.aborted)
      return new SchemaError(
        'limit-schema-time',
        `${this.host} did not answer within ${DOWNLOAD_LIMITS.seconds} seconds.`,
      );
    return new SchemaError('schema-network', `${this.host} could not be reached. You may be offline.`);
  }
}

type SchemaErrorCode =
  | 'schema-unreadable'
  | 'schema-too-complex'
  | 'schema-host'
  | 'schema-network'
  | 'limit-schema-count'
  | 'limit-schema-size'
  | 'limit-schema-time';

/** A schema could not be fetched, read or applied. The message says why, in the user's terms. */
export class SchemaError extends Error {
  override readonly name = 'SchemaError';

  constructor(
    readonly code: SchemaErrorCode,
    message: string,
  ) {
    super(message);
  }
}

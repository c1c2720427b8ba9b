// Does the work that costs a whole file, so that a keystroke never waits for it.
import type { Identity } from '../../core/detect/index.js';
import { ConfigFile, loadOrigin } from '../../core/document/index.js';
import {
  type Completions,
  completionsAt,
  loadSchema,
  type Mistake,
  type Schema,
  type SchemaSource,
} from '../../core/schema/index.js';
import { fromText, narrow } from '../../core/text/index.js';

export interface SchemaRequest {
  /** Only in the first question. */
  readonly source?: SchemaSource | undefined;
  readonly name: string;
  readonly identity: Identity;
  readonly text: string;
  /** Asks for the completions at this offset, and not for the mistakes. */
  readonly at?: number | undefined;
}

export interface SchemaResponse {
  readonly mistakes?: readonly Mistake[];
  readonly completions?: Completions | undefined;
  readonly failure?: string;
}

let schema: Schema;
let file: ConfigFile | undefined;

async function answer({ source, name, identity, text, at }: SchemaRequest): Promise<SchemaResponse> {
  if (source) schema = await loadSchema(source);
  if (file?.format !== identity.format || file.program !== identity.program)
    file = new ConfigFile(await loadOrigin(name, identity, fromText('').encoding), text);
  if (file.text !== text) file = file.change([narrow(file.text, { from: 0, to: file.text.length, insert: text })]);
  return at === undefined ? { mistakes: schema.validate(file) } : { completions: completionsAt(schema, file, at) };
}

addEventListener('message', ({ data }: MessageEvent<SchemaRequest>) => {
  answer(data).then(
    (result) => postMessage(result),
    (error: Error) => postMessage({ failure: error.message } satisfies SchemaResponse),
  );
});

import { type Identity, loadSyntax } from '../../core/detect/index.js';
import { parseAll } from '../../core/document/index.js';

addEventListener('message', ({ data: { identity, text } }: MessageEvent<{ identity: Identity; text: string }>) => {
  loadSyntax(identity)
    .then(({ syntax }) => postMessage(parseAll(syntax, text)))
    .catch(() => postMessage(undefined));
});

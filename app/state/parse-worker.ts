import { type Identity, loadSyntax } from '../../core/detect/index.js';
import { parseAll, piecesOf } from '../../core/document/index.js';

addEventListener('message', ({ data: { identity, text } }: MessageEvent<{ identity: Identity; text: string }>) => {
  loadSyntax(identity)
    .then(({ syntax }) => {
      for (const piece of piecesOf(parseAll(syntax, text), syntax)) postMessage(piece);
      postMessage('done');
    })
    .catch(() => postMessage('failed'));
});

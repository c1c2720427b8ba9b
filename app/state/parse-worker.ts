import { type Identity, loadSyntax } from '../../core/detect/index.js';
import { parseAll } from '../../core/document/index.js';
import { piecesOf } from './tree-pieces.js';

addEventListener('message', ({ data: { identity, text } }: MessageEvent<{ identity: Identity; text: string }>) => {
  loadSyntax(identity)
    .then(({ syntax }) => {
      for (const piece of piecesOf(parseAll(syntax, text))) postMessage(piece);
      postMessage('done');
    })
    .catch(() => postMessage('failed'));
});

// Comments elements out, and finds those that are.
import { commentsIn, type Disabler } from '../../syntax/index.js';
import { endsLine, startsLine } from '../../text/index.js';
import { EditError, LimitError, type Node, type Place } from '../../tree/index.js';
import { commentOut, entriesInComment } from './in-comments.js';
import { isElement, isText } from './names.js';
import { decoderAt, namesAround } from './parse.js';
import { ContentReader } from './reader.js';

function elementsIn(body: string, owner: Place): [Node, number][] {
  try {
    const outer = namesAround(owner).map(() => '');
    const { children, starts } = new ContentReader(body, decoderAt(owner), 0, outer).read(body.length);
    const isSetApart = (from: number, to: number, i: number): boolean =>
      (startsLine(body, from) || !isText(children[i - 1])) && (endsLine(body, to) || !isText(children[i + 1]));
    // An element in the middle of a sentence is only being talked about.
    return children.flatMap((node, i) =>
      isElement(node) && node.errors === 0 && isSetApart(starts[i]!, starts[i]! + node.length, i)
        ? [[node, starts[i]!]]
        : [],
    );
  } catch (error) {
    if (error instanceof LimitError) return [];
    throw error;
  }
}

export const xmlDisabler: Disabler = {
  find(source, gap) {
    const owner = gap.owners[0]!;
    if (!owner.parent && owner.node.children.some(isElement)) return [];
    return commentsIn(source, gap).flatMap((comment) => entriesInComment(source.text, comment, owner, elementsIn));
  },
  disable: ({ text }, { places }) =>
    places.flatMap((place) => {
      if (!isElement(place.node) || isText(place.previous?.node) || isText(place.next?.node))
        throw new EditError('shared-line', 'XML can only comment out a whole element that has no text next to it.');
      return commentOut(text, place);
    }),
};

// A comment cannot hold "--", so in a commented-out element each gets a backslash: `<!-\- note -\->`.
import { type Comment, type Commented, commentsIn, type Disabler, type Source } from '../../syntax/index.js';
import { type Change, deletion, endsLine, insertion, lineStart, startsLine } from '../../text/index.js';
import { EditError, LimitError, type Node, type Place } from '../../tree/index.js';
import { spaceBefore } from './add.js';
import { isElement, isText } from './names.js';
import { decoderAt, namesAround } from './parse.js';
import { ContentReader } from './reader.js';

const TO_ESCAPE = /-(?=\\*-)/g;
const ESCAPED = /-\\(?=\\*-)/g;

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

/** Takes the markers away where the element is all that is left on that side, and else closes the comment round it. */
function uncomment(text: string, comment: Comment, from: number, to: number): Change[] {
  const before = spaceBefore(text, from);
  const after = to + text.slice(to, comment.to).search(/[^ \t\r\n]/);
  const ownLine = startsLine(text, comment.from) && startsLine(text, from);
  const opener = ownLine
    ? { from: lineStart(text, comment.from), to: lineStart(text, from) }
    : { from: comment.from, to: from };
  return [
    before <= comment.body.from ? deletion(opener) : insertion(before, ' -->'),
    after >= comment.body.to ? deletion({ from: to, to: comment.to }) : insertion(after, '<!-- '),
  ];
}

function readComment({ text }: Source, comment: Comment, owner: Place): Commented[] {
  const written = text.slice(comment.body.from, comment.body.to);
  if (!written.includes('<')) return [];
  // Where each backslash is missing from the unescaped text.
  const dropped = Array.from(written.matchAll(ESCAPED), ({ index }, i) => index + 1 - i);
  const inFile = (at: number): number => comment.body.from + at + dropped.filter((each) => each <= at).length;
  const elements = elementsIn(written.replace(ESCAPED, '-'), owner);
  return elements.map(([node, start]) => {
    const [from, to] = [inFile(start), inFile(start + node.length)];
    return {
      from: spaceBefore(text, from) <= comment.body.from ? comment.from : from,
      to: spaceBefore(text, comment.body.to) <= to ? comment.to : to,
      owner,
      node,
      offset: (inNode) => inFile(start + inNode),
      enable: () => [
        ...uncomment(text, comment, from, to),
        ...Array.from(text.slice(from, to).matchAll(ESCAPED), ({ index }) =>
          deletion({ from: from + index + 1, to: from + index + 2 }),
        ),
      ],
    };
  });
}

export const xmlDisabler: Disabler = {
  find(source, gap) {
    const owner = gap.owners[0]!;
    if (!owner.parent && owner.node.children.some(isElement)) return [];
    return commentsIn(source, gap).flatMap((comment) => readComment(source, comment, owner));
  },
  disable: ({ text }, { places }) =>
    places.flatMap((place) => {
      if (!isElement(place.node) || isText(place.previous?.node) || isText(place.next?.node))
        throw new EditError('shared-line', 'XML can only comment out a whole element that has no text next to it.');
      const escapes = text.slice(place.from, place.to).matchAll(TO_ESCAPE);
      return [
        insertion(place.from, '<!-- '),
        ...Array.from(escapes, ({ index }) => insertion(place.from + index + 1, '\\')),
        insertion(place.to, ' -->'),
      ];
    }),
};

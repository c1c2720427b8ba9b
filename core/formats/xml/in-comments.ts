// A comment cannot hold "--", so in a commented-out element each gets a backslash: `<!-\- note -\->`.
import type { Comment, Commented } from '../../syntax/index.js';
import { type Change, deletion, insertion, lineStart, type Span, startsLine } from '../../text/index.js';
import type { Node, Place } from '../../tree/index.js';
import { spaceBefore } from './add.js';

const TO_ESCAPE = /-(?=\\*-)/g;
const ESCAPED = /-\\(?=\\*-)/g;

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

/** `read` gives the entries of the comment's text, each with its start. */
export function entriesInComment(
  text: string,
  comment: Comment,
  owner: Place,
  read: (body: string, owner: Place) => [Node, number][],
): Commented[] {
  const written = text.slice(comment.body.from, comment.body.to);
  if (!written.includes('<')) return [];
  // Where each backslash is missing from the unescaped text.
  const dropped = Array.from(written.matchAll(ESCAPED), ({ index }, i) => index + 1 - i);
  const inFile = (at: number): number => comment.body.from + at + dropped.filter((each) => each <= at).length;
  const elements = read(written.replace(ESCAPED, '-'), owner);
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

export const commentOut = (text: string, { from, to }: Span): Change[] => [
  insertion(from, '<!-- '),
  ...Array.from(text.slice(from, to).matchAll(TO_ESCAPE), ({ index }) => insertion(from + index + 1, '\\')),
  insertion(to, ' -->'),
];

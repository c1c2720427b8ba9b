// A comment holds settings if it has nothing but whole members: keys with their values, or the items of an array.
import { commentsIn, type Disabler } from '../../syntax/index.js';
import { LimitError, makeNode, type Node, type Place } from '../../tree/index.js';
import { requireSingle } from '../json/writer.js';
import { commentOut, entriesInComment } from '../xml/in-comments.js';
import { PlistReader } from './reader.js';

function membersIn(body: string, owner: Place): [Node, number][] {
  try {
    const members = new PlistReader(body).members(owner.node.kind === 'map', owner.depth + 1);
    const found = members.map((draft): [Node, number] => [makeNode(draft), draft.from]);
    return found.some(([{ errors }]) => errors > 0) ? [] : found;
  } catch (error) {
    if (error instanceof LimitError) return [];
    throw error;
  }
}

export const plistDisabler: Disabler = {
  find(source, gap) {
    const owner = gap.owners[0]!;
    const { from, to } = owner.valueSpan;
    return commentsIn(source, gap)
      .filter((comment) => from < comment.from && comment.to < to)
      .flatMap((comment) => entriesInComment(source.text, comment, owner, membersIn));
  },
  disable({ text }, { place }) {
    requireSingle(place);
    return commentOut(text, place);
  },
};

// The rules that most files have no use for. `loadShapesFor` says when they are loaded.
import { partsOfArgument } from './arguments.js';
import { partsAfterNames, trailingPart, wordedParts } from './named-parts.js';
import { RARE_SHAPES } from './rare-shapes.js';
import type { FurtherRules } from './shapes.js';

export const FURTHER_RULES: FurtherRules = {
  shapes: RARE_SHAPES,
  partsAfterNames,
  partsOfArgument,
  wordedParts,
  trailingPart,
};

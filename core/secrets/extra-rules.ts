// The rules that most files have no use for. `loadShapesFor` says when they are loaded.
import { partsOfArgument } from './arguments.js';
import { partsAfterNames, trailingPart, wordedParts } from './named-parts.js';
import { RARE_SHAPES } from './rare-shapes.js';
import type { ExtraRules } from './shapes.js';

export const EXTRA_RULES: ExtraRules = {
  shapes: RARE_SHAPES,
  partsAfterNames,
  partsOfArgument,
  wordedParts,
  trailingPart,
};

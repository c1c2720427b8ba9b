// The rules that few files need. They are loaded on demand, by `load.ts`, to keep the first bundle small.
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

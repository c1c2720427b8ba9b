export type { FormatAbout, Signs } from './about.js';
export {
  type DialectOf,
  type Format,
  type FormatId,
  FORMATS,
  formatsWithSigns,
  formatWithId,
  isFormatId,
  refinedFormat,
} from './registry.js';

export {
  type Binding,
  type FieldNotes,
  maybe,
  maybeSection,
  type Notes,
  optional,
  optionalSection,
  repeated,
  repeatedSection,
  required,
  rows,
  section,
} from './bindings.js';
export { boolean, codec, type Codec, integer, list, number, oneOf, pair, text } from './codecs.js';
export { SpecError, type SpecProblem } from './error.js';
export { lookup, read, reader, type Reader } from './reader.js';
export { spec, type Spec } from './spec.js';
export type { UpdatePolicy } from './update.js';

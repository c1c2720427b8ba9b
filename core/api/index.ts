export { compare, merge } from './merge.js';

// Just enough of Lua to find the brace that closes a `*_by_lua_block` in nginx.
import { choice, repeat, sequence, skip, type Unstored } from '../../lens/index.js';
import { quoted } from './patterns.js';

const DEEPEST = 32;
const LONG_BRACKET = String.raw`(?:--)?\[(=*)\[[^]*?(?:\]\1\]|$)`;
const text = skip(
  new RegExp(String.raw`${LONG_BRACKET}|--[^\r\n]*|${quoted('"')}|${quoted("'")}|["'][^\r\n]*|[^{}"'[-]+|[[-]`),
);

const code = (depth: number): Unstored =>
  repeat(depth === 0 ? text : choice(text, sequence(skip(/\{/), code(depth - 1), skip(/\}?/))));

/** Code up to the first closing brace that it did not open itself. */
export const luaCode = code(DEEPEST);

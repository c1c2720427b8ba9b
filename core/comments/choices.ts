// What a setting's help says about its values.

const WORD = String.raw`["'\`]?[\w.+/-]{1,30}["'\`]?`;
const INTRO = String.raw`(?:one of|either|(?:possible|valid|allowed|accepted|available|supported) (?:values|options|choices|\w+s)|options|choices|values|can be(?: set to)?|may be|choose(?: from| between)?)(?: the following)?(?: are| is| include)?`;
const series = (joint: string): string => String.raw`${WORD}(?:(?:${joint})${WORD}){1,20}`;
const JOINT = String.raw`,? or |,? and |, ?| ?\| ?`;
const LISTS = [
  new RegExp(String.raw`\b${INTRO}\s*:?\s*[[({]?\s*(${series(JOINT)})(?=[\])}]|\.?\s*(?:$|\n|\()|[.;] )`, 'i'),
  new RegExp(String.raw`(?:^|[\s([{])(${series(String.raw` ?\| ?`)})`),
  new RegExp(String.raw`(?:^|[(:]\s?)(${series(JOINT)})(?=\)|\.?$|;)`, 'm'),
];

/** The choices that a comment lists. Without words that announce them, the present value must be one. */
export function choicesIn(help: string, value: string): string[] {
  const text = help.slice(0, 4000);
  for (const [i, pattern] of LISTS.entries()) {
    const words = pattern
      .exec(text)?.[1]
      ?.split(new RegExp(JOINT))
      .map((word) => word.replace(/^["'`]|["'`.]+$/g, ''));
    if (words && (i === 0 || words.includes(value))) return [...new Set(words)];
  }
  // One choice a line, each with its explanation.
  const listed = [...text.matchAll(/^\s*(?:[-*] )?["']?([a-z][\w-]{0,29})["']?(?: +-+>? | \(|: | +=>? )/gm)].map(
    (match) => match[1]!,
  );
  return listed.length > 1 && listed.includes(value) ? [...new Set(listed)] : [];
}

/** The default that a comment states on a line of its own, as in `Default: 30`. */
export function defaultIn(help: string): string | undefined {
  const stated = /^Default(?: value)?: (?:"([^"\n]*)"|(\S+?))\.?$/im.exec(help.slice(0, 4000));
  return stated?.[1] ?? stated?.[2];
}

// Every setting of a template as a question that could be asked.
import { Manual } from '../../comments/index.js';
import type { ConfigFile } from '../../document/index.js';
import { type Path, showPath } from '../../tree/index.js';
import { blanksOf } from '../redact/clean.js';
import { asQuestion, type Reason } from './as-question.js';
import type { Question } from './definition.js';
import { type Drafted, settingsIn } from './settings.js';
import { keysOf, titleFrom } from './titles.js';

export interface Candidate {
  readonly question: Question;
  /** The title of the step that it belongs in. */
  readonly section: string;
  /** Why a first draft should ask it. Undefined for a setting that is fine as it is. */
  readonly reason: Reason | undefined;
}

/** In file order. */
export function candidatesIn(drafted: Drafted): Candidate[] {
  const { file, guide, removed = [] } = drafted;
  const manual = new Manual(file);
  const settings = settingsIn(drafted, manual);
  const blank = new Set(blanksOf({ removed }).map((path) => JSON.stringify(path)));
  const seen = new Set<string>();
  let heading = -1;
  return settings.flatMap((setting) => {
    const id = JSON.stringify(setting.path);
    while ((manual.headings[heading + 1]?.from ?? Infinity) < setting.at) heading++;
    if (seen.has(id) || setting.path.length === 0) return [];
    seen.add(id);
    const { section, keys } = sectionOf(file, setting.path, manual.headings[heading]);
    const description = guide?.describe(file, setting.path);
    const title = description?.title ?? titleFrom(keys.slice(-2).join(' ') || showPath(setting.path));
    return [{ section, ...asQuestion(drafted.name, setting, title, description, blank.has(id)) }];
  });
}

/** A banner names the step, unless a section began after it. `keys` is what the step's title does not already say. */
function sectionOf(
  file: ConfigFile,
  path: Path,
  heading?: { title: string; from: number },
): { section: string; keys: string[] } {
  const keys = keysOf(path);
  if (keys.length < 2) return { section: heading ? plainCase(heading.title) : '', keys };
  const owner = file.tree.find(path.slice(0, 1))?.place;
  const introduces = heading && heading.from >= (owner?.previous?.keySpan.to ?? 0);
  const inside = introduces && owner && heading.from > owner.from;
  return { section: inside ? plainCase(heading.title) : titleFrom(keys[0]!), keys: keys.slice(1) };
}

const plainCase = (title: string): string => (title === title.toUpperCase() ? titleFrom(title) : title);

import { settingNameOf } from '../../secrets/index.js';
import { type Target, URL_PARTS } from '../setup/definition.js';
import { urlIn } from '../setup/embed.js';
import { placeOf } from '../setup/outline.js';
import type { Candidate } from './candidates.js';
import { isStandIn, lookOfText } from './looks.js';
import { type Drafted, settingText } from './settings.js';

/** Every place that an answer can be written to: each setting, and each part of a URL in one. */
export function placesIn(candidates: readonly Candidate[]): Target[] {
  const places = candidates.flatMap(({ setting }): Target[] => {
    const { file, path, part } = setting.target;
    const parts = part || urlIn(settingText(setting)) ? URL_PARTS.map((part) => ({ file, path, part })) : [];
    return part ? parts : [setting.target, ...parts];
  });
  return [...new Map(places.map((each) => [placeOf(each), each])).values()];
}

/** The names of the live settings that still hold a placeholder or an example's address. */
export function standInsOf({ file }: Pick<Drafted, 'file'>): string[] {
  const names: string[] = [];
  const { top } = file.tree;
  top.visit(top, (place) => {
    const { kind, value } = place.node;
    if (kind !== 'scalar' || typeof value !== 'string') return;
    const [, name = settingNameOf(place), text = value] =
      (place.node.key === undefined && /^([\w.-]+)=(.*)$/.exec(value)) || [];
    if (isStandIn(lookOfText(text))) names.push(name);
  });
  return [...new Set(names)];
}

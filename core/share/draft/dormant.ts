import type { ConfigFile } from '../../document/index.js';
import { type Path, readBoolean } from '../../tree/index.js';

const FLAGS = ['enabled', 'enable'];
const SELECTORS = ['type', 'driver', 'provider', 'backend', 'engine'];

/** Whether a setting is in a section that is turned off, or that a `type` beside it does not select. */
export function isDormant({ tree }: ConfigFile, path: Path): boolean {
  return path.slice(0, -1).some((key, depth) => {
    const parent = tree.find(path.slice(0, depth));
    const isOff = FLAGS.some(
      (flag) => readBoolean(String(parent?.get(String(key))?.get(flag)?.place.node.value)) === false,
    );
    const selected = SELECTORS.map((selector) => parent?.get(selector)?.place.node.value).find(
      (value) => typeof value === 'string',
    );
    return isOff || (typeof selected === 'string' && selected !== key && parent!.get(selected)?.kind === 'map');
  });
}

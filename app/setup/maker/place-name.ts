import { keyOfTarget, type Target } from '../../../core/share/index.js';
import { showPath } from '../../../core/tree/index.js';

/** Such as `db.port`, `services.app.environment.TZ` for an item, or `DATABASE_URL (password)`. */
export function nameOfPlace(target: Target): string {
  const { path, part, as, replace } = target;
  const isItem = as === `${keyOfTarget(target)}={}`;
  const inside = part ?? replace ?? (as !== undefined && !isItem ? 'a part of it' : undefined);
  return showPath(isItem ? [...path.slice(0, -1), keyOfTarget(target)] : path) + (inside ? ` (${inside})` : '');
}

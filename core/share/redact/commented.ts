// Commented-out entries have trees of their own, which say more than the text of the comment does.
import type { ConfigFile } from '../../document/index.js';
import { isReference, secretPartsAt, settingNameOf } from '../../secrets/index.js';
import type { Span } from '../../text/index.js';
import { type Path, Place } from '../../tree/index.js';

/** The values of commented-out entries that are secret as a whole, with their quotes. */
export function commentedSecrets(file: ConfigFile, known?: (path: Path) => boolean): Span[] {
  const found: Span[] = [];
  for (const { commented, path, to } of file.disabled) {
    const entryName = path.findLast((step) => typeof step === 'string') ?? '';
    const visit = (place: Place, own: Path): void => {
      const { kind, value, traits } = place.node;
      for (const child of place.children) visit(child, traits.implicit ? own : [...own, child.node.key ?? child.index]);
      const text = String(value ?? '');
      if (kind !== 'scalar' || text === '') return;
      const [part] = secretPartsAt(place, settingNameOf(place) || entryName);
      if (!(part && part.to - part.from === text.length) && !(known?.(own) && !isReference(text))) return;
      const span = {
        from: commented.offset(place.valueSpan.from),
        to: Math.min(to, commented.offset(place.valueSpan.to)),
      };
      // `# password: !secret name` is a reference, as it is when live.
      if (!/(?:^|\s)![a-z][\w-]*\s/i.test(file.text.slice(commented.offset(place.keySpan.to), span.to)))
        found.push(span);
    };
    visit(new Place(commented.node), path);
  }
  return found;
}

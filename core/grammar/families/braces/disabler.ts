// Commented-out entries between brackets: what tells them from prose, and the commas that come and go with them.
import { commasForDisabling, commasForEnabling, type Commented, type Disabler } from '../../../syntax/index.js';
import { lineEnd } from '../../../text/index.js';
import { Place } from '../../../tree/index.js';
import { isDirective, type KnownNames, looksAssigned, readsAsProse, type SettingTest } from '../../prose.js';
import { needsCommas, trimmed, valueEnd } from './commas.js';
import type { Ending } from './layout.js';
import { withOutlines } from './outlines.js';

export interface ProseOptions extends KnownNames {
  readonly ending: Ending;
  /** Set where a setting is a name and words on a line, with no mark to tell it by. */
  readonly unmarked?: boolean;
  /** Whether a name alone is a setting too. */
  readonly flags?: boolean;
}

const ITEM =
  /^(?:"(?:[^"\\]|\\.)*"|'[^']*'|[\d.:/]*\d|[^\s,]+(?=[,;]$))[,;]?$|^[{[(]+$|^\{.*[=:].*[},]$|^\{ *\S+ = \S+$/;
/** A name with strings or numbers after it, or one that is joined from several words and stands alone. */
const WITH_LITERALS = /^[a-z][\w.-]*(?:[ \t]+(?:[\w-]+=)?(?:"[^"]*"|-?\d[\w.]*|true|false))+$|^[a-z]+(?:[_-][a-z]+)+$/;
const ASSIGNED = /^(?:"[^"]*"|[\w$.][\w$.*/:-]*)[ \t]*(?:[+:]?=>?|:(?= +(?:["[{]|(?:true|false|-?\d\S*)$)))/;

export function settingTest(options: ProseOptions): SettingTest {
  const directive = isDirective(options);
  return (line, tight) => {
    const code = line.replace(/("[^"]*")|\s(?:#|\/\/).*/g, '$1').trimEnd();
    if (ITEM.test(code) || (options.unmarked && WITH_LITERALS.test(code))) return true;
    if (options.flags && tight && /^\w+$/.test(code) && options.names?.test(code)) return true;
    const isProse = / - \p{L}/u.test(code) || readsAsProse(code.replace(/,$|^(?:else )?if /, ''));
    if (ASSIGNED.test(code) && options.ending.by !== 'semicolon')
      return (tight || !isProse) && (looksAssigned(code) || !/^\w+ *=(?!>)/.test(code));
    if (/[{;]$|\{.*\}$/.test(code)) return !isProse && !/^\w+: /.test(code);
    return options.unmarked ? directive(code, tight) : tight && /^[!.@]?include\w*\b.*["/.]/.test(code);
  };
}

export function bracesDisabler(lines: Disabler): Disabler {
  /** Enabling a line enables all that it holds. */
  const fillsItsLines = (text: string, { node, offset }: Commented): boolean => {
    const end = offset(node.length - 1);
    return end === lineEnd(text, end) || /^.\s*(?:$|\/\*)/.test(text.slice(end, lineEnd(text, end)));
  };
  return {
    ...lines,
    find(source, gap, lenient) {
      const find = (isLenient: boolean) =>
        lines.find(source, gap, isLenient).filter((found) => fillsItsLines(source.text, found));
      return withOutlines(source, gap, find(lenient), () => find(true)).map((found) => {
        // The lines of a collection with commas are enabled together.
        if (!needsCommas(found.owner)) return needsCommas(new Place(found.node)) ? { ...found, byLine: false } : found;
        const commas = () =>
          commasForEnabling(source, trimmed(source.text, found.owner), found.offset(valueEnd(found.node)));
        return { ...found, byLine: false, enable: () => [...commas(), ...found.enable()] };
      });
    },
    disable(source, slot) {
      const { parent, index } = slot.places.at(-1)!;
      const entry = needsCommas(parent!) ? trimmed(source.text, parent!).child(index) : undefined;
      return [...(entry ? commasForDisabling(source, entry) : []), ...lines.disable(source, slot)];
    },
  };
}

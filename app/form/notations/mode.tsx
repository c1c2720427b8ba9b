import { SlidersHorizontal } from 'lucide-react';
import { Popover } from '../../ui/popover.js';
import type { AidProps } from './aid-props.js';

const WHO = ['Owner', 'Group', 'Others'];
const WHAT = ['read', 'write', 'execute'];
const bitOf = (who: number, what: number): number => 0o400 >> (who * 3 + what);

/** A file mode in octal. A umask names the rights that are taken away, and is shown by those that are left. */
export function ModeAid({ text, name, write, brief }: AidProps) {
  const [, prefix = '', digits] = /^((?:0o?)?[0-7]?)([0-7]{3})$/.exec(text) ?? [];
  if (digits === undefined) return <span className="aside warning">not an octal mode</span>;
  const mode = parseInt(digits, 8);
  const isUmask = /umask/i.test(name);
  const has = (bit: number): boolean => Boolean(mode & bit) !== isUmask;
  const letters = WHO.flatMap((_, who) => [...'rwx'].map((letter, what) => (has(bitOf(who, what)) ? letter : '-')));
  return (
    <>
      {!brief && (
        <span className="aside">
          {isUmask && 'leaves '}
          <code>{letters.join('')}</code>
        </span>
      )}
      <Popover label={`Rights of ${name}`} icon={<SlidersHorizontal size={13} />}>
        <div className="rights">
          {WHO.map((who, i) => [
            <b key={who}>{who}</b>,
            ...WHAT.map((what, j) => (
              <label key={who + what} className="check">
                <input
                  type="checkbox"
                  aria-label={`${who} may ${what}`}
                  checked={has(bitOf(i, j))}
                  onChange={() => write(prefix + (mode ^ bitOf(i, j)).toString(8).padStart(3, '0'))}
                />
                {what}
              </label>
            )),
          ])}
        </div>
      </Popover>
    </>
  );
}

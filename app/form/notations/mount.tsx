import { SlidersHorizontal } from 'lucide-react';
import { Popover } from '../../ui/popover.js';
import type { AidProps } from './aid-props.js';

/** From mount(8): options that any file system takes, each with those that it contradicts. */
const OPTIONS: readonly (readonly [option: string, meaning: string, ...rivals: string[]])[] = [
  ['ro', 'Read only', 'rw'],
  ['noatime', 'Do not record when files are read', 'atime', 'relatime', 'strictatime'],
  ['nofail', 'Boot even if the device is missing'],
  ['noauto', 'Do not mount at boot', 'auto'],
  ['noexec', 'Do not run programs from it', 'exec'],
  ['nosuid', 'Ignore set-user-ID bits', 'suid'],
  ['nodev', 'Ignore device files', 'dev'],
  ['user', 'Any user may mount it', 'nouser'],
  ['_netdev', 'Wait for the network'],
];

export function MountAid({ text, name, write }: AidProps) {
  const options = text.split(',').filter(Boolean);
  function toggle(option: string, rivals: readonly string[]): void {
    const others = options.filter((each) => each !== option);
    const next = options.includes(option) ? others : [...others.filter((each) => !rivals.includes(each)), option];
    write(next.join(',') || 'defaults');
  }
  return (
    <Popover label={`Choose ${name}`} icon={<SlidersHorizontal size={13} />}>
      <div className="mount-options">
        {OPTIONS.map(([option, meaning, ...rivals]) => (
          <label key={option} className="check">
            <input type="checkbox" checked={options.includes(option)} onChange={() => toggle(option, rivals)} />
            <code>{option}</code> <span className="muted">{meaning}</span>
          </label>
        ))}
      </div>
    </Popover>
  );
}

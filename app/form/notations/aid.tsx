import type { Notation } from '../../../core/form/index.js';
import type { AidProps } from './aid-props.js';
import { ModeAid } from './mode.js';
import { MountAid } from './mount.js';
import './notations.css';
import { PortAid } from './port.js';
import { ScheduleAid } from './schedule.js';

const AIDS = { schedule: ScheduleAid, mode: ModeAid, mount: MountAid, port: PortAid };

/** Stands in a field after its text: what the text means, and a button that helps to write it. */
export function Aid({ notation, ...props }: AidProps & { notation: Notation }) {
  const View = AIDS[notation];
  return <View {...props} />;
}

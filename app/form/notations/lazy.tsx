// What explains a schedule, a file mode, mount options or a port mapping loads with the first row that has one.
import { type ComponentType, lazy, Suspense } from 'react';

function loaded<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const Lazy = lazy(async () => ({ default: await load() }));
  return (props) => (
    <Suspense>
      <Lazy {...props} />
    </Suspense>
  );
}

export const NotationAid = loaded(async () => (await import('./aid.js')).Aid);
export const JobSchedule = loaded(async () => (await import('./job.js')).ScheduleOfJob);
export const JobCommand = loaded(async () => (await import('./job.js')).UserAndCommand);

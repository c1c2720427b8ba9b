import { useRef } from 'react';
import { openFile } from '../../../core/document/index.js';
import { cleanOriginals, type Original, refreshSteps } from '../../../core/share/index.js';
import { enforce } from '../../../core/tree/index.js';
import { messageOf, tell, warn } from '../../state/notices.js';
import { addTab } from '../../state/tabs.js';
import { originalsOf, type SetupPlan, withFileRenamed } from './plan.js';

interface Props {
  readonly plan: SetupPlan;
  readonly sources: readonly Original[];
  /** The file that the newer one takes the place of. */
  readonly name: string;
  /** The newer file is in a tab of its own by then. */
  readonly onTaken: (plan: SetupPlan) => void;
}

const listed = (label: string, titles: readonly string[]): string =>
  titles.length > 0 ? ` ${label}: ${titles.join(', ')}.` : '';

/** Carries the questions over to a newer version of one template. */
export function NewerTemplate({ plan, sources, name, onTaken }: Props) {
  const input = useRef<HTMLInputElement>(null);
  async function take(picked: File): Promise<void> {
    enforce('size', picked.size);
    const file = await openFile(await picked.arrayBuffer(), { name: picked.name });
    const older = originalsOf(sources, plan.files);
    const old = older.find((each) => each.name === name)!;
    if (!file.readable || file.format !== old.file.format)
      throw new Error(`${picked.name} cannot be read as ${old.file.format}, as the older template is.`);
    const newer = older.map((each) => (each === old ? { ...old, file } : each));
    const { steps, added, dropped } = refreshSteps(plan.steps, cleanOriginals(older), cleanOriginals(newer));
    onTaken(withFileRenamed({ ...plan, steps }, name, addTab(file, { schema: old.schema }).id));
    tell(
      `The setup now uses ${picked.name}.${listed('New questions', added)}${listed('Dropped', dropped)}`,
      undefined,
      20_000,
    );
  }
  return (
    <div className="ticks">
      <button className="link" onClick={() => input.current!.click()}>
        Take a newer template…
      </button>
      <input
        ref={input}
        type="file"
        hidden
        aria-label="Open newer template"
        onChange={({ target }) => {
          if (target.files?.[0]) take(target.files[0]).catch((error: unknown) => warn(messageOf(error)));
          target.value = '';
        }}
      />
    </div>
  );
}

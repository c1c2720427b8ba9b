import { Trash2 } from 'lucide-react';
import { isFileName, type Original } from '../../../core/share/index.js';
import { visible } from '../../../core/text/index.js';
import { CautionBox } from '../../share/caution.js';
import { Tick } from '../../share/tick.js';
import { TextInput } from './inputs.js';
import { NewerTemplate } from './newer-template.js';
import { originalsOf, type PlannedFile, type SetupPlan, withFile, withFilesOnly } from './plan.js';

interface Props {
  readonly plan: SetupPlan;
  readonly sources: readonly Original[];
  readonly onChange: (plan: SetupPlan) => void;
  readonly onReopen: (plan: SetupPlan) => void;
}

function faultIn({ name, output }: PlannedFile, files: readonly PlannedFile[]): string | undefined {
  if (!isFileName(output)) return 'Give a file name, without folders.';
  return files.find((each) => each.output === output)!.name === name ? undefined : 'Another file has this name.';
}

/** The files that the setup writes. */
export function FilesEditor({ plan, sources, onChange, onReopen }: Props) {
  const { files } = plan;
  const others = sources.filter((source) => !files.some(({ name }) => name === source.name));
  return (
    <>
      {originalsOf(sources, files).map(({ name, file, schema }, i) => {
        const planned = files[i]!;
        const from = visible(file.origin.name);
        const change = (part: Partial<PlannedFile>): void =>
          onChange({ ...plan, files: files.with(i, { ...planned, ...part }) });
        const broken = file.problems.find(({ severity }) => severity === 'error');
        return (
          <div key={name} className="planned-file">
            <TextInput
              label={`Save ${from} as`}
              code
              value={planned.output}
              fault={faultIn(planned, files)}
              onChange={(output) => change({ output })}
            />
            {i > 0 && (
              <button
                className="icon-button"
                aria-label={`Remove ${from}`}
                onClick={() => onChange(withFilesOnly(plan, (each) => each !== name))}
              >
                <Trash2 size={14} />
              </button>
            )}
            <NewerTemplate plan={plan} sources={sources} name={name} onTaken={onReopen} />
            {schema && (
              <Tick checked={planned.withSchema} onChange={(withSchema) => change({ withSchema })}>
                {`Check answers against ${visible(schema.name)}, which makes the link longer`}
              </Tick>
            )}
            {broken && (
              <CautionBox>
                Line {broken.line} does not parse. It goes in as it is, and cannot be cleaned for certain.
              </CautionBox>
            )}
          </div>
        );
      })}
      {others.length > 0 && (
        <div className="ticks">
          {others.map((source) => (
            <button key={source.name} className="link" onClick={() => onChange(withFile(plan, sources, source))}>
              Also write {visible(source.file.origin.name)}
            </button>
          ))}
        </div>
      )}
    </>
  );
}

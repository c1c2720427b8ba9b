import { useMemo, useState } from 'react';
import {
  addQuestion,
  type Candidate,
  cleanOriginals,
  type Files,
  openTemplates,
  type Original,
  placeOf,
  placesIn,
  publish,
  questionsOf,
  removePlace,
  type Setup,
  type Steps,
} from '../../../core/share/index.js';
import { LeftOut } from '../../share/left-out.js';
import { clearFailures, messageOf, warn } from '../../state/notices.js';
import { closeScreen, showDialog } from '../../state/shell.js';
import { Guided } from '../guided/guided.js';
import { Screen } from '../screen.js';
import { FilesEditor } from './files-editor.js';
import { TextInput } from './inputs.js';
import './maker.css';
import {
  candidatesOf,
  firstDraft,
  keepPlan,
  keptPlan,
  originalsOf,
  type SetupPlan,
  withFile,
  withFilesOnly,
} from './plan.js';
import { SettingPicker } from './setting-picker.js';
import { StepEditor } from './step-editor.js';
import { TemplatesView } from './templates-view.js';

interface Published {
  readonly setup: Setup;
  readonly templates: Files;
}

/** The same object for as long as the data is equal, so that typing a title does not search the files again. */
function useSteady<T>(data: T): T {
  const json = JSON.stringify(data);
  return useMemo(() => JSON.parse(json) as T, [json]);
}

interface Props {
  readonly sources: readonly Original[];
  readonly first: Original;
  readonly start: SetupPlan | undefined;
  /** Called with a plan that has files which `sources` lacks. */
  readonly onReopen: (plan: SetupPlan) => void;
}

export function Maker({ sources, first, start, onReopen }: Props) {
  const [plan, setPlan] = useState(() => {
    const kept = start ?? keptPlan(first.name);
    return kept
      ? withFilesOnly(kept, (name) => sources.some((each) => each.name === name))
      : firstDraft(sources, first);
  });
  const [open, setOpen] = useState<string>();
  const [preview, setPreview] = useState<Published>();

  const questions = questionsOf(plan);
  const names = useSteady(plan.files.map(({ name }) => ({ name })));
  const secrets = useSteady(questions.flatMap(({ secret, writes }) => (secret ? writes : [])));
  const originals = useMemo(() => originalsOf(sources, names), [sources, names]);
  const candidates = useMemo(() => candidatesOf(originals), [originals]);
  const clean = useMemo(() => cleanOriginals(originals, secrets, plan.overrides), [originals, secrets, plan.overrides]);
  const cleaned = clean.map((each, i) => ({
    ...each,
    output: plan.files[i]!.output,
    schema: plan.files[i]!.withSchema ? each.schema : undefined,
  }));
  const outputs = new Map(plan.files.map(({ name, output }) => [name, output]));
  const places = useMemo(() => placesIn(candidates), [candidates]);
  const picked = new Set(questions.flatMap(({ writes }) => writes.map(placeOf)));

  function change(next: SetupPlan): void {
    setPlan(next);
    keepPlan(next);
  }
  const changeSteps = (steps: Steps): void => change({ ...plan, steps });
  const toggle = ({ question, section, setting }: Candidate): void =>
    changeSteps(
      picked.has(placeOf(setting.target))
        ? removePlace(plan.steps, setting.target)
        : addQuestion(plan.steps, section, question),
    );

  async function published(then: (result: Published) => void): Promise<void> {
    const unfinished = questions.find(({ type, secret, choices }) => type === 'choice' && !secret && !choices?.length);
    if (unfinished) {
      setOpen(unfinished.id);
      return warn(`“${unfinished.title}” needs at least one choice.`);
    }
    try {
      const setup = publish(plan, cleaned);
      const templates = await openTemplates(setup);
      clearFailures();
      then({ setup, templates });
    } catch (error) {
      warn(messageOf(error));
    }
  }
  function draftAgain(): void {
    const others = originalsOf(sources, plan.files.slice(1));
    change(others.reduce((next, other) => withFile(next, sources, other), firstDraft(sources, first)));
  }
  const startAgain = (): void =>
    showDialog({
      kind: 'confirm',
      title: 'Start again?',
      text: 'A new first draft is made from the files as they are now. Your changes to the questions are lost.',
      confirm: 'Start again',
      onConfirm: draftAgain,
    });

  if (preview) return <Guided {...preview} exits={[{ label: 'End the preview', run: () => setPreview(undefined) }]} />;
  return (
    <Screen
      title="Make a setup link"
      actions={
        <>
          <button className="button quiet" onClick={() => closeScreen()}>
            Close
          </button>
          <button className="button" onClick={() => void published(setPreview)}>
            Preview
          </button>
          <button
            className="button primary"
            onClick={() => void published(({ setup }) => showDialog({ kind: 'setup-ready', setup }))}
          >
            Get link
          </button>
        </>
      }
      side={<SettingPicker candidates={candidates} picked={picked} outputs={outputs} onToggle={toggle} />}
      text={<TemplatesView cleaned={cleaned} current={questions.find(({ id }) => id === open)} />}
      status={[
        'Nothing is uploaded. The link itself holds the setup.',
        `${questions.length} ${questions.length === 1 ? 'question' : 'questions'}`,
      ]}
    >
      <div className="maker">
        <h1>What should a newcomer be asked?</h1>
        <TextInput label="Name of the app" value={plan.title} onChange={(title) => change({ ...plan, title })} />
        <TextInput
          label="Introduction"
          multiline
          placeholder="Optional. What the files are for, and where they go."
          value={plan.help}
          onChange={(help) => change({ ...plan, help })}
        />
        <FilesEditor plan={plan} sources={sources} onChange={change} onReopen={onReopen} />
        {plan.steps.map((_, index) => (
          <StepEditor
            key={index}
            steps={plan.steps}
            index={index}
            places={places}
            outputs={outputs}
            open={open}
            onOpen={setOpen}
            onChange={changeSteps}
          />
        ))}
        <div className="maker-foot">
          <button className="button" onClick={() => changeSteps([...plan.steps, { title: 'New step', questions: [] }])}>
            Add a step
          </button>
          <button className="button quiet" onClick={startAgain}>
            Start again
          </button>
        </div>
        <TextInput
          label="Next steps"
          multiline
          placeholder="Optional. Shown on the last page. Put commands between two lines of ```."
          value={plan.next}
          onChange={(next) => change({ ...plan, next })}
        />
        <section className="share-part">
          <h2>Left out of the templates</h2>
          <LeftOut
            files={clean}
            overrides={plan.overrides ?? {}}
            onChange={(overrides) => change({ ...plan, overrides })}
          />
        </section>
      </div>
    </Screen>
  );
}

import { Check } from 'lucide-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import {
  automaticAnswers,
  type Files,
  type FilledFile,
  fillSetup,
  type Question,
  type Setup,
} from '../../../core/share/index.js';
import { visible } from '../../../core/text/index.js';
import { Prose } from '../../ui/prose.js';
import { Screen } from '../screen.js';
import './guided.css';
import { LiveFiles } from './live-files.js';
import { BEGINNING, type Progress } from './progress.js';
import { Results } from './results.js';
import { AnswerReview, type Stage } from './review.js';
import { Questions, StepForm } from './step-form.js';
import { useMistakes } from './use-mistakes.js';

interface Props {
  readonly setup: Setup;
  readonly templates: Files;
  readonly start?: Progress | undefined;
  readonly onProgress?: (progress: Progress) => void;
  /** The ways out of the screen. */
  readonly exits: readonly { readonly label: string; run(files: readonly FilledFile[]): void }[];
}

/** The newcomer's screen: a step at a time, with the files taking shape beside it. */
export function Guided({ setup, templates, start = BEGINNING, onProgress, exits }: Props) {
  const [progress, setProgress] = useState(
    () => ({ ...start, typed: [...new Map([...automaticAnswers(setup), ...start.typed])] }) as Progress,
  );
  const [entered, setEntered] = useState<Question>();
  const [revealed, setRevealed] = useState<ReadonlySet<string>>(new Set());
  const filled = useMemo(
    () => fillSetup(setup, templates, new Map(progress.typed)),
    [setup, templates, progress.typed],
  );
  const mistakes = useMistakes(setup, filled);
  const faults = new Map([
    ...mistakes.flatMap(({ question, message }) => (question ? [[question.id, message] as const] : [])),
    ...filled.faults,
  ]);

  const asking: Stage[] = setup.steps
    .map((each, step) => ({
      ...each,
      step,
      questions: each.questions.filter((question) => filled.asked.has(question) && !question.automatic),
    }))
    .filter(({ questions }) => questions.length > 0);
  const stages: Stage[] = [...asking, { step: setup.steps.length, title: 'Review and download', questions: [] }];
  const index = Math.max(
    0,
    stages.findIndex(({ step }) => step >= progress.step),
  );
  const stage = stages[index]!;

  const generated = [...filled.asked].filter(({ automatic }) => automatic);

  // A reload must bring back the same generated secrets, which may have been downloaded.
  useEffect(() => void onProgress?.(progress), [onProgress, progress]);

  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current!.focus({ preventScroll: true });
    heading.current!.closest('main')!.scrollTo(0, 0);
  }, [stage.step]);

  const advance = (change: Partial<Progress>): void => setProgress({ ...progress, ...change });
  const goTo = (step: number): void => advance({ step, visited: [...new Set([...progress.visited, stage.step])] });
  const isDone = ({ step, questions }: Stage): boolean =>
    questions.length > 0 && progress.visited.includes(step) && !questions.some(({ id }) => faults.has(id));
  const back = index > 0 ? () => advance({ step: stages[index - 1]!.step }) : undefined;
  const answering = {
    filled,
    faults,
    revealed,
    onAnswer: ({ id }: Question, answer: string) => advance({ typed: [...new Map(progress.typed).set(id, answer)] }),
    onReveal: ({ id }: Question) =>
      setRevealed(new Set(revealed.has(id) ? [...revealed].filter((each) => each !== id) : [...revealed, id])),
    onEnter: setEntered,
  };

  return (
    <Screen
      title={`Set up ${setup.title}`}
      actions={exits.map(({ label, run }) => (
        <button key={label} className="button quiet" onClick={() => run(filled.files)}>
          {label}
        </button>
      ))}
      side={
        <nav className="guided-steps" aria-label="Steps">
          {stages.map((each, i) =>
            each === stage ? (
              <div key={each.step} aria-current="step">
                <span>{i + 1}</span> {each.title}
              </div>
            ) : (
              <button key={each.step} onClick={() => goTo(each.step)}>
                <span>{isDone(each) ? <Check size={14} role="img" aria-label="Done:" /> : i + 1}</span> {each.title}
              </button>
            ),
          )}
        </nav>
      }
      text={
        <LiveFiles
          files={filled.files}
          current={
            (stage.questions.length > 0 ? stage.questions : generated).find((each) => each === entered) ??
            stage.questions[0]
          }
          revealed={revealed}
        />
      }
      status={[
        'Your answers stay in this browser. Nothing is uploaded.',
        `Writes ${visible([...templates.keys()].join(', '))}`,
      ]}
    >
      <div className="guided">
        {(index === 0 || stage.questions.length === 0) && setup.help && (
          <p className="guided-intro">
            <Prose text={setup.help} />
          </p>
        )}
        <label className="guided-progress">
          Step {index + 1} of {stages.length}
          <progress max={stages.length} value={index + 1} />
        </label>
        <h1 ref={heading} tabIndex={-1}>
          {stage.title}
        </h1>
        <p className="guided-lead">
          <Prose text={stage.help ?? ''} />
        </p>
        {stage.questions.length > 0 ? (
          <StepForm
            key={stage.step}
            questions={stage.questions}
            {...answering}
            visited={progress.visited.includes(stage.step) || progress.visited.includes(setup.steps.length)}
            onBack={back}
            onNext={() => goTo(stages[index + 1]!.step)}
          />
        ) : (
          <>
            <AnswerReview stages={asking} filled={filled} faults={faults} onChange={goTo} />
            {generated.length > 0 && (
              <details className="generated" open={generated.some(({ id }) => faults.has(id)) || undefined}>
                <summary>
                  {generated.length === 1 ? 'One secret was' : `${generated.length} secrets were`} generated for you
                </summary>
                <p className="muted">They are in the files. If you already run the app, put in the ones that it has.</p>
                <Questions {...answering} questions={generated} shown={() => true} />
              </details>
            )}
            <Results setup={setup} filled={filled} faults={faults.size} mistakes={mistakes} />
            {back && (
              <button className="button" onClick={back}>
                Back
              </button>
            )}
          </>
        )}
      </div>
    </Screen>
  );
}

import { useEffect, useMemo, useState } from 'react';
import type { Filled, Question, Setup } from '../../../core/share/index.js';
import { type Path, samePath } from '../../../core/tree/index.js';
import { Background } from '../../schema/background.js';

export interface FileMistake {
  readonly file: string;
  readonly message: string;
  /** The question whose answer is at fault, if any is. */
  readonly question?: Question | undefined;
}

const leadsTo = (prefix: Path, path: Path): boolean => samePath(prefix, path.slice(0, prefix.length));

/** Where the files go against their schemas. A stranger's schema may be slow, so it runs in a worker. */
export function useMistakes(setup: Setup, filled: Filled): FileMistake[] {
  const workers = useMemo(() => setup.files.map(({ schema }) => schema && new Background(schema)), [setup]);
  const [found, setFound] = useState<{ of: Filled; mistakes: FileMistake[] }>();
  useEffect(() => () => workers.forEach((worker) => worker?.stop()), [workers]);

  useEffect(() => {
    if (!workers.some(Boolean)) return;
    let wanted = true;
    const checks = filled.files.map(async ({ name, file }, i): Promise<FileMistake[]> => {
      const { mistakes = [], failure } = (await workers[i]?.ask(file, file.text)) ?? {};
      if (failure) return [{ file: name, message: `It could not be checked against its schema. ${failure}` }];
      const askerOf = (path: Path): Question | undefined =>
        [...filled.asked].find(({ writes }) =>
          writes.some((target) => target.file === name && leadsTo(target.path, path)),
        );
      return mistakes
        .filter(({ severity }) => severity === 'error')
        .map(({ path, message }) => ({ file: name, message, question: askerOf(path) }));
    });
    void Promise.all(checks).then((mistakes) => wanted && setFound({ of: filled, mistakes: mistakes.flat() }));
    return () => void (wanted = false);
  }, [workers, filled]);

  // What was said about an earlier answer does not hold against the present one.
  const stillHolds = ({ question }: FileMistake): boolean =>
    !question || (filled.asked.has(question) && found!.of.answers.get(question.id) === filled.answers.get(question.id));
  return found?.mistakes.filter(stillHolds) ?? [];
}

// The first draft of a setup: what everyone must answer, then a switch for each feature, then the rest on request.
import type { Question, SetupStep } from '../setup/definition.js';
import { type Candidate, candidatesIn } from './candidates.js';
import { withDistinctTitles } from './distinct-titles.js';
import { type Feature, featuresIn, otherwiseFor } from './features.js';
import { saysOptional } from './needs.js';
import { addressRoleOf, isSignUp, isTimeZone } from './roles.js';
import type { Drafted } from './settings.js';
import { withSharedAnswers } from './shared-answers.js';

/** A first draft stays short enough to be answered. The maintainer can add the rest. */
const MOST = { asked: 60, features: 25, optional: 25 };
/** A template with no gaps in it still gets a start: its first few settings. */
const FALLBACK_QUESTIONS = 6;
const MORE: Question = {
  id: 'more',
  title: 'Show more options?',
  help: 'The files work without them.',
  type: 'boolean',
  default: false,
  writes: [],
};

const questionsIn = (candidates: readonly Candidate[]): Question[] => candidates.map(({ question }) => question);

export function draftSteps(files: readonly Drafted[]): SetupStep[] {
  const candidates = withSharedAnswers(withoutAlternatives(candidatesIn(files)));
  const features = featuresIn(candidates).sort((a, b) => Number(b.prominent) - Number(a.prominent));
  const covered = new Set(features.flatMap(({ covers }) => covers));
  const rest = candidates.filter((each) => each.need && !covered.has(each));
  if (rest.length + features.length === 0) {
    const variables = candidates.filter(({ setting }) => setting.isVariable);
    return bySection((variables.length > 0 ? variables : candidates).slice(0, FALLBACK_QUESTIONS));
  }

  const isOptional = ({ need, setting }: Candidate): boolean =>
    need === 'optional' ||
    (need !== 'generated' &&
      saysOptional(setting.heading) &&
      !setting.annotations.required &&
      addressRoleOf(setting) !== 'sure');
  const generated = rest.filter(({ need }) => need === 'generated').slice(0, MOST.asked);
  const asked = rest.filter((each) => each.need !== 'generated' && !isOptional(each)).slice(0, MOST.asked);
  const optional = rest
    .filter(isOptional)
    .slice(0, MOST.optional)
    .map((each) => ({ ...each.question, required: undefined, otherwise: otherwiseFor(each) }));
  return [
    ...bySection(asked),
    ...optionalSteps(features.slice(0, MOST.features), optional),
    { title: 'Generated secrets', questions: questionsIn(generated) },
  ]
    .filter(({ questions }) => questions.length > 0)
    .map((step) => withDistinctTitles(step, files));
}

/** A commented-out address, time zone or rule for signing up is essential only if nothing else has that job. */
function withoutAlternatives(candidates: readonly Candidate[]): Candidate[] {
  const jobs = [
    (each: Candidate) => addressRoleOf(each.setting) === 'sure',
    (each: Candidate) => isTimeZone(each.setting),
    (each: Candidate) => isSignUp(each.setting),
  ];
  const spare = new Set(
    jobs.flatMap((hasJob) => {
      const all = candidates.filter(hasJob);
      const commented = all.filter(({ setting, need }) => setting.state === 'commented' && need === 'wanted');
      return commented.slice(all.some(({ setting, need }) => setting.state === 'live' && need) ? 0 : 1);
    }),
  );
  return candidates.map((each) => (spare.has(each) ? { ...each, need: 'optional' } : each));
}

/** A step for each section. Sections of one question share a step, so that there is not a page for each. */
function bySection(candidates: readonly Candidate[]): SetupStep[] {
  const sections = [...new Set(candidates.map(({ section }) => section))];
  const membersOf = (title: string): Candidate[] => candidates.filter(({ section }) => section === title);
  const small = sections.filter((title) => title === '' || membersOf(title).length === 1);
  const titleOf = (section: string): string =>
    section === '' || (small.length > 2 && small.includes(section)) ? 'General' : section;
  return [...new Set(sections.map(titleOf))].map((title) => ({
    title,
    questions: questionsIn(candidates.filter(({ section }) => titleOf(section) === title)),
  }));
}

function optionalSteps(features: readonly Feature[], optional: readonly Question[]): SetupStep[] {
  const togglesOf = (prominent: boolean): Question[] =>
    features.filter((each) => each.prominent === prominent).map(({ toggle }) => toggle);
  const further = togglesOf(false).map((toggle) => ({ ...toggle, when: { question: MORE.id } }));
  const more = further.length + optional.length > 0 ? [MORE] : [];
  return [
    { title: 'Options', questions: [...togglesOf(true), ...more, ...further] },
    ...features.map(({ title, toggle, questions }) => ({ title, when: { question: toggle.id }, questions })),
    { title: 'More settings', when: { question: MORE.id }, questions: optional },
  ];
}

// Settings that only matter to those who want a feature. Each such group gets one switch.
import { readBoolean } from '../../tree/index.js';
import type { Question } from '../setup/definition.js';
import { titleFrom } from '../setup/titles.js';
import type { Candidate } from './candidates.js';
import { isStandIn, lookOf } from './looks.js';
import { isSaidToBeRequired, saysOptional } from './needs.js';
import { addressRoleOf, familyOf, flaggedBy, isAboutMail, isAboutStorage, isConnection } from './roles.js';
import { settingText, type TemplateSetting } from './settings.js';

export interface Feature {
  readonly title: string;
  /** The yes-or-no question. It writes to the feature's flag, where the templates have one. */
  readonly toggle: Question;
  readonly questions: readonly Question[];
  /** Whether everyone should decide on it, and not only those who ask for more. */
  readonly prominent: boolean;
  /** The candidates that it stands for. */
  readonly covers: readonly Candidate[];
}

const MOST_QUESTIONS = 12;
const [MAIL, STORAGE] = ['mail', 'object storage'];
const TOGGLES = new Map([
  [MAIL, 'Send mail?'],
  [STORAGE, 'Keep files in object storage?'],
]);

const topicOf = (setting: TemplateSetting): string | undefined =>
  isAboutMail(setting) ? MAIL : isAboutStorage(setting) ? STORAGE : undefined;
const isFilled = ({ setting }: Candidate): boolean =>
  setting.state === 'live' && !setting.dormant && (setting.secret !== undefined || isStandIn(lookOf(setting)));
const isOn = ({ setting }: Candidate): boolean =>
  setting.state === 'live' && readBoolean(settingText(setting)) === true;
const startsWith = (words: string, family: string): boolean => `${words} `.startsWith(`${family} `);

/** Whether it is asked whatever the switches say. */
const isEssential = ({ setting, need, kind }: Candidate): boolean =>
  (need === 'generated' && (setting.secret !== undefined || !saysOptional(setting.heading))) ||
  Boolean(setting.annotations.required ?? setting.description?.required) ||
  (addressRoleOf(setting) === 'sure' && !kind);

export function featuresIn(candidates: readonly Candidate[]): Feature[] {
  const flags = candidates.filter(({ setting, question }) => question.type === 'boolean' && flaggedBy(setting));
  const flagged = flags.map(({ setting }) => flaggedBy(setting)!).sort((a, b) => a.length - b.length);
  const services = candidates.flatMap(({ setting, kind, need }) =>
    kind === 'foreign' && need ? familyOf(setting) || [] : [],
  );
  const families = [...new Set([...flagged, ...services.sort((a, b) => a.length - b.length)])];

  const usesDisk = candidates.some(
    ({ setting }) =>
      /storage|upload|filesystem/.test(setting.words) && /^(?:local|disk|file(?:system)?)$/.test(settingText(setting)),
  );

  const groups = new Map<string, Candidate[]>();
  for (const each of candidates) {
    const { setting } = each;
    const family = families.find((name) => startsWith(flaggedBy(setting) ?? setting.words, name));
    const key = topicOf(setting) ?? family ?? (saysOptional(setting.heading) ? setting.heading : undefined);
    if (key && !isEssential(each) && !groups.get(key)?.push(each)) groups.set(key, [each]);
  }
  return [...groups].flatMap(([key, members]) => {
    const isItsFlag = (family = ''): boolean =>
      family === key || (TOGGLES.has(key) && /^(?:\w+ )?(?:smtp|e?mail(?:er)?|s3)$/.test(family));
    const flag = members.find((each) => flags.includes(each) && isItsFlag(flaggedBy(each.setting)));
    return featureOf(key, members, flag, key === STORAGE && usesDisk) ?? [];
  });
}

/** `unused`: the templates select something else for the same job. */
function featureOf(
  key: string,
  members: readonly Candidate[],
  flag: Candidate | undefined,
  unused: boolean,
): Feature | undefined {
  const asked = members
    .filter((each) => each !== flag && (each.need || each.kind || isDetail(each)))
    .slice(0, MOST_QUESTIONS);
  const isMail = key === MAIL && asked.some(({ setting }) => /(?:host|server|address|url|dsn)$/.test(setting.words));
  const needsSomething = asked.some(({ need, setting }) => need || (flag && lookOf(setting) === 'empty'));
  if (!isMail && !(needsSomething && (flag || asked.length > 1))) return undefined;

  const { heading } = asked[0]!.setting;
  const optional =
    unused ||
    saysOptional(heading) ||
    asked.every(({ setting, need }) => !need || isSaidToBeRequired(setting) === false);
  const filled = asked.some(isFilled);
  // A flat list of variables offers many services, where a section that is written out is in use.
  const inUse =
    filled &&
    !optional &&
    (flag
      ? isOn(flag)
      : key === STORAGE || !asked[0]!.setting.isVariable || asked.some(({ setting }) => isSaidToBeRequired(setting)));
  // A part of the app that only needs a password is no feature to decide on.
  const isService = asked.some(({ setting }) => lookOf(setting) === 'example' || /\bid$/.test(setting.words));
  if (inUse && !isService && !TOGGLES.has(key)) return undefined;
  const title = titleOf(key, asked);
  const toggle: Question = {
    id: flag?.question.id ?? `feature ${key}`,
    title: TOGGLES.get(key) ?? `Use ${title}?`,
    help: flag?.question.help,
    type: 'boolean',
    // A flag that is on stays on, unless the feature cannot work without answers.
    default: inUse || (flag !== undefined && isOn(flag) && !filled && !optional),
    writes: flag?.question.writes ?? [],
  };
  const prominent = key === MAIL || (flag ? isOn(flag) && filled : filled);
  return {
    title,
    toggle,
    questions: asked.map((each) => asPart(each, key)),
    prominent,
    covers: members.filter((each) => each === flag || asked.includes(each)),
  };
}

const isDetail = ({ setting, question }: Candidate): boolean =>
  isConnection(setting) &&
  lookOf(setting) !== 'reference' &&
  (question.type !== 'boolean' || setting.words.endsWith('secure'));

/** A heading names the feature where all of it stands under one that starts with it. */
function titleOf(key: string, asked: readonly Candidate[]): string {
  const { heading } = asked[0]!.setting;
  const isNamed =
    saysOptional(heading) && !TOGGLES.has(key) && asked.every(({ setting }) => setting.heading === heading);
  return (isNamed && heading.replace(/\W*\boptional\b[^)\]]*[)\]]?/i, '').trim()) || titleFrom(key);
}

/** Once the switch is on, the feature's server and keys are needed. While it is off, no stand-in stays in force. */
function asPart(candidate: Candidate, key: string): Question {
  const { question, setting, kind } = candidate;
  const isVital =
    key === MAIL
      ? /(?:smtp|mail\w*) (?:host(?: ?name)?|server|address)$/.test(setting.words)
      : kind === 'foreign'
        ? !/pass/.test(setting.words) && /secret|^\w+ (?:api )?(?:key|token)$/.test(setting.words)
        : /(?:client id|key id|bucket)$/.test(setting.words);
  const required =
    isSaidToBeRequired(setting) ??
    (isVital ||
      (isStandIn(lookOf(setting)) && setting.state === 'live' && !/(?:name|user|login)$/.test(setting.words)));
  return { ...question, required: required || question.automatic, otherwise: otherwiseFor(candidate) };
}

/** A stand-in that nobody replaces is commented out. A section without it might not be valid, so only variables are. */
export const otherwiseFor = ({ setting }: Candidate): Question['otherwise'] =>
  setting.state === 'live' && setting.isVariable && !setting.target.part && isStandIn(lookOf(setting))
    ? 'disable'
    : undefined;

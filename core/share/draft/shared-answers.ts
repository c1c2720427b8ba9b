// One answer often belongs in several places: a password in two services and a URL, or a domain in many addresses.
import { distinctive } from '../redact/copies.js';
import { isPlaceholder, isStockPassword } from '../redact/placeholder.js';
import { SETUP_LIMITS, type Target } from '../setup/definition.js';
import { isEmbedded, urlIn } from '../setup/embed.js';
import type { Candidate } from './candidates.js';
import { isStandIn, lookOf } from './looks.js';
import { addressRoleOf, isTimeZone } from './roles.js';
import { storeIn } from './stores.js';
import { settingText, type TemplateSetting } from './settings.js';

const STORE_WORDS =
  /\b(?:db|database|datasources?|pg|postgres\w*|mysql|maria\w*|mongo\w*|sql|srv|rediss?|valkey|amqps?|rabbit\w*|default|url|uri|dsn|connection|string|user|pass\w*|pwd?)\b/g;

/** What tells one password of a server from another, such as `root`. */
const accountOf = ({ words }: TemplateSetting): string => words.replace(STORE_WORDS, '').replace(/\s+/g, ' ').trim();
const isRoot = ({ words }: TemplateSetting): boolean => /(?<!non )\b(?:root|admin|superuser)\b/.test(words);
const parentOf = ({ target }: TemplateSetting): string => JSON.stringify([target.file, target.path.slice(0, -1)]);
const isInside = ({ target, name }: TemplateSetting): boolean => isEmbedded(target) && target.as !== `${name}={}`;
const contentOf = (setting: TemplateSetting): string => setting.secret ?? settingText(setting);

/** How sure it is that two settings must have the same value. Zero where they need not. */
function likeness(first: Candidate, second: Candidate): number {
  const [a, b] = [first.setting, second.setting];
  const equal = contentOf(a) === contentOf(b);
  const apart = a.target.file !== b.target.file;
  if (a.isVariable && a.name === b.name && a.target.part === b.target.part) {
    if (equal) return 4;
    if (apart && first.kind) return 2.5;
  }
  if (!first.kind || !second.kind) {
    const isSamePart =
      a.target.part !== undefined && a.target.part === b.target.part && storeIn(a.words) === storeIn(b.words);
    return equal && (isSamePart || (isTimeZone(a) && isTimeZone(b))) ? 3 : 0;
  }
  const isTelling =
    equal && distinctive([contentOf(a)], []).length > 0 && !/secret|random|example|^\W|default/i.test(contentOf(a));
  const areSiblings = parentOf(a) === parentOf(b) && !isInside(a) && !isInside(b);
  if (first.kind !== 'store' || second.kind !== 'store' || storeIn(a.words) !== storeIn(b.words))
    return isTelling && (!areSiblings || first.kind === 'foreign') && (first.kind === second.kind || isInside(b))
      ? 3
      : 0;

  const sameAccount = accountOf(a) === accountOf(b);
  if (equal && (sameAccount || !areSiblings)) return isRoot(a) === isRoot(b) ? 3 : Number(isTelling || isInside(b));
  // Two passwords that were chosen in one file belong to two servers.
  const isVague = (each: TemplateSetting): boolean =>
    contentOf(each) === '' || isPlaceholder(contentOf(each)) || isStockPassword(contentOf(each));
  const mayBeOne = apart || isVague(a) || isVague(b);
  return mayBeOne &&
    isRoot(a) === isRoot(b) &&
    (sameAccount || (!areSiblings && (accountOf(a) === '' || accountOf(b) === '')))
    ? 2
    : 0;
}

/** Where another setting repeats the app's address or the database's user, as a whole or inside its value. */
function copyIn({ setting: source }: Candidate, { setting, kind }: Candidate): Target | undefined {
  const [sought, text] = [settingText(source), settingText(setting)];
  const { file, path, encode } = setting.target;
  if (kind || setting.state !== 'live' || sought === '' || source.target.part) return undefined;
  const isUser = storeIn(source.words) && /user(?: ?name)?$/.test(source.words);
  if (isUser) return setting.target.part === 'user' && text === sought ? setting.target : undefined;

  const look = lookOf(source);
  const isAddress =
    addressRoleOf(source) && (look === 'example' ? /\w\.\w/.test(sought) : look === 'local' && urlIn(sought));
  if (!isAddress || setting.target.part || /\binternal\b|healthcheck/.test(setting.words)) return undefined;
  if (text === sought)
    return addressRoleOf(setting) || /origin|url|host$/.test(setting.words) ? setting.target : undefined;
  const found = text.split(sought);
  const standsAlone = found.every(
    (piece, i) => (i === 0 || !/^[\w.:-]/.test(piece)) && (i === found.length - 1 || !/[\w.@-]$/.test(piece)),
  );
  return found.length > 1 && standsAlone ? { file, path, replace: sought, encode } : undefined;
}

/** Joins the candidates that must have the same value into one question, which writes to all their places. */
export function withSharedAnswers(candidates: readonly Candidate[]): Candidate[] {
  const writes = new Map<Candidate, Target[]>();
  const taken = new Set<Candidate>();
  function join(first: Candidate, twin: Candidate, target: Target): void {
    if (writes.get(first)!.length === SETUP_LIMITS.writes) return;
    writes.get(first)!.push(target);
    taken.add(twin);
  }

  // A setting of its own is asked for rather than a part of a value, and one in a `.env` rather than a nested one.
  const rank = ({ setting, need }: Candidate): number =>
    Number(isInside(setting)) * 4 + Number(need === 'optional' || !need) * 2 + Number(setting.target.path.length > 1);
  const open = candidates.filter(
    ({ need, setting }) => (need && setting.state !== 'commented') || setting.secret !== undefined,
  );
  for (const each of open.slice(0, SETUP_LIMITS.questions).toSorted((a, b) => rank(a) - rank(b))) {
    const [best] = [...writes.keys()]
      .map((first) => ({ first, score: likeness(first, each) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
    if (best) join(best.first, each, each.setting.target);
    else if (each.need) writes.set(each, [each.setting.target]);
  }

  const sources = [...writes.keys()].filter(
    ({ setting, need }) => need !== 'optional' && (isStandIn(lookOf(setting)) || lookOf(setting) === 'local'),
  );
  for (const first of sources.sort(
    (a, b) => Number(addressRoleOf(b.setting) === 'sure') - Number(addressRoleOf(a.setting) === 'sure'),
  )) {
    for (const other of taken.has(first) ? [] : candidates) {
      const isFree = other !== first && !taken.has(other) && (writes.get(other)?.length ?? 1) === 1;
      const target = isFree ? copyIn(first, other) : undefined;
      if (target) join(first, other, target);
    }
  }
  return candidates
    .filter((each) => !taken.has(each))
    .map((each) => ({ ...each, question: { ...each.question, writes: writes.get(each) ?? each.question.writes } }));
}

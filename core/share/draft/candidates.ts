// Every setting of the templates as a question that could be asked.
import { wordsOfName } from '../../secrets/index.js';
import { keysIn } from '../../tree/index.js';
import type { Question } from '../setup/definition.js';
import { urlIn } from '../setup/embed.js';
import { titleFrom } from '../setup/titles.js';
import { type Need, needOf } from './needs.js';
import { commentsFrom } from './notes.js';
import { fallbackVariableOf, piecesOf, undefinedVariables, variablesIn } from './pieces.js';
import { questionFor } from './question.js';
import { recipeFor } from './recipes.js';
import { addressRoleOf, familyOf, isAboutMail, isAccount } from './roles.js';
import { storeIn } from './stores.js';
import { issuingFamilies, type SecretKind, secretKindOf } from './secret-kinds.js';
import { type Drafted, isInService, settingsIn, settingText, type TemplateSetting } from './settings.js';

export interface Candidate {
  readonly setting: TemplateSetting;
  readonly question: Question;
  readonly kind: SecretKind | undefined;
  readonly need: Need;
  /** The title of the step that it belongs in. Empty where nothing suggests one. */
  readonly section: string;
}

/** A variable is put into a URL as it is, so the marks of a URL would break it. */
const FIT_FOR_URL = { pattern: '[\\w.~-]+', expected: 'only letters, digits and . _ ~ - (it becomes part of a URL)' };

/** In the order of the files, and of the settings in each. */
export function candidatesIn(files: readonly Drafted[]): Candidate[] {
  const written = files.flatMap(settingsIn);
  const missing = undefinedVariables(files, written);
  const defined = new Set([...written, ...missing].flatMap(({ target: { path } }) => (path.length === 1 ? path : [])));
  // Where the variable gets a value, its fallback is of no use.
  const isFallback = (setting: TemplateSetting): boolean => defined.has(fallbackVariableOf(setting) ?? '');
  const settings = [...written.flatMap((each) => (isFallback(each) ? each : piecesOf(each))), ...missing];

  const issuing = issuingFamilies(settings);
  const images = settings.filter(
    ({ target: { path }, state }) => state === 'live' && isInService(path) && path[2] === 'image',
  );
  const started = new Set(
    images.map((each) => wordsOfName(settingText(each))).flatMap((words) => storeIn(words) ?? words.split(' ')),
  );
  const inUrls = new Set(written.flatMap((each) => variablesIn(urlIn(settingText(each))?.password ?? '')));

  return settings.map((setting) => {
    const isStarted = started.has(storeIn(setting.words) ?? familyOf(setting));
    const named = secretKindOf(setting, issuing);
    const kind =
      named === 'foreign' && isStarted && setting.words.endsWith('password') && !isAboutMail(setting) ? 'store' : named;
    const guessed = needOf(setting, kind);
    // Nobody signs in to a database that the same files start, and the server refuses an empty password.
    const isInternal = kind === 'store' && isStarted && (guessed === 'required' || guessed === 'wanted');
    const need = isInternal ? 'generated' : guessed;
    const isFree = kind === 'own' || kind === 'login' || kind === 'store';
    const question: Question = {
      ...questionFor(setting, kind !== undefined),
      ...(inUrls.has(setting.name) && FIT_FOR_URL),
      required: need === 'required' || need === 'generated' || undefined,
      generate:
        isFree && !setting.annotations.choices ? recipeOf(setting, kind, files, inUrls.has(setting.name)) : undefined,
      automatic: need === 'generated' || undefined,
    };
    return { setting, question, kind, need, section: sectionOf(setting, kind) };
  });
}

function recipeOf(
  setting: TemplateSetting,
  kind: SecretKind,
  files: readonly Drafted[],
  inUrl: boolean,
): NonNullable<Question['generate']> {
  const { text } = files.find(({ name }) => name === setting.target.file)!.file;
  const opening = commentsFrom(text, 0);
  const isMeant = opening.includes(setting.name) || /\b(?:secrets|keys)\b/i.test(opening);
  const recipe = recipeFor(setting, kind === 'own' ? `${setting.introduction ?? ''}\n${isMeant ? opening : ''}` : '');
  return inUrl && recipe.alphabet === 'base64' ? { ...recipe, alphabet: 'base64url' } : recipe;
}

/** A heading names the step; or else the section; or else what the setting is for. */
function sectionOf(setting: TemplateSetting, kind: SecretKind | undefined): string {
  const { heading, target, isVariable, words } = setting;
  const keys = keysIn(target.path);
  if (keys.length > 1 && !isVariable && !isInService(target.path)) return titleFrom(keys[0]!);
  if (heading)
    return heading === heading.toUpperCase() ? titleFrom(heading) : heading.replace(/ -+ (?!optional).*/i, '');
  if (storeIn(words)) return 'Database';
  if (kind === 'login' || isAccount(setting)) return 'Account';
  return addressRoleOf(setting) ? 'Address' : '';
}

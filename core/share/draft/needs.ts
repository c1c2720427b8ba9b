// Whether a newcomer has to be asked for a setting. It is a guess that the maintainer can change.
import { isStandIn, lookOf } from './looks.js';
import { addressRoleOf, isAccount, isConnection, isLanguage, isSignUp, isTimeZone } from './roles.js';
import { storeIn } from './stores.js';
import type { SecretKind } from './secret-kinds.js';
import { settingText, type TemplateSetting } from './settings.js';

/**
 * The app does not work until a setting that is `required` or `generated` has a value. Everyone is asked for one that
 * is `wanted`, and may leave it. An `optional` one is only shown to those who ask for more.
 */
export type Need = 'generated' | 'required' | 'wanted' | 'optional' | undefined;

const OPTIONAL =
  /(?:^|\n)\W*optional(?:ly)?\b|[([]optional|is optional|\boptional\W*(?:$|\n)|leave (?:it |this )?(?:blank|empty|unset)|not required|^\W*only (?:needed|required|used|if|when|for)\b/i;
const SELF_MADE = /automatically generated|generated automatically|(?:will be|is|gets) generated|will generate/i;
const CONDITIONAL = /(?:not|only|if|as|when|is) required|required (?:if|for|when|only|by|to)/gi;
const REQUIRED = /\b(?:required|mandatory|must be (?:set|changed|provided)|must (?:set|change))\b/i;
const TO_CHANGE =
  /\b(?:change|replace|set) (?:this|it|me)(?: value)? (?:to|with) (?:your|the (?:\w+ )?(?:url|address|domain|ip))|\bchange me\b|(?:^|\n)\W*(?:please )?change this\W*$/i;

export const saysOptional = (text: string): boolean => OPTIONAL.test(text);

/** True or false where an annotation, the schema or the comment says so. */
export function isSaidToBeRequired({ annotations, description, help }: TemplateSetting): boolean | undefined {
  const stated = annotations.required ?? (description?.required || undefined);
  return stated ?? (saysOptional(help) ? false : REQUIRED.test(help.replace(CONDITIONAL, '')) || undefined);
}

export function needOf(setting: TemplateSetting, kind: SecretKind | undefined): Need {
  const { annotations, description, words, state } = setting;
  if (annotations.deprecated || description?.deprecated) return undefined;
  if (annotations.required ?? description?.required) return kind === 'own' ? 'generated' : 'required';
  if (
    (lookOf(setting) === 'reference' && state !== 'commented') ||
    /\b(?:test(?:ing)?|dev(?:elopment)?|old|previous|existing)\b/.test(words)
  )
    return undefined;
  const need = kind
    ? needOfSecret(setting, kind)
    : state === 'commented'
      ? needOfCommented(setting)
      : needOfValue(setting);
  if (need && setting.dormant) return 'optional';
  if (need === undefined || (isSaidToBeRequired(setting) ?? !(kind && SELF_MADE.test(setting.help)))) return need;
  // A demo key was taken out, so the app would start with none.
  if (need === 'generated' && lookOf(setting) === 'removed') return need;
  if (addressRoleOf(setting) !== 'sure' || annotations.required === false) return 'optional';
  return state === 'live' && isStandIn(lookOf(setting)) ? 'required' : 'wanted';
}

function needOfSecret(setting: TemplateSetting, kind: SecretKind): Need {
  const look = lookOf(setting);
  const required = isSaidToBeRequired(setting);
  if (setting.state === 'commented') {
    const isMainKey = /^(?:app )?secret(?: key(?: base)?)?$/.test(setting.words);
    if (kind === 'own') return required || isMainKey ? 'generated' : undefined;
    return kind === 'computed' ? undefined : 'optional';
  }
  if (kind === 'own') return 'generated';
  if (look !== 'empty' || required || kind === 'login') return 'required';
  if (kind === 'computed') return isToBeGenerated(setting) ? 'required' : 'optional';
  return kind === 'store' && storeIn(setting.words) === 'database' ? 'wanted' : 'optional';
}

const isToBeGenerated = ({ help, notes }: TemplateSetting): boolean => /\bgenerate\b/i.test(help + notes);

function needOfCommented(setting: TemplateSetting): Need {
  if (addressRoleOf(setting) === 'sure') return isSaidToBeRequired(setting) ? 'required' : 'wanted';
  if (isTimeZone(setting) || isSignUp(setting)) return 'wanted';
  return isAccount(setting) || isLanguage(setting) || (addressRoleOf(setting) && isStandIn(lookOf(setting)))
    ? 'optional'
    : undefined;
}

function needOfValue(setting: TemplateSetting): Need {
  const { words, help, target } = setting;
  const [look, text] = [lookOf(setting), settingText(setting)];
  const [address, store] = [addressRoleOf(setting), storeIn(words)];
  if (text === setting.name) return 'optional';
  if (isStandIn(look) || target.part) return 'required';
  if (isTimeZone(setting)) return 'wanted';
  if (isSignUp(setting) || isLanguage(setting)) return 'optional';
  if (look === 'empty') {
    if (Array.isArray(setting.value)) return undefined;
    if (isSaidToBeRequired(setting) || (/public ?key$/.test(words) && isToBeGenerated(setting))) return 'required';
    if (
      address === 'sure' ||
      isAccount(setting) ||
      (store === 'database' && isConnection(setting) && !/port$/.test(words))
    )
      return 'wanted';
    return address || (store && isConnection(setting)) ? 'optional' : undefined;
  }
  if (TO_CHANGE.test(help) || isAccount(setting)) return 'wanted';
  // It belongs to the private key that was taken out.
  if (/public ?key$/.test(words) && text.length > 40 && !/[./]\w+$/.test(text)) return 'wanted';
  if (look === 'local') {
    if (/\b(?:listen|bind|ports|proxy|proxies|allow\w* ips?|healthcheck|command)\b/.test(words) && !address)
      return undefined;
    return !store && (address || /^(?:http|ws)s?:\/\/|@/.test(text)) && !/\binternal\b/.test(words)
      ? 'wanted'
      : 'optional';
  }
  // The maintainer's own address. One without a dot is that of a container.
  if (
    address === 'sure' &&
    (words.endsWith('subdomain') || /^(?:https?:\/\/)?[\w-]+\.[\w.-]+(?::\d+)?\/?$/.test(text)) &&
    text !== '0.0.0.0'
  )
    return 'wanted';
  return store === 'database' && /host(?: ?name)?$/.test(words) && text.startsWith('/') ? 'optional' : undefined;
}

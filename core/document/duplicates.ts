// Names that are set more than once, and which of the values counts.
import type { Duplicates } from '../syntax/index.js';
import { isListed } from '../text/index.js';
import { type Finding, nameIndex, type Node, Place, readBoolean, type Scalar, warning } from '../tree/index.js';
import type { Origin } from './origin.js';

export const firstWord = (key = ''): string => key.split(' ', 1)[0]!;

function ruleOf({ program, syntax }: Origin): Duplicates | undefined {
  const rule = program?.duplicates ?? syntax.duplicates;
  return rule === 'add-up' ? undefined : rule;
}

/** What becomes of several entries like this one. Undefined where they add up, or nothing is known. */
export function winnerAmong(
  origin: Origin,
  { kind, key = '', value }: Node,
  parent: Node,
): Duplicates['wins'] | undefined {
  const rule = ruleOf(origin);
  if (!rule || (kind === 'map' && origin.syntax.repeats === 'list')) return undefined;
  if (isListed(key, rule.addUp) || isListed(firstWord(parent.key), rule.addUpIn)) return undefined;
  if (rule.only !== undefined && !isListed(key, rule.only) && !/^(?:on|off)$/i.test(String(value))) return undefined;
  return rule.wins;
}

function consequence({ program }: Origin, winner: Duplicates['wins']): string {
  if (!program?.duplicates) return `Most readers of this format use only the ${winner} one.`;
  if (winner === 'error') return `${program.label} will refuse the file.`;
  return `${program.label} uses the ${winner} one, and ignores this one.`;
}

/** A warning on each of the twins that the program ignores. They are given in text order. */
function warningsForTwins(origin: Origin, rivals: readonly Place[]): Finding[] {
  const [first] = rivals;
  const winner = first && rivals.length > 1 ? winnerAmong(origin, first.node, first.parent!.node) : undefined;
  if (!winner) return [];
  const [counts, others] = winner === 'last' ? [rivals.at(-1)!, rivals.slice(0, -1)] : [first!, rivals.slice(1)];
  const rule = ruleOf(origin)!;
  const times = rivals.length === 2 ? 'twice' : `${rivals.length} times`;
  return others.flatMap(({ node, keySpan }) => {
    const isSynonym = rule.synonyms && node.key!.toLowerCase() !== counts.node.key!.toLowerCase();
    if (isSynonym && senseOf(rule, node) === senseOf(rule, counts.node)) return [];
    const fact = isSynonym
      ? `"${node.key}" and "${counts.node.key}" are one setting`
      : `"${first!.node.key}" is set ${times}`;
    const remark = warning('repeated-key', `${fact}. ${consequence(origin, winner)}`);
    return { ...remark, ...keySpan, toCause: counts.keySpan.from - keySpan.from };
  });
}

/** The first of the names that the setting has. */
const mainName = ({ synonyms }: Duplicates, name: string): string =>
  synonyms?.find((names) => names.includes(name) || names.includes(`!${name}`))?.[0] ?? name;

/** An entry's value as its setting's main name would have it: inverted, for a synonym with the opposite sense. */
function senseOf({ synonyms = [] }: Duplicates, { key = '', value }: Node): Scalar {
  const flag = readBoolean(String(value));
  return flag === undefined ? value : flag !== synonyms.some((names) => names.includes(`!${key.toLowerCase()}`));
}

/** The warnings for some maps whose entries compete with each other. */
function duplicatesAmong(origin: Origin, maps: readonly Place[]): Finding[] {
  const { fold } = origin.syntax;
  const indexes = maps.map(({ node }) => nameIndex(node, fold));
  const rule = ruleOf(origin)!;
  if (!rule.synonyms && maps.length === 1 && indexes[0]!.size === maps[0]!.node.children.length) return [];
  const rivals = new Map<string, Place[]>();
  maps.forEach((map, i) => {
    for (const [name, children] of indexes[i]!) {
      const places = rivals.get(mainName(rule, name)) ?? [];
      for (const child of children) places.push(map.child(child)!);
      rivals.set(mainName(rule, name), places);
    }
  });
  const { groupedBy } = rule;
  if (groupedBy !== undefined && [...rivals.keys()].some((name) => isListed(name, groupedBy))) return [];
  return [...rivals.values()].flatMap((places) =>
    warningsForTwins(
      origin,
      places.sort((a, b) => a.from - b.from),
    ),
  );
}

/** The warnings for one map, with offsets from its start, where each map is a scope of its own. */
export function duplicatesIn(origin: Origin, map: Node): Finding[] {
  const rule = origin.certain ? ruleOf(origin) : undefined;
  return rule && !rule.scope ? duplicatesAmong(origin, [new Place(map)]) : [];
}

/** The warnings for a file whose sections share a scope. */
export function duplicatesAcross(origin: Origin, top: Place): Finding[] {
  const rule = origin.certain ? ruleOf(origin) : undefined;
  if (!rule?.scope) return [];
  const scopes = new Map<string | undefined, Place[]>([[undefined, [top]]]);
  for (const section of top.children.filter(({ node }) => node.kind === 'map')) {
    const key = section.node.key!;
    const scope =
      rule.scope === 'file' && !isListed(key, rule.ownScope) ? undefined : (origin.syntax.fold?.(key) ?? key);
    if (!scopes.get(scope)?.push(section)) scopes.set(scope, [section]);
  }
  return [...scopes.values()].flatMap((maps) => duplicatesAmong(origin, maps));
}

// The schemas of Kubernetes objects, from the two collections that yaml-language-server uses.
import type { Source } from '../../syntax/index.js';
import type { ValueMap } from '../../tree/index.js';
import { documentsOf, type Subject } from '../check/subject.js';
import { isBuiltIn, KIND_KEYWORD } from '../rules/kinds.js';

const VERSION = '1.34';
const GITHUB = 'https://raw.githubusercontent.com';
/** One file defines all the built-in kinds. */
const BUILT_IN = `${GITHUB}/yannh/kubernetes-json-schema/master/v${VERSION}.1-standalone-strict/_definitions.json`;
const CUSTOM = `${GITHUB}/datreeio/CRDs-catalog/main`;

export const KUBERNETES = `Kubernetes ${VERSION}`;

/** What a request for a custom resource's schema is made of, so nothing else of the file can get into one. */
const CUSTOM_KIND = /^([a-z\d-]+(?:\.[a-z\d-]+)+)\/(v\d+(?:(?:alpha|beta)\d+)?) ([A-Z][A-Za-z\d]*)$/;
/** Tools whose own files have the same three keys, and that no cluster serves. */
const TOOLS =
  /^(?:\S*\.config\.k8s\.io|kubeadm\.k8s\.io|kind\.x-k8s\.io|audit\.k8s\.io|eksctl\.io|k3d\.io|backstage\.io)\//;

function kindsAt(document: Subject): string[] {
  const kind = document.objectKind;
  if (kind === 'v1 List') return document.member('items')?.children.flatMap(kindsAt) ?? [];
  const served = kind && (isBuiltIn(kind.split(' ')[0]!) || CUSTOM_KIND.test(kind)) && !TOOLS.test(kind);
  return served && document.member('metadata') ? [kind] : [];
}

/** The kinds of a file's Kubernetes objects, such as `apps/v1 Deployment`, each once. */
export const kubernetesKindsOf = (file: Source): string[] => [...new Set(documentsOf(file).flatMap(kindsAt))];

export const isCustomKind = (kind: string): boolean => !isBuiltIn(kind.split(' ')[0]!);

function customDefinition(name: string): ValueMap {
  const [, group, version, kind] = CUSTOM_KIND.exec(name)!;
  const file = group!.endsWith('openshift.io')
    ? `openshift/v4.15-strict/${kind}_${group}_${version}`
    : `${group}/${kind}_${version}`;
  return {
    [KIND_KEYWORD]: { group: group!, version: version!, kind: kind! },
    $ref: `${CUSTOM}/${file.toLowerCase()}.json`,
  };
}

/** The text of a schema for these kinds. It only refers to the documents that describe them. */
export function kubernetesSchema(kinds: readonly string[]): string {
  const definitions = Object.fromEntries(kinds.filter(isCustomKind).map((kind) => [kind, customDefinition(kind)]));
  const anyOf = kinds.every(isCustomKind) ? undefined : [{ $ref: BUILT_IN }];
  return JSON.stringify({ title: KUBERNETES, anyOf, definitions });
}

/** Those of the kinds for which a text from `kubernetesSchema` refers to no document. */
export const kindsLacking = (text: string, kinds: readonly string[]): string[] =>
  kinds.filter((kind) => !text.includes(isCustomKind(kind) ? JSON.stringify(kind) : BUILT_IN));

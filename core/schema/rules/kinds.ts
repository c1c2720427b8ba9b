// Kubernetes has a schema for each kind of object. Its definitions say which one they are for.
import { childOf, isMap, type Value } from '../../tree/index.js';

/** The keyword by which a definition names its group, version and kind. */
export const KIND_KEYWORD = 'x-kubernetes-group-version-kind';

/** Such as `apps/v1 Deployment`. */
export const kindName = (apiVersion: unknown, kind: unknown): string => `${apiVersion} ${kind}`;

const BUILT_IN_GROUPS =
  /^(?:admissionregistration|apiextensions|apiregistration|authentication|authorization|certificates|coordination|discovery|events|flowcontrol\.apiserver|internal\.apiserver|networking|node|rbac\.authorization|resource|scheduling|storage|storagemigration)\.k8s\.io\//;

/** Whether an `apiVersion` is one of Kubernetes itself, and not that of a custom resource. */
export const isBuiltIn = (apiVersion: string): boolean =>
  /^(?:(?:apps|autoscaling|batch|extensions|policy)\/)?v\d\w*$/.test(apiVersion) || BUILT_IN_GROUPS.test(apiVersion);

/** A document that only lists definitions, as `_definitions.json`, `all.json` and a cluster's `swagger.json` do. */
const onlyLists = (root: Value | undefined): boolean =>
  isMap(root) && ['type', 'properties', '$ref', 'allOf'].every((keyword) => root[keyword] === undefined);

/** The definitions by `kindName`. There are none where the first document describes a value itself. */
export function kindsIn(documents: readonly Value[]): Map<string, Value> {
  const kinds = new Map<string, Value>();
  for (const document of onlyLists(documents[0]) ? documents : []) {
    for (const definition of Object.values(childOf(document, 'definitions') ?? {}) as Value[]) {
      for (const { group, version, kind } of [childOf(definition, KIND_KEYWORD) ?? []].flat().filter(isMap))
        kinds.set(kindName(group ? `${group}/${version}` : version, kind), definition);
    }
  }
  return kinds;
}

// Copies, on a host that is allowed, of schemas that are published on one that is not.
const GITHUB = 'https://raw.githubusercontent.com';
const STORE = 'https://www.schemastore.org';

const biomeAt = (version: string): string =>
  `${GITHUB}/biomejs/biome/${version}/packages/@biomejs/biome/configuration_schema.json`;

/** An address without its scheme and `www.`, and where its makers keep the same schema. `$1` is what a group matched. */
const MIRRORS: readonly (readonly [published: RegExp, copy: string])[] = [
  [/^github\.com(\/[^/]+\/[^/]+)\/(?:raw|blob)(\/.+)$/, `${GITHUB}$1$2`],
  [/^cdn\.jsdelivr\.net\/gh(\/[^/]+\/[^/@]+)(?:@latest)?(\/.+)$/, `${GITHUB}$1/HEAD$2`],
  [/^cdn\.jsdelivr\.net\/gh(\/[^/]+\/[^/@]+)@(.+)$/, `${GITHUB}$1/$2`],
  [/^spec\.openapis\.org(\/.+)$/, `${GITHUB}/OAI/spec.openapis.org/HEAD$1`],
  [/^gitlab\.com\/gitlab-org\/gitlab(?:-foss)?\/-\/raw(\/master\/.+)$/, `${GITHUB}/gitlabhq/gitlabhq$1`],
  [/^getcomposer\.org\/schema\.json$/, `${GITHUB}/composer/composer/HEAD/res/composer-schema.json`],
  // Renovate's schema is generated, so its repository has none. The catalog's `versions` list this one.
  [/^docs\.renovatebot\.com\/renovate-schema\.json$/, `${STORE}/renovate-43.json`],
  [/^docs\.renovatebot\.com\/(renovate-(?:global|inherited)-schema)\.json$/, `${STORE}/$1-43.json`],
  [/^golangci-lint\.run(\/jsonschema\/.+)$/, `${GITHUB}/golangci/golangci-lint/HEAD$1`],
  [/^goreleaser\.com(\/static\/schema(?:-pro)?\.json)$/, `${GITHUB}/goreleaser/goreleaser/HEAD/www$1`],
  [/^starship\.rs\/config-schema\.json$/, `${GITHUB}/starship/starship/HEAD/.github/config-schema.json`],
  [/^mise\.jdx\.dev(\/schema\/.+)$/, `${GITHUB}/jdx/mise/HEAD$1`],
  [/^taskfile\.dev(\/schema(?:-taskrc)?\.json)$/, `${GITHUB}/go-task/task/HEAD/website/src/public$1`],
  [/^biomejs\.dev\/schemas\/latest\/schema\.json$/, biomeAt('HEAD')],
  [/^biomejs\.dev\/schemas\/(1\.[\d.]+)\/schema\.json$/, biomeAt('refs/tags/cli/v$1')],
  [/^biomejs\.dev\/schemas\/([\d.]+)\/schema\.json$/, biomeAt('refs/tags/@biomejs/biome@$1')],
  [/^jsr\.io(\/schema\/.+)$/, `${GITHUB}/jsr-io/jsr/HEAD/frontend/static$1`],
  [/^dprint\.dev(\/schemas\/.+)$/, `${GITHUB}/dprint/dprint/HEAD/website/src/assets$1`],
  [/^nfpm\.goreleaser\.com(\/static\/schema\.json)$/, `${GITHUB}/goreleaser/nfpm/HEAD/www$1`],
  [/^gitversion\.net(\/schemas\/.+)$/, `${GITHUB}/GitTools/GitVersion/HEAD$1`],
  [
    /^mermaid\.js\.org\/schemas\/config\.schema\.json$/,
    `${GITHUB}/mermaid-js/mermaid/HEAD/packages/mermaid/src/schemas/config.schema.yaml`,
  ],
  [
    /^(?:turborepo\.(?:org|com|dev)|turbo\.build)\/schema\.json$/,
    `${GITHUB}/vercel/turborepo/HEAD/packages/turbo-types/schemas/schema.json`,
  ],
  [/^yarnpkg\.com(\/configuration\/.+\.json)$/, `${GITHUB}/yarnpkg/berry/HEAD/packages/docusaurus/static$1`],
  [
    /^unpkg\.com\/@changesets\/config(?:@[^/]+)?\/schema\.json$/,
    `${GITHUB}/changesets/changesets/HEAD/packages/config/schema.json`,
  ],
  [/^unpkg\.com\/knip(?:@6|@latest)?(\/schema(?:-jsonc)?\.json)$/, `${GITHUB}/webpro-nl/knip/HEAD/packages/knip$1`],
  [
    /^(?:jj-vcs\.github\.io\/jj|docs\.jj-vcs\.dev)\/latest\/config-schema\.json$/,
    `${GITHUB}/jj-vcs/jj/HEAD/cli/src/config-schema.json`,
  ],
  [/^asyncapi\.com\/schema-store(\/.+)$/, `${GITHUB}/asyncapi/spec-json-schemas/HEAD/schemas$1`],
  [
    /^developers\.openai\.com\/codex\/config-schema\.json$/,
    `${GITHUB}/openai/codex/HEAD/codex-rs/core/config.schema.json`,
  ],
  [
    /^github\.com\/databricks\/cli\/releases\/latest\/download\/jsonschema\.json$/,
    `${GITHUB}/databricks/cli/HEAD/bundle/schema/jsonschema.json`,
  ],
  [
    /^developer\.microsoft\.com\/(?:en-us\/)?json-schemas\/tsdoc\/v0\/tsdoc\.schema\.json$/,
    `${GITHUB}/microsoft/tsdoc/HEAD/tsdoc/schemas/tsdoc.schema.json`,
  ],
  [
    /^gitpod\.io\/schemas\/gitpod-schema\.json$/,
    `${GITHUB}/gitpod-io/gitpod/HEAD/components/gitpod-protocol/data/gitpod-schema.json`,
  ],
  [/^schemas\.wp\.org\/trunk(\/.+)$/, `${GITHUB}/WordPress/gutenberg/trunk/schemas/json$1`],
];

/** The address of a copy; undefined where none is known. */
export function mirrorOf({ host, pathname }: URL): string | undefined {
  const address = host.replace(/^www\./, '') + pathname;
  const [published, copy] = MIRRORS.find(([each]) => each.test(address)) ?? [];
  return published && address.replace(published, copy!);
}

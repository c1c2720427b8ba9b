// The schemas that can be offered without asking any host: those of the most used files, and how to tell these files.
import type { Slot } from '../../tree/index.js';

export interface KnownSchema {
  readonly name: string;
  /** As its makers or SchemaStore publish it. */
  readonly address: string;
  /** Whether a document has what only files of this kind have, whatever they are called. */
  readonly signs?: (document: Slot) => boolean;
  /** The first line by which its program knows such a file. */
  readonly opens?: RegExp;
  /** Tried on the file's path, which starts with `/`. Only for names that no other program uses. */
  readonly paths?: RegExp;
  /** What a file that is found by its path must also have. */
  readonly needs?: (document: Slot) => boolean;
}

const STORE = 'https://www.schemastore.org';
const GITHUB = 'https://raw.githubusercontent.com';
const ANSIBLE = `${GITHUB}/ansible/ansible-lint/main/src/ansiblelint/schemas`;
/** How many children are looked at for a sign. */
const SAMPLE = 20;

const has = (slot: Slot | undefined, ...keys: string[]): boolean => keys.every((key) => slot?.get(key));
const hasAny = (slot: Slot | undefined, ...keys: string[]): boolean => keys.some((key) => slot?.get(key));
const hasOnly = (slot: Slot, keys: RegExp): boolean => slot.children().every(({ step }) => keys.test(String(step)));
const someHas = (slot: Slot | undefined, ...keys: string[]): boolean =>
  !!slot?.children().some((child, i) => i < SAMPLE && hasAny(child, ...keys));
const says = (slot: Slot, key: string, text: RegExp): boolean =>
  slot.get(key)?.kind === 'scalar' && text.test(String(slot.get(key)!.toValue()));

const openApi = (version: string, date: string): KnownSchema => ({
  name: `OpenAPI ${version}`,
  address: `https://spec.openapis.org/oas/${version}/schema/${date}`,
  signs: (top) => says(top, 'openapi', new RegExp(`^${version}\\b`)) && has(top, 'info'),
});

export const KNOWN_SCHEMAS: readonly KnownSchema[] = [
  {
    name: 'Compose',
    address: `${GITHUB}/compose-spec/compose-go/master/schema/compose-spec.json`,
    signs: (top) =>
      top.get('services')?.kind === 'map' &&
      someHas(top.get('services'), 'image', 'build') &&
      hasOnly(top, /^(?:version|name|include|services|networks|volumes|secrets|configs|models|x-.*)$/),
    paths: /\/(?:docker-)?compose(?:[.-][\w.-]+)?\.ya?ml$/,
    // The first version of the format had its services at the top.
    needs: (top) => hasAny(top, 'services', 'include'),
  },
  {
    name: 'GitHub workflow',
    address: `${STORE}/github-workflow.json`,
    signs: (top) => has(top, 'on') && someHas(top.get('jobs'), 'runs-on', 'uses'),
    paths: /\/\.(?:github|gitea|forgejo)\/workflows\/[^/]+\.ya?ml$/,
  },
  {
    name: 'GitHub action',
    address: `${STORE}/github-action.json`,
    signs: (top) => has(top.get('runs'), 'using'),
  },
  {
    name: 'GitHub issue form',
    address: `${STORE}/github-issue-forms.json`,
    signs: (top) => has(top, 'name') && top.get('body')?.kind === 'list' && someHas(top.get('body'), 'attributes'),
  },
  {
    name: 'Dependabot',
    address: `${STORE}/dependabot-2.0.json`,
    signs: (top) => someHas(top.get('updates'), 'package-ecosystem'),
  },
  {
    name: 'GitLab CI',
    address: 'https://gitlab.com/gitlab-org/gitlab-foss/-/raw/master/app/assets/javascripts/editor/schema/ci.json',
    signs: (top) => top.get('stages')?.kind === 'list' && top.children().some((job) => has(job, 'stage', 'script')),
    paths: /\.gitlab-ci\.ya?ml$/,
  },
  {
    name: 'CircleCI',
    address: `${GITHUB}/CircleCI-Public/circleci-yaml-language-server/refs/heads/main/schema.json`,
    signs: (top) =>
      says(top, 'version', /^2/) && (has(top, 'orbs') || someHas(top.get('jobs'), 'docker', 'executor', 'machine')),
    paths: /\/\.circleci\/config\.yml$/,
  },
  {
    name: 'Azure Pipelines',
    address: `${GITHUB}/microsoft/azure-pipelines-vscode/master/service-schema.json`,
    signs: (top) => has(top.get('pool'), 'vmImage'),
    paths: /\/\.?azure-pipelines\.ya?ml$/,
  },
  { name: 'Travis CI', address: `${STORE}/travis.json`, paths: /\/\.travis\.yml$/ },
  {
    name: 'Bitbucket Pipelines',
    address: 'https://api.bitbucket.org/schemas/pipelines-configuration',
    paths: /\/bitbucket-pipelines\.yml$/,
  },
  {
    name: 'pre-commit',
    address: `${STORE}/pre-commit-config.json`,
    signs: (top) => someHas(top.get('repos'), 'hooks'),
  },
  {
    name: 'Renovate',
    address: 'https://docs.renovatebot.com/renovate-schema.json',
    signs: (top) => top.get('packageRules')?.kind === 'list',
    paths: /\/(?:renovate\.json[5c]?|\.renovaterc(?:\.json[5c]?)?)$/,
  },

  {
    name: 'Kustomize',
    address: `${STORE}/kustomization.json`,
    signs: (top) => says(top, 'apiVersion', /^kustomize\.config\.k8s\.io\//),
    paths: /\/kustomization\.ya?ml$/,
    needs: (top) => !has(top, 'apiVersion'),
  },
  {
    name: 'Helm chart',
    address: `${STORE}/chart.json`,
    signs: (top) => says(top, 'apiVersion', /^v[12]$/) && has(top, 'name', 'version') && !has(top, 'kind'),
  },
  {
    name: 'Backstage entity',
    address: `${STORE}/catalog-info.json`,
    signs: (top) => says(top, 'apiVersion', /^backstage\.io\//),
  },
  {
    name: 'Ansible playbook',
    address: `${ANSIBLE}/ansible.json#/$defs/playbook`,
    signs: (top) => top.kind === 'list' && someHas(top, 'hosts') && someHas(top, 'tasks', 'roles'),
  },
  {
    name: 'cloud-init',
    address: `${GITHUB}/canonical/cloud-init/main/cloudinit/config/schemas/versions.schema.cloud-config.json`,
    opens: /^#cloud-config\s/,
  },
  {
    name: 'Prometheus',
    address: `${STORE}/prometheus.json`,
    signs: (top) => someHas(top.get('scrape_configs'), 'job_name') && !hasAny(top, 'clients', 'positions', 'server'),
  },
  {
    name: 'Prometheus rules',
    address: `${STORE}/prometheus.rules.json`,
    signs: (top) => hasOnly(top, /^groups$/) && someHas(top.get('groups')?.get(0)?.get('rules'), 'expr'),
  },
  {
    name: 'Alertmanager',
    address: `${STORE}/prometheus-alertmanager.json`,
    signs: (top) => has(top.get('route'), 'receiver') && has(top, 'receivers'),
  },

  openApi('3.0', '2024-10-18'),
  openApi('3.1', '2025-11-23'),
  openApi('3.2', '2025-11-23'),
  {
    name: 'Swagger 2.0',
    address: 'https://spec.openapis.org/oas/2.0/schema/2017-08-27',
    signs: (top) => says(top, 'swagger', /^2/) && has(top, 'info'),
  },
  {
    name: 'AsyncAPI',
    address: 'https://www.asyncapi.com/schema-store/all.schema-store.json',
    signs: (top) => says(top, 'asyncapi', /^[23]\./) && has(top, 'info'),
  },

  { name: 'package.json', address: `${STORE}/package.json`, paths: /\/package\.json$/ },
  { name: 'jsconfig', address: `${STORE}/jsconfig.json`, paths: /\/jsconfig(?:\.[\w.-]+)?\.json$/ },
  {
    name: 'tsconfig',
    address: `${STORE}/tsconfig.json`,
    paths: /\/tsconfig(?:[.-][\w.-]+)?\.json$/,
  },
  { name: 'ESLint', address: `${STORE}/eslintrc.json`, paths: /\/\.eslintrc(?:\.json|\.ya?ml)?$/ },
  { name: 'Prettier', address: `${STORE}/prettierrc.json`, paths: /\/\.prettierrc(?:\.json5?|\.ya?ml|\.toml)?$/ },
  { name: 'Babel', address: `${STORE}/babelrc.json`, paths: /\/(?:\.babelrc(?:\.json)?|babel\.config\.json)$/ },
  { name: 'Stylelint', address: `${STORE}/stylelintrc.json`, paths: /\/\.stylelintrc(?:\.json|\.ya?ml)?$/ },
  { name: 'Deno', address: `${GITHUB}/denoland/deno/main/cli/schemas/config-file.v1.json`, paths: /\/deno\.jsonc?$/ },
  { name: 'pnpm workspace', address: `${STORE}/pnpm-workspace.json`, paths: /\/pnpm-workspace\.yaml$/ },
  { name: 'Yarn', address: 'https://yarnpkg.com/configuration/yarnrc.json', paths: /\/\.yarnrc\.yml$/ },
  {
    name: 'Turborepo',
    address: 'https://turborepo.org/schema.json',
    paths: /\/turbo\.jsonc?$/,
    needs: (top) => !has(top, 'pipeline'),
  },
  { name: 'Biome', address: 'https://biomejs.dev/schemas/latest/schema.json', paths: /\/biome\.jsonc?$/ },
  { name: 'Vercel', address: 'https://openapi.vercel.sh/vercel.json', paths: /\/vercel\.json$/ },
  { name: 'Composer', address: 'https://getcomposer.org/schema.json', paths: /\/composer\.json$/ },
  { name: 'Cargo', address: `${STORE}/cargo.json`, paths: /\/Cargo\.toml$/ },
  {
    name: 'pyproject',
    address: `${GITHUB}/SchemaStore/schemastore/master/src/schemas/json/pyproject.json`,
    signs: (top) => has(top.get('build-system'), 'build-backend'),
    paths: /\/pyproject\.toml$/,
  },
  { name: 'Ruff', address: `${STORE}/ruff.json`, paths: /\/\.?ruff\.toml$/ },
  { name: 'pubspec', address: `${STORE}/pubspec.json`, paths: /\/pubspec\.yaml$/ },
  { name: 'ASP.NET Core settings', address: `${STORE}/appsettings.json`, paths: /\/appsettings(?:\.\w+)?\.json$/ },
  {
    name: 'golangci-lint',
    address: 'https://golangci-lint.run/jsonschema/golangci.jsonschema.json',
    paths: /\/\.golangci\.(?:ya?ml|toml|json)$/,
    needs: (top) => says(top, 'version', /^2$/),
  },
  {
    name: 'GoReleaser',
    address: 'https://goreleaser.com/static/schema.json',
    paths: /\/\.?goreleaser\.ya?ml$/,
    needs: (top) => says(top, 'version', /^2$/) && !has(top, 'pro'),
  },
  { name: 'Taskfile', address: 'https://taskfile.dev/schema.json', paths: /\/[Tt]askfile(?:\.dist)?\.ya?ml$/ },
  { name: 'mise', address: 'https://mise.jdx.dev/schema/mise.json', paths: /\/\.?mise(?:\.\w+)?\.toml$/ },
  { name: 'Starship', address: 'https://starship.rs/config-schema.json', paths: /\/starship\.toml$/ },
  { name: 'MkDocs', address: `${STORE}/mkdocs-1.6.json`, paths: /\/mkdocs\.ya?ml$/ },
  {
    name: 'Dev container',
    address: `${GITHUB}/devcontainers/spec/main/schemas/devContainer.base.schema.json`,
    paths: /\/\.?devcontainer\.json$/,
  },
  { name: 'Fly.io', address: `${STORE}/fly.json`, paths: /\/fly\.toml$/ },
];

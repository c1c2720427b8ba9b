// What nginx ignores or refuses in a file that is well formed.
import type { Caution } from '../caution.js';
import { perParent, standsOnce, takesOneArgument } from '../common-cautions.js';

const catchAll = perParent(({ children }) =>
  children.findIndex(({ key, value }) => (key === 'allow' || key === 'deny') && value === 'all'),
);

const unreachedRule: Caution = {
  code: 'overruled',
  keys: 'allow deny',
  check({ node, parent, index }) {
    const first = catchAll(parent);
    const { key } = parent.children[first] ?? {};
    if (first < 0 || first >= index || key === node.key) return undefined;
    return { message: `nginx never reaches this rule, because "${key} all" stands above it.`, cause: [first] };
  },
};

const firstBlock = perParent(({ children }) =>
  children.findIndex(({ key = '' }) => /^(?:events|http|stream|mail)$/.test(key)),
);

const lateModule: Caution = {
  code: 'misplaced',
  keys: 'load_module',
  check({ parent, index }) {
    const block = firstBlock(parent);
    if (block < 0 || block > index) return undefined;
    return { message: `nginx refuses a module that is loaded below "${parent.children[block]!.key}".`, cause: [block] };
  },
};

export const cautions = [
  unreachedRule,
  lateModule,
  standsOnce('nginx', String.raw`events http upstream\s.* location\s[/=^].*`),
  takesOneArgument(
    'nginx',
    String.raw`root alias include pid auth_basic\w* ssl_(?:trusted_)?certificate(?:_key)? \w+_pass`,
  ),
];

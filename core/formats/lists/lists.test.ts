import { insert, set } from '../testing/examples.js';
import { formatTests } from '../testing/family.js';

formatTests('gitignore', {
  sample: '# KEEP Logs\n*.log\n#dist/\n\n!keep.log\n\\#notes # a\n',
  value: ['*.log', '!keep.log', '#notes # a'],
  disabled: [[[1], 'dist/']],
  writes: [['a\n', insert([1], '#b '), 'a\n\\#b\\ \n']],
});

formatTests('list', {
  sample: '# KEEP login shells\n/bin/sh\n#/bin/zsh\nlast 2 versions # recent\n',
  value: ['/bin/sh', 'last 2 versions'],
  disabled: [[[1], '/bin/zsh']],
});

formatTests('requirements', {
  sample: `# KEEP the web server
-r base.txt
alpha==1.4 # pinned
beta[fast]>=2,<3 ; python_version < "3.12"
# gamma==0.1
delta
omega==1 \\
    --hash=sha256:ab
./local/wheel.whl
`,
  value: {
    '-r': 'base.txt',
    alpha: '1.4',
    'beta[fast]': '>=2,<3 ; python_version < "3.12"',
    delta: '',
    omega: '1 --hash=sha256:ab',
  },
  disabled: [[['gamma'], '0.1']],
  values: ['2.0', '>=1', '', '~=3.1', 'latest', '1 # a'],
  writes: [
    ['a==1\n', set(['b'], '2.0'), 'a==1\nb==2.0\n'],
    ['a\n', set(['a'], '>=2'), 'a>=2\n'],
    ['a >= 1 # n\n', set(['a'], ''), 'a  # n\n'],
  ],
  refuses: [
    ['a==1\n', set(['a'], 'latest')],
    ['a==1\n', set(['a'], '=2')],
  ],
});

formatTests('go-mod', {
  sample: `// KEEP the shop
module example.org/shop

go 1.22

require (
	example.org/a v1.2.0
	// example.org/old v0.1.0
	example.org/b v0.3.0 // indirect
)

replace example.org/a => ../a
`,
  value: {
    module: 'example.org/shop',
    go: '1.22',
    require: { 'example.org/a': 'v1.2.0', 'example.org/b': 'v0.3.0' },
    'replace example.org/a': '../a',
  },
  disabled: [[['require', 'example.org/old'], 'v0.1.0']],
  values: ['v2.0.0', '1.23', 'a b', 'a // b'],
  accepts: 0.5,
  writes: [
    ['require (\n\ta v1 // indirect\n)\n', set(['require', 'b'], 'v2'), 'require (\n\ta v1 // indirect\n\tb v2\n)\n'],
  ],
});

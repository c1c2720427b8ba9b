/** Clean files without aliases, for the laws. KEEP marks comments that must survive. */
export const SAMPLES = [
  `# KEEP this file
name: web   # beside
port: 0x1F

# KEEP the server
server:  # tuning
  hosts:
    - a.example
    # KEEP second
    - 'b.example'
  limits: {cpu: 1.0, tags: [x, "y"]}
  # debug: true
  empty:
  none: {}

jobs:
- name: build
  # KEEP steps
  steps:
  - run: make
    when: always
  - - 1
    - 2
- plain
-
  late: !Ref start
last: ~
`,
  `script: |  # shell
  echo one
    echo two

  # no comment
folded: >-
  some wrapped
  words
plain: more wrapped
  words here
quoted: "even more
  words"
below:
    next line
list:
    -   text: |-
            inner
        after: 1
    -   []
`,
  `---
flow: [
  one,
  # KEEP two
  {a: 1, b: [2]},
  "three"
]
map: {
  "k": 1,
  l: two,
}
pair: [a: b, c]
"quoted key": !!str 5
404: gone
...
`,
  '{\n  "a": [1, 2],\n  "b": {"c": null}\n}\n',
  '  - a: 1\n    b: 2\n  - c\n',
];

export const STREAM_SAMPLE =
  '# KEEP top\nkind: a\nspec:\n  n: 1\n---\n# two\n- x\n- y\n--- !tag\nkind: c\n---\n---\nkind: e\n';

export const LINKED = `base: &base
  retries: 2
  queue: &queue slow
  hosts: &hosts
    - !Ref a
    - 'b'
nightly:
  <<: *base
  name: *queue
copy: *base
list: [*hosts, &n 1, *n]
`;

export const BROKEN_SAMPLE = `{{- if .on }}
a: 1
b:
  c: {{ x }}
{{- end }}
  d: "open
  e:
\tf: 1
  g: 2
    h: 3
 i: 4
what
j:
  - k
  l
  - m: [1,
    n: 2
? o
: p
`;

import { describe, expect, test } from 'vitest';
import { openFile } from '../document/open.js';
import { holdsSecret, loadExtraRulesFor, secretsIn, withSecretsMasked } from './index.js';

await loadExtraRulesFor('Bearer');

/** A sample has its secrets between « and ». */
const unmarked = (sample) => sample.replace(/[«»]/g, '');
async function marked(name, sample) {
  const file = await openFile(unmarked(sample), { name });
  return secretsIn(file).reduceRight(
    (text, { from, to }) => `${text.slice(0, from)}«${text.slice(from, to)}»${text.slice(to)}`,
    file.text,
  );
}

describe('secrets are found', () => {
  test.each([
    ['a.env', 'STRIPE_KEY=«x7Kq2mfaB1»\nADMIN_PW=«word»\nTOKEN_2=«word»\nPASSWORD_ADMIN=«x7Kq2mfaB1»\n'],
    ['a.env', 'A=mysql://me:«p@s/s»@db/a?x=me@h\nB=https://«x7Kq2mfaB1zz»@h/\nC=https://h/?apikey=«k»&a=1\n'],
    ['a.env', 'A=«ghp_0123456789abcdefABCDEF»\nB=https://h/api/webhooks/«123456789/abc-def»\n'],
    ['a.env', '# old password: «word»\n# the password is «hunter2»\nA=1 # see https://me:«pw»@h\n'],
    ['a.yaml', 'run: redis-server --requirepass «word» --port 1\nb: mysqldump -u me -p«word» shop\n'],
    ['a.yaml', 'test: [redis-cli, -a, «word», ping]\nargs:\n  - --token\n  - «word»\n'],
    ['a.yaml', 'environment:\n  - PASSPHRASE=«a b c»\n  - A=1\npassword: ${PASSWORD:-«word»}\n'],
    ['a.yaml', 'kind: Secret\nmetadata:\n  name: a\ndata:\n  URL: «YQ==»\n'],
    ['a.yaml', 'passwords:\n  ann: «word»\nenv:\n  - name: A_TOKEN\n    value: «word»\n'],
    ['a.json', '["Server=a;Pwd=«word»;Uid=me", "curl -u me:«word» h", "Authorization: Bearer «word»"]'],
    ['haproxy.cfg', 'listen a\n  stats auth me:«word»\nuserlist u\n  user bob insecure-password «word»\n'],
    ['a.yaml', 'chpasswd:\n  list: |\n    root:«word»\ndns: acme «x7Kq2mfaB1x7Kq2mfaB1x7Kq2mfaB1zz»\n'],
    ['a.env', 'A=pg://${USER:-me}:${DB_PASS:-«word»}@db:5432/${DB:-a}\n'],
    ['a.yaml', 'allow: me:«word»\nb:\n  allow: fe80::1\n'],
    ['a.yaml', 'NONCE_KEY: «x7#k L9$m)2@v;5!n|a~B^c[D/e»\n'],
    ['fstab', '//h/a /a cifs user=me,password=«word»,rw 0 0\n'],
    ['nginx.conf', 'server {\n  proxy_set_header X-Api-Key «word»;\n}\n'],
    ['notes', 'machine h login me password «word»\n\nh:5432:db:me:«word»\n\nbob:«$apr1$x8s7$Qk2lsPq9zXc1»\n'],
  ])('%s: %j', async (name, sample) => {
    expect(await marked(name, sample)).toBe(sample);
  });

  test('in a file that stands in a value', () => {
    expect(withSecretsMasked('db:\n  host: h\n  password: word\n')).toMatch(/^db:\n {2}host: h\n {2}password: •+\n$/);
  });
});

test.each([
  ['a.env', 'PASSWORD_FILE=/run/a\nTLS_KEY=/etc/a.key\nTOKEN_URL=https://h/token\nMAX_TOKENS=4096\nA_SECRET=${A}\n'],
  ['a.yaml', 'user: www-data:www-data\nservices:\n  - user: 1000:1000\nJWT_SECRET_KEY: "%dir%/jwt/private.pem"\n'],
  ['a.env', '# Password: the one you chose\n# The token is required\nPUBLIC_KEY=x7Kq2mfaB1zz\nSORT_KEY=user_id\n'],
  ['a.yaml', 'id-token: write\nsecrets: [db_password]\nsecretName: a-7f9c8d6b5\npassword: !secret name\n'],
  ['a.yaml', 'run: mkdir -p a && mysql -u me -p shop && foo --no-password a --token-file b\nurl: https://h:80/me@h\n'],
  ['a.json', '{"jsonwebtoken": "^9.0.2", "password": "Password", "wrongPassword": "The password is wrong."}'],
  ['notes', 'passwd: files systemd\n\nbob ALL=NOPASSWD: ALL\n\npassword required pam_unix.so\n'],
])('a name, a path or a reference is no secret: %s %j', async (name, sample) => {
  expect(await marked(name, sample)).toBe(sample);
});

test('an empty setting is where a secret goes, and a tagged one is not', async () => {
  const file = await openFile('password:\ntoken: !env A\n', { format: 'yaml' });
  expect(file.tree.top.children.map((place) => holdsSecret(file, place))).toEqual([true, false]);
});

// The shapes of providers' tokens, hashes, webhooks and the options of commands.
import type { SecretShape } from './shapes.js';
import { looksRandom } from './values.js';

export const RARE_SHAPES: readonly SecretShape[] = [
  // Addresses: a token in the place of the user, a login without a scheme, and the path of a webhook.
  [/:\/\/([\w.-]{8,200})(?::x-oauth-basic|:)?@/dg, looksRandom],
  [/(?<![\w/])\w{1,80}:([^\s/]{1,300})@(?:tcp|unix)\(/dg],
  [/:\/\/hooks\.[\w.]{1,80}\/\w+\/([\w/-]+)/dg],
  [/(?:hook\w{0,3}|ping\.\w{2,4}|\/push|\/ping)\/([\w/@-]+)/dg, (found) => looksRandom(found) || /\d{8}/.test(found)],
  // Tokens that their providers mark with a prefix, signed web tokens, and hashes of passwords.
  [
    /(?<![a-zA-Z\d])((?:gh[pousr]_|github_pat_|gl(?:pat|rt|dt)-|xox[a-z]-|xapp-|[sr]k_(?:live|test)_|whsec_|sk-|SG\.|hf_|npm_|pypi-|do[opr]_v1_|dckr_pat_|shp[a-z]{2}_|hv[sb]\.|tskey-|gl(?:sa|c)_|gsk_|xkeysib-|sntry[su]_|lin_api_|PMAK-|GOCSPX-|ya29\.|AGE-SECRET-KEY-|AIza|A[KS]IA)[\w.-]{16,})/dg,
    (found) => /\d|[A-Z]{4}/.test(found) && !/^sk-(?:ssh|ecdsa)/.test(found),
  ],
  [/(?<!\d)(\d{8,10}:AA[\w-]{30,}|(?<![\w-])eyJ[\w-]{10,2000}\.ey[\w-]{10,}\.[\w-]+)/dg],
  [/(\$\$?(?:[156y]|2[abxy]|apr1|argon2i?d?|pbkdf2[\w-]{0,9}|scrypt)\$[\w$./+=,-]{8,}(?<!,))/dg],
  [/\{(?:S?SHA\d*|S?MD5|PLAIN)\}([\w./+=]+)/dg],
  [/\b(?:Bearer|Basic) +([\w.~+/-]{8,}=*)/dg, looksRandom],
  [/Authorization\W{1,5}(?:Bearer|Basic|Token|Bot) +([\w.~+/-]+=*)/dgi],
  // The fallback of a variable.
  [/(?:pass(?:word)?|secret|token|_key)["'\])]{0,2} (?:\|\||\?[?:]|or) ("[^"\n]+"|'[^'\n]+')/dgi],
  [/\$\{\w{0,80}(?:PASS(?:WORD)?|SECRET|TOKEN|_KEY):?[-=]([^?}$][^}]{0,500})\}/dg],
  // Options of one letter, after a command or a user that shows what they mean.
  [/ -p(?<=(?:sql|maria).{0,300})("[^"\n]+"|'[^'\n]+'|[^\s"']+)/dg, (found) => !/^\d{2,5}(?::|$)/.test(found)],
  [
    / -(?:[pP](?<=(?:sshpass|login|mongo|sqlcmd|_[ps]ub ).{0,200})|a(?<=-cli .{0,200})|w(?<=ldap.{0,200})) ("[^"\n]+"|'[^'\n]+'|[^\s"']+)/dg,
    (found) => !/^[\d.:]+(?:\/\w+)?$|^-/.test(found),
  ],
  [/(?:(?: -u|--user)(?<=(?:curl|wget).{0,300})|\bauth)[ =]["']?[\w.@-]{1,80}:([^\s"'/][^\s"']*)/dg],
  [/\b(?:IDENTIFIED BY|: (?:EAP|XAUTH)) ("[^"\n]+"|'[^'\n]+')/dg],
  [/\w:([^\s"':]{1,200})["']? ?\| ?chpasswd/dg],
  [/\b(?:SHA(?:-\d+)?|MD5|AES|DES)(?<=createUser .{0,200}) +("[^"\n]+"|[^\s"]+)/dg],
  // Tables of logins: host, port, database, user and password; host and login; a user's rules.
  [/^[\w.*-]{1,200}:(?:\d{4,5}|\*):[\w*-]+:[\w*-]+:(\S+)$/dgm, (found) => !/^[\da-f:]*$/.test(found)],
  [/^\[?[\w.-]{1,200}\]?:\d+[ \t]+[\w.@-]+:(\S+)$/dgm, (found) => !/^\d+$/.test(found)],
  [/\bon(?: \S{1,80}){0,9} >(\w\S*)/dg],
];

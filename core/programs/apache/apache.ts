// The Apache HTTP Server.
import { takesOneArgument } from '../common-cautions.js';
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'apache',
  label: 'Apache',
  format: 'apache',
  assumed: 'unnamed',
  names: /htaccess$|(?:httpd|apache).*\.conf$/,
  paths: /\/(?:apache2?|httpd)\/(?:[^/]+\/)*[^/]+\.(?:conf|load)$/,
  signs:
    /^\s*<(?:VirtualHost|IfModule|(?:Directory|Files|Location)Match|Directory|Files|Require(?:All|Any))[ >]|^\s*LoadModule \w+_module /i,
  keywords: `
    DocumentRoot DirectoryIndex Rewrite(?:Engine|Rule|Cond|Base) RedirectMatch AllowOverride ErrorDocument CustomLog
    Add(?:Type|Handler|DefaultCharset|OutputFilterByType) SSL(?:Engine|Protocol|CipherSuite|Certificate\\w+) ProxyPass\\w*
    AuthUserFile Expires(?:Active|ByType) ScriptAlias IncludeOptional php_(?:value|flag) ServerSignature`,
} as const satisfies ProgramAbout;

export const data: ProgramData<'apache'> = {
  dialect: {
    names:
      /^(?:Listen|User|Group|Options|Require|Order|Allow|Deny|Alias|Redirect|Include|Header|Define|Timeout|Satisfy|Action|Protocols|Mutex|php_\w+)$|^[A-Z][a-z]+[A-Z]|^[A-Z]{3,}[a-z]{2}/,
    several: 'Require Options',
  },
  duplicates: {
    wins: 'last',
    only: `
      Server(?:Name|Admin|Root|Tokens|Signature) DocumentRoot User Group PidFile ErrorLog \\w*Timeout AllowOverride Order
      Max\\w+ Min\\w+ Start\\w+ Thread\\w+ AddDefaultCharset Auth(?:Type|Name|UserFile) RewriteBase SSLProtocol LimitRequest\\w+`,
  },
  includes: 'Include IncludeOptional',
  order: [
    { adding: /^RewriteCond /i, above: /^RewriteRule /i, last: true },
    { adding: /^Rewrite(?:Engine|Base) /i, above: /^Rewrite(?:Cond|Rule) /i },
    { adding: /^(?:LoadModule|Define) /i, above: /^(?:If(?:Module|Define)|Include\w*|VirtualHost) /i },
    { adding: /^ProxyPass(?:Match)? (?!"?\/"? )/i, above: /^ProxyPass "?\/"? /i },
  ],
  cautions: [
    takesOneArgument(
      'Apache',
      `DocumentRoot Server(?:Root|Name|Admin) ErrorLog TransferLog PidFile Include(?:Optional)? Auth(?:Name|GroupFile)
      TypesConfig SSL(?:CA)?Certificate(?:Key|Chain)?(?:File|Path) FallbackResource RewriteBase`,
    ),
  ],
};

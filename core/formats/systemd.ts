// Units and other files of systemd (systemd.syntax(7)). There are no inline comments. What quotes, `%` and `$` mean
// depends on the setting, so they are shown as they are written.
import { EOL, ini, maybeRun, notedLine, refuseFinalBackslash, respell, textCodec } from '../grammar/index.js';
import { token } from '../lens/index.js';
import { INCLUDE, type Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'systemd',
  label: 'systemd unit',
  fileName: 'app.service',
  extensions: 'service socket timer automount netdev nspawn',
  lines: /^\s*(?:\[[\w-]+\]|[A-Z][\w-]*\s*=)/,
} as const satisfies FormatAbout;

/** A final backslash reads as a blank and joins the next line that is no comment. */
const BREAK = String.raw`\\(?:${EOL}(?:[ \t]*[#;][^\r\n]*(?:${EOL}|$))*|$)`;
const marks = {
  pattern: new RegExp(String.raw`(\\\\|${BREAK})`, 'g'),
  read: (mark: string) => (mark === '\\\\' ? mark : ' '),
};

const continued = textCodec(
  (text) => text.replace(marks.pattern, marks.read).replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, ''),
  (value, { old }) => {
    refuseFinalBackslash(value.replaceAll('\\\\', ''));
    return [respell(old, value, marks), value];
  },
);

export const syntax = (): Syntax =>
  ini({
    firstSeparator: '=',
    comments: ['#', ';'],
    otherLines: [notedLine(/\.include[ \t]/, INCLUDE)],
    flags: false,
    names: /^[A-Z][\w-]*$/,
    value: token(maybeRun(String.raw`[^ \t\r\n\\]+`, String.raw`\\[^\r\n]`, BREAK), continued),
  });

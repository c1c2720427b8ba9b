// The tags of Jinja, Go, Mustache, ERB and Mako templates, which people open although they are not yet config files.
import { lineEnd, lineStart } from '../text/index.js';
import type { Finding, Remark } from '../tree/index.js';

/** What opens a tag, wherever it stands. */
export const TAG_START = /\{\{|\{%|<%/;

/** The source of a pattern for a whole tag on one line. A tag ends at the next opener, which keeps searches linear. */
export const TAG = String.raw`\{\{(?:(?!\{\{).)*?\}\}|\{%(?:(?!\{%).)*?%\}|<%(?:(?!<%).)*?%>`;

/** The note on a line that is a template's own. */
export const TEMPLATE_CODE: Remark = {
  severity: 'warning',
  code: 'template',
  message: 'This is template code, which a tool fills in before the program reads the file. Edit it as text.',
};

/** The note on a key or a value that holds a tag. */
export const TEMPLATE_TAG: Remark = {
  severity: 'warning',
  code: 'template',
  message: 'This looks like a template tag. It is shown as it is written, not as it will be filled in.',
};

/** A tag that no quote opens before. One in quotes is text to any format, and so the cause of no error. */
const BARE_TAG = new RegExp(String.raw`^(?:[^"'{<]|"[^"]*"|'[^']*'|[{<](?![{%]))*(?:${TAG})`);
/** A continued line that a statement of the template cuts in two, with no blank line since. */
const CUT_LINE = /\\\r?\n[ \t]*\{%.*\r?\n(?:.+\r?\n)*$/;
const LONGEST_LINE = 2000;

/** Syntax errors on a line with a template tag are no faults of the file, and become notes. */
export function blameTemplates(text: string, findings: readonly Finding[]): readonly Finding[] {
  const isTemplate = findings.some(({ code }) => code === 'template');
  let line = { from: 0, to: -1, tagged: false };
  const blamed = findings.map((finding) => {
    if (finding.code !== 'syntax') return finding;
    if (finding.from < line.from || finding.from > line.to) {
      const [from, to] = [lineStart(text, finding.from), lineEnd(text, finding.from)];
      const above = text.slice(Math.max(0, from - LONGEST_LINE), from);
      const isTagged = to - from < LONGEST_LINE && BARE_TAG.test(text.slice(from, to));
      line = { from, to, tagged: isTagged || (isTemplate && CUT_LINE.test(above)) };
    }
    return line.tagged ? { ...finding, ...TEMPLATE_CODE } : finding;
  });
  // A name may well stand once in each branch of a condition.
  const templated = blamed.some(({ message }) => message === TEMPLATE_CODE.message);
  return templated ? blamed.filter(({ code }) => code !== 'repeated-key') : blamed;
}

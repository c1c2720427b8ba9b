// The tags of Jinja, Go, Mustache, ERB and Mako templates, which people open although they are not yet config files.
import { lineEnd, lineStart } from '../text/index.js';
import type { Finding, Remark } from '../tree/index.js';

/** What opens a tag, wherever it stands. */
export const TAG_START = /\{\{|\{%|<%/;

/** The source of a pattern for a whole tag on one line. A tag ends at the next opener, which keeps searches linear. */
export const TAG = String.raw`\{\{(?:(?!\{\{).)*?\}\}|\{%(?:(?!\{%).)*?%\}|<%(?:(?!<%).)*?%>`;

export const TEMPLATE_ERROR: Remark = {
  severity: 'error',
  code: 'template',
  message: 'This is template code, which a tool fills in before the program reads the file. Edit it as text.',
};

/** Names the cause of syntax errors on lines that hold a template tag. */
export function blameTemplates(text: string, findings: readonly Finding[]): readonly Finding[] {
  if (!findings.some(({ severity }) => severity === 'error')) return findings;
  let line = { from: 0, to: -1, tagged: false };
  const blamed = findings.map((finding) => {
    if (finding.code !== 'syntax') return finding;
    if (finding.from < line.from || finding.from > line.to) {
      const [from, to] = [lineStart(text, finding.from), lineEnd(text, finding.from)];
      line = { from, to, tagged: new RegExp(TAG).test(text.slice(from, to)) };
    }
    return line.tagged ? { ...finding, ...TEMPLATE_ERROR } : finding;
  });
  // A name may well stand once in each branch of a condition.
  const templated = blamed.some(({ code, severity }) => code === 'template' && severity === 'error');
  return templated ? blamed.filter(({ code }) => code !== 'repeated-key') : blamed;
}

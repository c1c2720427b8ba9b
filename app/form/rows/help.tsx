// Help as formatted text. It comes from the file or a schema, so none of it is ever HTML.
import { type ReactNode, useMemo, useState } from 'react';
import { briefHelp, type HelpBlock, type HelpSpan, parseHelp } from '../../../core/comments/index.js';
import { matchesIn } from '../../../core/form/index.js';
import { withSecretsMasked } from '../../../core/secrets/index.js';
import { visible } from '../../../core/text/index.js';
import { useTab } from '../../state/context.js';

/** Help longer than this is folded. */
const FOLD_AT = 130;
const TAGS = { code: 'code', emphasis: 'em', strong: 'strong', text: 'span' } as const;

/** Text in which the words of the search are marked. */
export function Marked({ text }: { text: string }) {
  const matches = matchesIn(
    text,
    useTab((tab) => tab.query),
  );
  const parts = matches.flatMap(({ from, to }, i) => [
    text.slice(matches[i - 1]?.to ?? 0, from),
    <mark key={from}>{text.slice(from, to)}</mark>,
  ]);
  return [...parts, text.slice(matches.at(-1)?.to ?? 0)];
}

function Spans({ spans }: { spans: readonly HelpSpan[] }) {
  return spans.map((span, i) => {
    const text = <Marked text={span.text} />;
    if (span.kind === 'link')
      return (
        <a key={i} href={span.href} target="_blank" rel="noopener noreferrer">
          {text}
        </a>
      );
    const Tag = TAGS[span.kind];
    return <Tag key={i}>{text}</Tag>;
  });
}

function Block({ block }: { block: HelpBlock }) {
  if (block.kind === 'example')
    return (
      <pre>
        <Marked text={block.text} />
      </pre>
    );
  if (block.kind === 'paragraph')
    return (
      <p>
        <Spans spans={block.spans} />
      </p>
    );
  const items = block.items.map((spans, i) => (
    <li key={i}>
      <Spans spans={spans} />
    </li>
  ));
  return block.start === undefined ? <ul>{items}</ul> : <ol start={block.start}>{items}</ol>;
}

/** Where the brief form starts: a little before the first match of the search, if that would be cut off. */
function excerptStart(text: string, query: string): number {
  const [first] = matchesIn(text, query);
  return first && first.to > FOLD_AT - 30 ? text.indexOf(' ', first.from - 40) + 1 : 0;
}

/** `children` stand at the end of the text. */
export function Help({ text, id, children }: { text: string; id?: string; children?: ReactNode }) {
  const [open, setOpen] = useState(false);
  const [shown, query] = useTab((tab) => [tab.secretsShown, tab.query] as const);
  const safe = useMemo(() => visible(shown ? text : withSecretsMasked(text)), [shown, text]);
  const blocks = useMemo(() => parseHelp(safe), [safe]);
  if (text === '' && !children) return null;
  const start = excerptStart(safe, query);
  const { spans, cut } = briefHelp(start > 0 ? parseHelp(safe.slice(start)) : blocks, FOLD_AT);
  const long = cut || start > 0 || blocks.some(({ kind }) => kind !== 'paragraph');
  return (
    <div className="help" id={id}>
      {open && long ? (
        blocks.map((block, i) => <Block key={i} block={block} />)
      ) : (
        <>
          {start > 0 && '…'}
          <Spans spans={spans} />
          {cut ? '… ' : ' '}
        </>
      )}
      {long && (
        <button className="link" aria-expanded={open} onClick={() => setOpen(!open)}>
          {open ? 'less' : 'more'}
        </button>
      )}
      {children}
    </div>
  );
}

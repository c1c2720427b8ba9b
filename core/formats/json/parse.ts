import { type ParseErrorCode, type ParseOptions, printParseErrorCode, visit as visitJson } from 'jsonc-parser';
import { reparseBetweenBrackets } from '../../syntax/index.js';
import type { Damage } from '../../text/index.js';
import {
  enforce,
  exactInteger,
  type Finding,
  makeNode,
  type Node,
  type NodeDraft,
  type Place,
  type Scalar,
  type Splice,
  syntaxError,
  unreadable,
} from '../../tree/index.js';

const MESSAGES: Record<string, string> = {
  InvalidSymbol: 'This is not JSON. Text needs straight double quotes round it.',
  NotFinite: 'JSON has no way to write NaN or infinity.',
  OddSpace: 'This is a non-breaking or invisible space. JSON takes only plain spaces and tabs.',
  InvalidNumberFormat: 'This is not a valid number.',
  PropertyNameExpected: 'Expected a name here.',
  ValueExpected: 'Expected a value here.',
  ColonExpected: 'Expected ":" here.',
  CommaExpected: 'Expected a comma before this.',
  CloseBraceExpected: 'Expected "}" here.',
  CloseBracketExpected: 'Expected "]" here.',
  EndOfFileExpected: 'Nothing may follow the top-level value.',
  UnexpectedEndOfComment: 'This comment is never closed.',
  UnexpectedEndOfString: 'This text has no closing quote.',
  UnexpectedEndOfNumber: 'This number is not complete.',
  InvalidUnicode: '"\\u" must be followed by four hexadecimal digits.',
  InvalidEscapeCharacter: 'This text has an unknown escape. A backslash is written as "\\\\".',
  InvalidCharacter: 'This text holds a tab or another control character, which must be escaped.',
};

function causeOfSymbol(start: string): string {
  if (/^[\s\u200b]/.test(start)) return 'OddSpace';
  return /^(?:NaN|Infinity)\b/.test(start) ? 'NotFinite' : 'InvalidSymbol';
}

type OnToken = (at: number, length: number) => void;

interface Visitor {
  onObjectBegin: OnToken;
  onObjectEnd: OnToken;
  onArrayBegin: OnToken;
  onArrayEnd: OnToken;
  onObjectProperty(name: string, at: number, length: number): void;
  onLiteralValue(value: Scalar, at: number, length: number): void;
  /** `detail` is a better message than the code's own. */
  onError(code: ParseErrorCode, at: number, length: number, detail?: unknown): void;
}

/** Reports the parts of a text in order, as jsonc-parser's `visit` does. */
export type Visit = (text: string, visitor: Visitor, options: ParseOptions) => void;

interface Frame extends NodeDraft {
  children: Node[];
  starts: number[];
}

/** JSON with comments and trailing commas. All findings are the root's. `depth` is that of a fragment's parent. */
export function parseJson(text: string, visit: Visit = visitJson, depth = 0): Node {
  const findings: Finding[] = [];
  const stack: Frame[] = [];
  let root: NodeDraft | undefined;
  let key: string | undefined;
  let [keyFrom, keyTo, entries] = [0, 0, 0];

  function begin(kind: Node['kind'], at: number, to: number, value: Scalar): NodeDraft {
    enforce('entries', entries++, at);
    const from = key === undefined ? at : keyFrom;
    const draft = {
      kind,
      from,
      to,
      key,
      keyFrom: from,
      keyTo: key === undefined ? at : keyTo,
      value,
      valueFrom: at,
      valueTo: to,
      children: undefined,
      starts: undefined,
    };
    key = undefined;
    return draft;
  }

  function finish(draft: NodeDraft): void {
    const parent = stack.at(-1);
    if (!parent) root ??= draft;
    else {
      parent.children.push(makeNode(draft));
      parent.starts.push(draft.from);
    }
  }

  function open(kind: 'map' | 'list', at: number): void {
    enforce('depth', depth + stack.length + 1, at);
    stack.push(Object.assign(begin(kind, at, at, null), { children: [], starts: [] }));
  }

  function close(at: number, length: number): void {
    const frame = stack.pop()!;
    // After a comment that is never closed, the parser's offsets lie past the end.
    frame.to = frame.valueTo = Math.min(at + length, text.length);
    key = undefined;
    finish(frame);
  }

  visit(
    text,
    {
      onObjectBegin: (at) => open('map', at),
      onArrayBegin: (at) => open('list', at),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty(name, at, length) {
        key = name;
        keyFrom = at;
        keyTo = at + length;
      },
      onLiteralValue(value: Scalar, at, length) {
        const long = typeof value === 'number' && length > 15 && /^-?\d+$/.test(text.slice(at, at + length));
        finish(begin('scalar', at, at + length, long ? exactInteger(BigInt(text.slice(at, at + length))) : value));
      },
      onError(code, at, length, detail) {
        const name = printParseErrorCode(code);
        // One mistake often makes the parser complain twice about the same token, or then miss a value.
        const [last, from] = [findings.at(-1), Math.min(at, text.length)];
        if (last && (last.from === from || (name === 'ValueExpected' && text.slice(last.to, at).trim() === ''))) return;
        const cause = name === 'InvalidSymbol' ? causeOfSymbol(text.slice(at, at + 9)) : name;
        const message = typeof detail === 'string' ? detail : (MESSAGES[cause] ?? name);
        enforce('entries', findings.push(syntaxError(message, from, Math.min(at + length, text.length))), at);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );

  if (!root && findings.length > 0) return unreadable(text, findings);
  const empty: NodeDraft = { kind: 'scalar', from: 0, to: 0, valueFrom: text.length };
  return makeNode({ ...(root ?? empty), from: 0, to: text.length, keyFrom: 0, keyTo: 0, findings });
}

export function reparseJson(text: string, parent: Place, damage: Damage, visit?: Visit): Splice | undefined {
  const standIn = parent.node.kind === 'map' ? '"":[]' : '[]';
  const parse = (fragment: string): Node => parseJson(fragment, visit, parent.depth);
  return reparseBetweenBrackets(text, parent, damage, parse, standIn);
}

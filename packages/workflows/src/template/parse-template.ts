import { parseExpression, type Expression } from './parse-expression.ts';
import { templateError } from './values.ts';

/** An expression, and the variables that `$x :=` or `$i, $x :=` before it set. */
export interface Pipeline {
  value: Expression;
  variables: string[];
  /** `=` changes a variable that exists, where `:=` declares one. */
  isAssignment: boolean;
}

export interface Block extends Pipeline {
  kind: 'if' | 'with' | 'range';
  body: Node[];
  /** This is rendered if the condition is false or the list is empty. */
  otherwise: Node[];
}

export type Node =
  | { kind: 'text'; text: string }
  | { kind: 'break' }
  | { kind: 'continue' }
  | ({ kind: 'value' } & Pipeline)
  | Block;

type Piece = { text: string } | { action: string };

const ACTION =
  /\{\{-?\s*\/\*[^]*?\*\/\s*-?\}\}|\{\{(?!-?\s*\/\*)(?:"(?:[^"\\]|\\.)*"|`[^`]*`|[^"`}])*\}\}/y;
const DECLARATION = /^\s*(\$\w+)(?:\s*,\s*(\$\w+))?\s*(:?=)/;
const MAX_DEPTH = 20;

export function hasTemplate(text: string): boolean {
  return text.includes('{{');
}

/** A dash next to the braces trims the white space on that side. */
function split(source: string): Piece[] {
  const pieces: Piece[] = [];
  for (let at = 0, trimsStart = false; ;) {
    const start = source.indexOf('{{', at);
    const text = source.slice(at, start < 0 ? undefined : start);
    const kept = trimsStart ? text.trimStart() : text;
    if (start < 0) return [...pieces, { text: kept }];

    const pattern = new RegExp(ACTION);
    pattern.lastIndex = start;
    const inner = pattern.exec(source)?.[0].slice(2, -2);
    if (inner === undefined) throw templateError('a "{{" is not closed; write it as {{"{{"}}');
    const action = inner.replace(/^-\s|\s-$/g, '').trim();
    pieces.push({ text: /^-\s/.test(inner) ? kept.trimEnd() : kept });
    if (!action.startsWith('/*')) pieces.push({ action });
    [at, trimsStart] = [pattern.lastIndex, /\s-$/.test(inner)];
  }
}

function parsePipeline(source: string, mayHaveTwo = false): Pipeline {
  const [declaration = '', first, second, operator] = DECLARATION.exec(source) ?? [];
  if (second && !mayHaveTwo) throw templateError('only {{range}} sets two variables');
  return {
    value: parseExpression(source.slice(declaration.length)),
    variables: [first ?? [], second ?? []].flat(),
    isAssignment: operator === '=',
  };
}

interface Place {
  depth: number;
  isInRange: boolean;
}

function takeBlock(action: string, pieces: Iterator<Piece>, outer: Place): Block {
  if (outer.depth > MAX_DEPTH) throw templateError(`is nested deeper than ${MAX_DEPTH} levels`);
  const kind = action.startsWith('if') ? 'if' : action.startsWith('with') ? 'with' : 'range';
  const pipeline = parsePipeline(action.slice(kind.length), kind === 'range');
  const place = { ...outer, depth: outer.depth + 1 };
  const isInRange = outer.isInRange || kind === 'range';
  const { nodes: body, end } = takeNodes(pieces, { ...place, isInRange });
  if (end === 'end') return { kind, ...pipeline, body, otherwise: [] };
  const next = /^else\s+((?:if|with)\b[^]*)/.exec(end ?? '')?.[1];
  if (next) return { kind, ...pipeline, body, otherwise: [takeBlock(next, pieces, place)] };
  const rest = end === 'else' ? takeNodes(pieces, place) : undefined;
  if (rest?.end !== 'end') throw templateError(`{{${kind}}} has no {{end}}`);
  return { kind, ...pipeline, body, otherwise: rest.nodes };
}

function takeAction(action: string, pieces: Iterator<Piece>, place: Place): Node {
  if (/^(if|with|range)\b/.test(action)) return takeBlock(action, pieces, place);
  if (/^(define|template|block)\b/.test(action))
    throw templateError('named templates are not supported; use a variable or a set step');
  if (action !== 'break' && action !== 'continue')
    return { kind: 'value', ...parsePipeline(action) };
  if (!place.isInRange) throw templateError(`{{${action}}} is outside a {{range}}`);
  return { kind: action };
}

function takeNodes(pieces: Iterator<Piece>, place: Place): { nodes: Node[]; end?: string } {
  const nodes: Node[] = [];
  for (let next = pieces.next(); !next.done; next = pieces.next()) {
    const piece = next.value;
    if ('text' in piece) {
      if (piece.text) nodes.push({ kind: 'text', text: piece.text });
    } else if (/^(else|end)\b/.test(piece.action)) return { nodes, end: piece.action };
    else nodes.push(takeAction(piece.action, pieces, place));
  }
  return { nodes };
}

export function parseTemplate(source: string): Node[] {
  const { nodes, end } = takeNodes(split(source).values(), { depth: 0, isInRange: false });
  if (end) throw templateError('has an {{else}} or an {{end}} too many');
  return nodes;
}

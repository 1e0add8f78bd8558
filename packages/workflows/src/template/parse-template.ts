import { parseExpression, type Expression } from './parse-expression.ts';
import { templateError } from './values.ts';

export type Node =
  | { kind: 'text'; text: string }
  | { kind: 'value'; value: Expression }
  /** `otherwise` is rendered if the condition is false or the list is empty. */
  | { kind: 'if' | 'range'; value: Expression; body: Node[]; otherwise: Node[] };

type Piece = { text: string } | { action: string };

const ACTION =
  /\{\{-?\s*\/\*[^]*?\*\/\s*-?\}\}|\{\{(?!-?\s*\/\*)(?:"(?:[^"\\]|\\.)*"|`[^`]*`|[^"`}])*\}\}/y;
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

function takeBlock(action: string, pieces: Iterator<Piece>, depth: number): Node {
  if (depth > MAX_DEPTH) throw templateError(`is nested deeper than ${MAX_DEPTH} levels`);
  const kind = action.startsWith('if') ? 'if' : 'range';
  const value = parseExpression(action.slice(kind.length));
  const { nodes: body, end } = takeNodes(pieces, depth + 1);
  if (end === 'end') return { kind, value, body, otherwise: [] };
  const next = /^else\s+(if\b[^]*)/.exec(end ?? '')?.[1];
  if (next) return { kind, value, body, otherwise: [takeBlock(next, pieces, depth + 1)] };
  const rest = end === 'else' ? takeNodes(pieces, depth + 1) : undefined;
  if (rest?.end !== 'end') throw templateError(`{{${kind}}} has no {{end}}`);
  return { kind, value, body, otherwise: rest.nodes };
}

function takeNodes(pieces: Iterator<Piece>, depth: number): { nodes: Node[]; end?: string } {
  const nodes: Node[] = [];
  for (let next = pieces.next(); !next.done; next = pieces.next()) {
    const piece = next.value;
    if ('text' in piece) {
      if (piece.text) nodes.push({ kind: 'text', text: piece.text });
    } else if (/^(else|end)\b/.test(piece.action)) return { nodes, end: piece.action };
    else if (/^(if|range)\b/.test(piece.action)) nodes.push(takeBlock(piece.action, pieces, depth));
    else nodes.push({ kind: 'value', value: parseExpression(piece.action) });
  }
  return { nodes };
}

export function parseTemplate(source: string): Node[] {
  const { nodes, end } = takeNodes(split(source).values(), 0);
  if (end) throw templateError('has an {{else}} or an {{end}} too many');
  return nodes;
}

function pathsIn(value: Expression): string[][] {
  if (value.kind === 'call') return value.args.flatMap(pathsIn);
  return value.kind === 'path' ? [value.path] : [];
}

/**
 * Lists the paths that a template reads from its scope, excluding those that its own `range`
 * defines.
 */
export function listPaths(nodes: Node[]): string[][] {
  return nodes.flatMap((node) => {
    if (node.kind === 'text') return [];
    if (node.kind === 'value') return pathsIn(node.value);
    const inside = listPaths(node.body).filter(
      ([root]) => node.kind === 'if' || (root !== 'Item' && root !== 'Index'),
    );
    return [...pathsIn(node.value), ...inside, ...listPaths(node.otherwise)];
  });
}

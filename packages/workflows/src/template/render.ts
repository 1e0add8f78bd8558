import { evaluate, withinLimit, type Context, type Evaluated } from './evaluate.ts';
import { hasTemplate, parseTemplate, type Block, type Node } from './parse-template.ts';
import { isRecord, isTrue, templateError, toText, type Scope } from './values.ts';
import { Variables } from './variables.ts';

export interface Insertion extends Pick<Evaluated, 'call'> {
  text: string;
  /** The output that was rendered before this value. */
  before: string;
}

/**
 * Makes a value safe for the place where it is inserted. The template's own text is never escaped.
 */
export type Escape = (insertion: Insertion) => string;

type Jump = 'break' | 'continue' | undefined;

const MAX_NODES = 100_000;

export function toItems(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (toText(value) === '') return [];
  throw templateError('is not a list; make one with split or fromJson');
}

/** As in Go, a map is visited in the order of its keys, and a number counts up from 0. */
function toEntries(value: unknown): [key: unknown, item: unknown][] {
  if (isRecord(value)) return Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1));
  if (typeof value !== 'number') return [...toItems(value).entries()];
  return Array.from({ length: Math.min(value, MAX_NODES) }, (_, index) => [index, index]);
}

function topContext(scope: Scope): Context {
  return { scope, dot: { value: scope }, variables: new Variables() };
}

function nested(context: Context): Context {
  return { ...context, variables: new Variables(context.variables) };
}

export function renderText(source: string, scope: Scope, escape?: Escape): string {
  let output = '';
  let visited = 0;

  function writeRange(block: Block, list: unknown, context: Context): Jump {
    const entries = toEntries(list);
    for (const [Index, Item] of entries) {
      const dot = { value: Item };
      context.variables.set(block, { value: Index }, dot);
      const inside = { ...context, dot, scope: { ...context.scope, Item, Index } };
      if (write(block.body, inside) === 'break') break;
    }
    if (entries.length > 0) return undefined;
    context.variables.set(block, { value: list }, { value: list });
    return write(block.otherwise, context);
  }

  function writeBlock(block: Block, context: Context): Jump {
    const subject = evaluate(block.value, context);
    if (block.kind === 'range') return writeRange(block, subject.value, context);
    context.variables.set(block, subject);
    if (!isTrue(subject.value)) return write(block.otherwise, context);
    return write(block.body, block.kind === 'with' ? { ...context, dot: subject } : context);
  }

  function writeNode(node: Node, context: Context): Jump {
    if (node.kind === 'break' || node.kind === 'continue') return node.kind;
    if ('body' in node) return writeBlock(node, nested(context));
    if (node.kind === 'text') output += node.text;
    else if (node.variables.length > 0) context.variables.set(node, evaluate(node.value, context));
    else {
      const { value, call } = evaluate(node.value, context);
      const text = toText(value);
      output +=
        escape && node.value.kind !== 'literal' ? escape({ text, before: output, call }) : text;
    }
    withinLimit(output);
    return undefined;
  }

  function write(nodes: Node[], outer: Context): Jump {
    if ((visited += nodes.length + 1) > MAX_NODES) throw templateError('repeats too often');
    const context = nested(outer);
    for (const node of nodes) {
      const jump = writeNode(node, context);
      if (jump) return jump;
    }
    return undefined;
  }

  write(parseTemplate(source), topContext(scope));
  return output;
}

/**
 * If a template is a single expression, its value is returned unconverted, so a list stays a list.
 */
export function renderValue(source: string, scope: Scope): unknown {
  const [only, ...others] = parseTemplate(source.trim());
  const isOneValue = only?.kind === 'value' && only.variables.length === 0 && others.length === 0;
  return isOneValue ? evaluate(only.value, topContext(scope)).value : renderText(source, scope);
}

/** A condition may leave out its braces. */
export function withBraces(condition: string): string {
  return hasTemplate(condition) ? condition : `{{${condition}}}`;
}

export function holds(condition: string, scope: Scope): boolean {
  return isTrue(renderValue(withBraces(condition), scope));
}

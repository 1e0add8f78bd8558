import { FUNCTIONS, SHORT_CIRCUITS } from './functions.ts';
import type { Expression } from './parse-expression.ts';
import { hasTemplate, parseTemplate, type Node } from './parse-template.ts';
import { isTrue, lookUp, templateError, toText, type Scope } from './values.ts';

export interface Insertion {
  text: string;
  /** The output that was rendered before this value. */
  before: string;
  /** The name of the function that returned the value, if there was one. */
  from?: string;
}

/**
 * Makes a value safe for the place where it is inserted. The template's own text is never escaped.
 */
export type Escape = (insertion: Insertion) => string;

const MAX_CHARACTERS = 1_000_000;
const MAX_NODES = 100_000;

function evaluate(expression: Expression, scope: Scope): unknown {
  if (expression.kind === 'literal') return expression.value;
  if (expression.kind === 'path') return lookUp(scope, expression.path);
  const { name, args } = expression;
  const known = FUNCTIONS.get(name);
  if (known) return withinLimit(known.call(...args.map((arg) => evaluate(arg, scope))));
  let value: unknown;
  for (const arg of args) {
    value = evaluate(arg, scope);
    if (isTrue(value) === SHORT_CIRCUITS.get(name)) break;
  }
  return value;
}

function withinLimit<Value>(value: Value): Value {
  if (typeof value === 'string' && value.length > MAX_CHARACTERS)
    throw templateError(`comes to more than ${MAX_CHARACTERS} characters; use truncate`);
  return value;
}

export function toItems(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (toText(value) === '') return [];
  throw templateError('is not a list; make one with split or fromJson');
}

export function renderText(source: string, outer: Scope, escape?: Escape): string {
  let output = '';
  let visited = 0;

  function write(nodes: Node[], scope: Scope): void {
    if ((visited += nodes.length + 1) > MAX_NODES) throw templateError('repeats too often');
    for (const node of nodes) {
      const value = node.kind === 'text' ? node.text : evaluate(node.value, scope);
      if (node.kind === 'if') write(isTrue(value) ? node.body : node.otherwise, scope);
      else if (node.kind === 'range') {
        const items = toItems(value);
        items.forEach((Item, Index) => write(node.body, { ...scope, Item, Index }));
        if (items.length === 0) write(node.otherwise, scope);
      } else if (node.kind === 'value' && escape && node.value.kind !== 'literal') {
        const from = node.value.kind === 'call' ? node.value.name : undefined;
        output = withinLimit(output + escape({ text: toText(value), before: output, from }));
      } else output = withinLimit(output + toText(value));
    }
  }

  write(parseTemplate(source), outer);
  return output;
}

/**
 * If a template is a single expression, its value is returned unconverted, so a list stays a list.
 */
export function renderValue(source: string, scope: Scope): unknown {
  const [only, ...others] = parseTemplate(source.trim());
  const isOneValue = only?.kind === 'value' && others.length === 0;
  return isOneValue ? evaluate(only.value, scope) : renderText(source, scope);
}

/** A condition may leave out its braces. */
export function withBraces(condition: string): string {
  return hasTemplate(condition) ? condition : `{{${condition}}}`;
}

export function holds(condition: string, scope: Scope): boolean {
  return isTrue(renderValue(withBraces(condition), scope));
}

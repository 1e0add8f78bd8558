import { FUNCTIONS, SHORT_CIRCUITS } from './functions.ts';
import type { Expression } from './parse-expression.ts';
import { isTrue, lookUp, templateError, type Scope } from './values.ts';
import type { Variables } from './variables.ts';

/** A value, and the call that returned it. An escape treats some functions' results specially. */
export interface Evaluated {
  value: unknown;
  call?: { name: string; args: unknown[] };
}

export interface Context {
  scope: Scope;
  /** The value of `.`, which `range` and `with` change. */
  dot: Evaluated;
  variables: Variables<Evaluated>;
}

const MAX_CHARACTERS = 1_000_000;

export function withinLimit<Value>(value: Value): Value {
  if (typeof value === 'string' && value.length > MAX_CHARACTERS)
    throw templateError(`comes to more than ${MAX_CHARACTERS} characters; use truncate`);
  return value;
}

/** Unlike in Go, a top-level name such as `.Params` can be read wherever the dot has moved to. */
function readPath(from: string, path: string[], { scope, dot, variables }: Context): Evaluated {
  const isFromTop = from === '$' || (from === '' && Object.hasOwn(scope, path[0] ?? ''));
  const start = isFromTop ? { value: scope } : from === '' ? dot : variables.get(from);
  return start && path.length === 0 ? start : { value: lookUp(start?.value, path) };
}

export function evaluate(expression: Expression, context: Context): Evaluated {
  if (expression.kind === 'literal') return { value: expression.value };
  if (expression.kind === 'path') return readPath(expression.from, expression.path, context);
  if (expression.kind === 'field')
    return { value: lookUp(evaluate(expression.of, context).value, expression.path) };
  const { name } = expression;
  const known = FUNCTIONS.get(name);
  if (known) {
    const args = expression.args.map((arg) => evaluate(arg, context).value);
    return { value: withinLimit(known.call(...args)), call: { name, args } };
  }
  let value: unknown;
  for (const arg of expression.args) {
    ({ value } = evaluate(arg, context));
    if (isTrue(value) === SHORT_CIRCUITS.get(name)) break;
  }
  return { value };
}

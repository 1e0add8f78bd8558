import { truncate, tryParseJson } from '@codeforge/runtime/basics';
import { FUNCTIONS, SHORT_CIRCUITS } from './functions.ts';
import { findNumber, templateError } from './values.ts';

export type Expression =
  | { kind: 'literal'; value: unknown }
  /** `from` is a variable such as `$x` or `$`, or empty for a path that begins at the dot. */
  | { kind: 'path'; from: string; path: string[] }
  /** A path that is read from the result of a bracket, as in `(index .list 0).name`. */
  | { kind: 'field'; of: Expression; path: string[] }
  | { kind: 'call'; name: string; args: Expression[] };

const TOKEN = /"(?:[^"\\]|\\.)*"|`[^`]*`|[(|]|\)(?:\.[\w-]+)*|[^\s()|]+/g;
const MAX_TOKENS = 200;
const PATH = /^(\$\w*)?((?:\.[\w-]+)*)$/;

const isFunction = (word = ''): boolean => FUNCTIONS.has(word) || SHORT_CIRCUITS.has(word);
const splitPath = (text: string): string[] => text.split('.').slice(1);

function toCall(name: string, args: Expression[]): Expression {
  const [least, most] = FUNCTIONS.get(name)?.arity ?? [2, Infinity];
  if (args.length >= least && args.length <= most) return { kind: 'call', name, args };
  const wanted =
    least === most ? `${least}` : most === Infinity ? `${least} or more` : `${least} to ${most}`;
  throw templateError(`${name} takes ${wanted} values, and has ${args.length}`);
}

function takeBracket(tokens: string[]): Expression {
  const inner = takePipeline(tokens);
  const closing = tokens.shift();
  if (!closing?.startsWith(')')) throw templateError('a "(" is not closed');
  return closing === ')' ? inner : { kind: 'field', of: inner, path: splitPath(closing) };
}

function takeOperand(tokens: string[]): Expression {
  const token = tokens.shift();
  if (token === undefined) throw templateError('a value is missing');
  if (token === '(') return takeBracket(tokens);
  const [isPath, from = '', path = ''] = PATH.exec(token) ?? [];
  if (isPath || token === '.') return { kind: 'path', from, path: splitPath(path) };
  if (token === 'nil') return { kind: 'literal', value: null };
  if (/^`[^]*`$/.test(token)) return { kind: 'literal', value: token.slice(1, -1) };
  const value = /^("|true$|false$)/.test(token) ? tryParseJson(token) : findNumber(token);
  if (value !== undefined) return { kind: 'literal', value };
  throw templateError(
    isFunction(token)
      ? `the call of ${token} needs brackets round it`
      : `${truncate(token, 40)} is no function, "text", number or path such as .Params.name`,
  );
}

function takeCommand(tokens: string[], piped?: Expression): Expression {
  const [name = ''] = tokens;
  if (!isFunction(name)) {
    if (piped) throw templateError('a "|" must be followed by a function');
    return takeOperand(tokens);
  }
  tokens.shift();
  const args: Expression[] = [];
  while (!/^[)|]/.test(tokens[0] ?? '|')) args.push(takeOperand(tokens));
  return toCall(name, piped ? [...args, piped] : args);
}

function takePipeline(tokens: string[]): Expression {
  let expression = takeCommand(tokens);
  while (tokens[0] === '|') {
    tokens.shift();
    expression = takeCommand(tokens, expression);
  }
  return expression;
}

/** Parses the expression between the braces, in Go's template syntax. */
export function parseExpression(source: string): Expression {
  const tokens = [...(source.match(TOKEN) ?? [])];
  if (tokens.length > MAX_TOKENS)
    throw templateError(`has more than ${MAX_TOKENS} words in one {{ }}`);
  const expression = takePipeline(tokens);
  if (tokens.length > 0)
    throw templateError(`${truncate(tokens[0] ?? '', 40)} is one word too many`);
  return expression;
}

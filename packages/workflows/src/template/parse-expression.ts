import { truncate, tryParseJson } from '@codeforge/runtime';
import { FUNCTIONS, SHORT_CIRCUITS } from './functions.ts';
import { findNumber, templateError } from './values.ts';

export type Expression =
  | { kind: 'literal'; value: unknown }
  | { kind: 'path'; path: string[] }
  | { kind: 'call'; name: string; args: Expression[] };

const TOKEN = /"(?:[^"\\]|\\.)*"|`[^`]*`|[()|]|[^\s()|]+/g;
const MAX_TOKENS = 200;
const PATH = /^(\.[\w-]+)+$/;

const isFunction = (word = ''): boolean => FUNCTIONS.has(word) || SHORT_CIRCUITS.has(word);

function toCall(name: string, args: Expression[]): Expression {
  const [least, most] = FUNCTIONS.get(name)?.arity ?? [2, Infinity];
  if (args.length >= least && args.length <= most) return { kind: 'call', name, args };
  const wanted = least === most ? `${least}` : `${least} or more`;
  throw templateError(`${name} takes ${wanted} values, and has ${args.length}`);
}

function takeOperand(tokens: string[]): Expression {
  const token = tokens.shift();
  if (token === undefined) throw templateError('a value is missing');
  if (token === '(') {
    const inner = takePipeline(tokens);
    if (tokens.shift() !== ')') throw templateError('a "(" is not closed');
    return inner;
  }
  if (PATH.test(token)) return { kind: 'path', path: token.slice(1).split('.') };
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
  while (tokens.length > 0 && tokens[0] !== ')' && tokens[0] !== '|')
    args.push(takeOperand(tokens));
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

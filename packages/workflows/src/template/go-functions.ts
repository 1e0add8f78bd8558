import { toNumber } from './numbers.ts';
import { printf } from './printf.ts';
import { lookUp, toText } from './values.ts';

export interface TemplateFunction {
  /** The minimum and maximum number of arguments. */
  arity: [number, number];
  call(...values: unknown[]): unknown;
}

const ENTITIES: Record<string, string> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  '"': '&#34;',
  "'": '&#39;',
};

/** As in Go, there is a space between two values only if neither is text. */
function print(...values: unknown[]): string {
  const isSpaced = (index: number): boolean =>
    index > 0 && typeof values[index] !== 'string' && typeof values[index - 1] !== 'string';
  return values.map((value, index) => (isSpaced(index) ? ' ' : '') + toText(value)).join('');
}

/** Unlike in Go, text is cut by characters, and an end past the last one is no error. */
function slice(whole: unknown, ...bounds: unknown[]): unknown {
  const [start, end] = bounds.map((bound) => Math.max(0, toNumber(bound)));
  if (Array.isArray(whole)) return whole.slice(start, end);
  return Array.from(toText(whole)).slice(start, end).join('');
}

const toHex = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase();

function escapeQuery(text: string): string {
  return encodeURIComponent(text.toWellFormed())
    .replaceAll(/[!'()*]/g, (character) => `%${toHex(character)}`)
    .replaceAll('%20', '+');
}

function escapeScript(text: string): string {
  return text
    .replaceAll(/[\\'"]/g, '\\$&')
    .replaceAll(
      /[<>&=\p{Cc}\u2028\u2029]/gu,
      (character) => `\\u${toHex(character).padStart(4, '0')}`,
    );
}

const printing = (change: (text: string) => string): TemplateFunction => ({
  arity: [1, Infinity],
  call: (...values) => change(print(...values)),
});

/** Go's own functions, besides those for conditions and `len`. */
export const GO_FUNCTIONS: Record<string, TemplateFunction> = {
  index: { arity: [1, Infinity], call: (whole, ...keys) => lookUp(whole, keys.map(toText)) },
  slice: { arity: [1, 3], call: slice },
  print: { arity: [0, Infinity], call: print },
  println: { arity: [0, Infinity], call: (...values) => `${values.map(toText).join(' ')}\n` },
  printf: { arity: [1, Infinity], call: printf },
  urlquery: printing(escapeQuery),
  html: printing((text) => text.replaceAll(/[<>&"']/g, (character) => ENTITIES[character] ?? '')),
  js: printing(escapeScript),
};
